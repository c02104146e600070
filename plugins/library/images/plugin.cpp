#include "image.h"
#include "raster.h"

#include <quoin/library/model.h>

namespace quoin::plugins {
namespace {

class LibraryCodec final : public RasterCodec {
public:
  Ref<const Image> decode(const Bytes& data, ImageFormat format,
                          std::optional<Bytes> icc_profile) override {
    return open_raster(data, format, icc_profile, {});
  }
  std::string encode_png(const Pixels& pixels) override { return write_png(pixels); }
};

void parse_profile(Call& call, FieldWriter& fields) {
  if (const auto given = call.args.named<Spanned<Smart<DataSource>>>("icc")) {
    fields.set(image::icc, given->value);
    fields.set(image::loaded_icc,
               given->value ? std::optional(call.engine.load({*given->value, given->span}).data)
                            : std::nullopt);
  }
}

/// Reads the source at once, since a path is relative to the file in which it is written.
Content construct_image(Call& call, const Element& element) {
  const auto source = call.args.expect<Spanned<DataSource>>("source");
  Loaded loaded = call.engine.load(source);
  call.args.push(to_value(source.value), source.span);
  std::rotate(call.args.items.begin(), call.args.items.end() - 1, call.args.items.end());
  return element.parse_content(call).with(image::loaded, std::move(loaded));
}

Value decode_image(Call& call, Args& args) {
  for (Argument& argument : args.items) {
    if (!argument.is_named() && argument.value.is(Kind::Str)) {
      argument.value = Bytes(std::string(argument.value.as_text()));
    }
  }
  return call.engine.library()
      .element(image::element)
      .constructor()
      .call(call.engine, call.context, args.take_rest());
}

Content show_image(Engine& /*engine*/, const Content& element, const StyleChain& styles) {
  return block::of(element, image::layout)
      .with(block::width, element.get(image::width, styles))
      .with(block::height, element.get(image::height, styles));
}

constexpr Figurable image_figures{"figure"};

void declare_images(Registry& registry) {
  registry.service<RasterCodec, LibraryCodec>("images");
  Element& element =
      registry.element(image::element, "A picture from a file or from bytes.")
          .required(image::source, "A path, or the bytes.")
          .settable(image::format, Auto(),
                    "The file's format, or the `encoding`, `width` and `height` of bare pixels.")
          .settable(image::width, Auto(), "The width, relative to the container's.")
          .settable(image::height, Auto(), "The height, relative to the container's.")
          .settable(image::alt, std::nullopt, "A description for those who cannot see it.")
          .settable(image::page, 1, "Which page of a PDF file to show.")
          .settable(image::fit, image::Fit::Cover, "How it adapts to a space of other proportions.")
          .settable(image::scaling, Auto(), "How viewers should enlarge its pixels.")
          .settable(image::icc, Auto(), "A colour profile to use in place of its own.")
          .internal(image::loaded_icc, std::nullopt)
          .parse(parse_profile)
          .construct(construct_image)
          .locatable()
          .structural()
          .offer(image_figures)
          .show(targets::paged, show_image);
  element.scope()
      .function({"decode(data, format:, width:, height:, alt:, fit:, scaling:)",
                 "A picture from a string or bytes.", decode_image})
      .deprecation = "`image.decode` is deprecated; pass bytes to `image` instead";
}

} // namespace
} // namespace quoin::plugins

QUOIN_PLUGIN(quoin::plugins::declare_images);
