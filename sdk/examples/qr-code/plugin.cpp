// `#qr-code("text", size: 2cm)`: an element with its own layout, which references can name.
#include <quoin/cast_geometry.h>
#include <quoin/engine.h>
#include <quoin/library/layout.h>
#include <quoin/library/model.h>

#include <qrencode.h>

using namespace quoin;

namespace {

/// In the order of `QRecLevel`.
enum class Correction : std::uint8_t { Low, Medium, Quartile, High };
constexpr auto choices(Correction /*level*/) {
  return std::array{"low", "medium", "quartile", "high"};
}

constexpr Name element{"qr-code"};
constexpr Field<Rel> size{element, "size"};
constexpr Field<Color> fill{element, "fill"};
constexpr Field<Correction> correction{element, "correction"};
constexpr Field<Str> data{element, "data"};

/// The dark modules as one path, with a side of one point each.
Path trace(const QRcode& code) {
  Path path;
  for (int row = 0; row < code.width; ++row) {
    for (int column = 0; column < code.width; ++column) {
      if ((code.data[row * code.width + column] & 1) != 0) {
        Path square = Path::rectangle({Abs::pt(1), Abs::pt(1)});
        square.transform(Transform::translate({Abs::pt(column), Abs::pt(row)}));
        path.append(square);
      }
    }
  }
  return path;
}

Frame lay_out(Engine& /*engine*/, const Content& self, Locator /*locator*/,
              const StyleChain& styles, Region region) {
  const Str text = self.get(data);
  const std::unique_ptr<QRcode, void (*)(QRcode*)> code(
      QRcode_encodeData(static_cast<int>(text.size()),
                        reinterpret_cast<const unsigned char*>(text.view().data()), 0,
                        static_cast<QRecLevel>(self.get(correction, styles))),
      QRcode_free);
  if (!code) {
    throw Error(self.span(), concat("a QR code cannot hold ", text.size(), " bytes"))
        .hint("it holds from 1 to 2953, and fewer with more correction");
  }
  const Abs side = styles.resolve(self.get(size, styles)).relative_to(region.size.x);
  if (!side.is_finite()) {
    throw Error(self.span(), "the size is relative to a width without end");
  }
  Path path = trace(*code);
  const double scale = side.to_pt() / code->width;
  path.transform(Transform::scale(scale, scale));
  Frame frame = Frame::soft({side, side});
  frame.push({}, ShapeItem{{std::move(path), Paint(self.get(fill, styles))}, self.span()});
  return frame;
}

constexpr Referable referable{
    .supplement = [](const Content&) { return Content::text("Code"); },
    .counter = [](const Content&) { return Counter::of(element); },
    .numbering = [](const Content&) { return std::optional(Numbering(Str("1"))); },
};

void declare(Registry& registry) {
  registry.element(element, "A QR code. Leave a light margin around it.")
      .settable(size, Rel(Abs::cm(2)), "The length of its sides.")
      .settable(fill, Color::luma(0), "The colour of its modules.")
      .settable(correction, Correction::Medium, "How much damage it survives.")
      .required(data, "What it encodes.")
      .locatable()
      .offer(referable)
      .show(targets::any, [](Engine&, const Content& self, const StyleChain&) {
        return block::of(self, lay_out);
      });
}

} // namespace

QUOIN_PLUGIN(declare);
