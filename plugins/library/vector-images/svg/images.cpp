// The pictures inside a picture. Their bytes decide their format, whatever type their address
// states.

#include "builder.h"
#include "svg_limits.h"

#include <quoin/services/vector_image.h>
#include <quoin/support/ascii.h>
#include <quoin/unicode.h>

#include <charconv>
#include <quoin/support/errands.h>

namespace quoin::plugins::svg {
namespace {

std::string decode_percents(std::string_view text) {
  std::string bytes;
  for (std::size_t start = 0; (start = text.find('%')) != std::string_view::npos;) {
    const std::string_view digits = text.substr(start + 1, 2);
    unsigned char byte = 0;
    const bool is_code =
        digits.size() == 2 &&
        std::from_chars(digits.begin(), digits.end(), byte, 16).ptr == digits.end();
    bytes.append(text.substr(0, start)) += is_code ? static_cast<char>(byte) : '%';
    text.remove_prefix(start + (is_code ? 3 : 1));
  }
  return bytes += text;
}

/// Passes over whatever is no digit, such as the ends of lines.
std::string decode_base64(std::string_view text) {
  static constexpr auto values = [] {
    constexpr std::string_view digits =
        "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
    std::array<std::int8_t, 256> table{};
    table.fill(-1);
    for (std::size_t index = 0; index < digits.size(); ++index) {
      table[static_cast<unsigned char>(digits[index])] = static_cast<std::int8_t>(index);
    }
    table['-'] = 62;
    table['_'] = 63;
    return table;
  }();
  std::string bytes;
  bytes.reserve(text.size() / 4 * 3);
  std::uint32_t bits = 0;
  int count = 0;
  for (const char digit : text) {
    if (const std::int8_t value = values[static_cast<unsigned char>(digit)]; value >= 0) {
      bits = bits << 6 | static_cast<std::uint32_t>(value);
      count += 6;
      if (count >= 8) {
        count -= 8;
        bytes += static_cast<char>(bits >> count);
      }
    }
  }
  return bytes;
}

Bytes embedded_data(std::string_view address) {
  const std::string_view head = address.substr(0, address.find(','));
  std::string data = decode_percents(address.substr(std::min(head.size() + 1, address.size())));
  return Bytes(ascii_lowercase(trimmed(head)).ends_with("base64") ? decode_base64(data)
                                                                  : std::move(data));
}

Bytes linked_data(Engine& engine, const Loaded& source, std::string_view address) {
  constexpr std::string_view file_scheme = "file://";
  address.remove_prefix(address.starts_with(file_scheme) ? file_scheme.size() : 0);
  if (address.starts_with('/') || address.find("://") != std::string_view::npos) {
    throw Error("only a relative path is allowed");
  }
  const Span origin = source.file != FileId::None ? Span::of_offset(source.file, 0) : source.span;
  try {
    return engine.load({Str(address), origin}).data;
  } catch (const Error&) {
    // Editors write a space as `%20`, but a file may have that in its name too.
    const std::string path = decode_percents(address);
    if (path == address || path.starts_with('/') || find_invalid_utf8(path)) {
      throw;
    }
    return engine.load({Str(path), origin}).data;
  }
}

} // namespace

Builder::Picture Builder::open_picture(const Bytes& data, Smart<ImageScaling> scaling) {
  reading_.borrowed = mix(reading_.borrowed, hash_of(data));
  const ImageFormat format = detect_image_format(data.view()).value_or(ImageFormat::Pixels);
  if (format > ImageFormat::Svg) {
    throw Error("it is not a PNG, JPEG, GIF, WebP or SVG image");
  }
  if (format != ImageFormat::Svg) {
    Ref<const Image> image =
        reading_.engine.library().service<RasterCodec>().decode(data, format, {});
    announce(reading_.engine, image);
    const Axes<double> size = image->natural_size();
    return {scene::place(scene::Bitmap{std::move(image), size.map(Abs::pt), scaling}), size};
  }
  if (image_depth_ == limits::svg_image_depth) {
    throw Error(concat("it lies inside more than ", limits::svg_image_depth, " other pictures"));
  }
  const Loaded source{data, source_.span};
  const Tree tree(reading_.engine, source, reading_.omissions);
  Builder inner(reading_, tree, source);
  inner.image_depth_ = image_depth_ + 1;
  inner.is_glyph_ = is_glyph_;
  return inner.draw_picture();
}

const Builder::Picture& Builder::load_picture(std::string_view address,
                                              Smart<ImageScaling> scaling) {
  const auto [entry, is_new] = pictures_.try_emplace(hash_all(address, scaling));
  Picture& picture = entry->second;
  if (!is_new || address.empty()) {
    return picture;
  }
  is_portable_ = false;
  const bool is_embedded = keyword(address.substr(0, 5)) == "data:"_w;
  // As in a browser, a picture that another one shows reaches no file.
  if (!is_embedded && (image_depth_ > 0 || is_glyph_ || address.starts_with('#'))) {
    reading_.omissions.leave_out(concat("the link to the picture ", quoted(address)));
    return picture;
  }
  try {
    return picture = open_picture(is_embedded ? embedded_data(address)
                                              : linked_data(reading_.engine, source_, address),
                                  scaling);
  } catch (const Error& error) {
    // Running out of time, or into a limit, is no fault of this one picture.
    count(0);
    if (!is_embedded) {
      throw Error(source_.span, concat("could not load the picture ", quoted(address),
                                       " that this SVG links to: ", error.what()));
    }
    reading_.omissions.add(
        concat("a picture that is embedded in this SVG image is left out: ", error.what()));
    return picture;
  }
}

Drawn Builder::draw_linked(const Subject& image, Rect port, Axes<bool> has_size) {
  const Picture& picture =
      load_picture(trimmed(image.node["href"_w]), image.style.is_pixelated
                                                      ? Smart<ImageScaling>(ImageScaling::Pixelated)
                                                      : Smart<ImageScaling>());
  if (picture.size.x == 0) {
    return {};
  }
  const Size natural = picture.size.map(Abs::pt);
  const double scale = has_size.x   ? port.size().x / natural.x
                       : has_size.y ? port.size().y / natural.y
                                    : 1;
  port.max = port.min + select(has_size, port.size(), natural * scale);
  if (!scene::has_area(port)) {
    return {};
  }
  const Transform to_port = fit_view({{}, natural}, port, image.node["preserveAspectRatio"_w]);
  return {clipped(picture.scene.moved(to_port), port), port};
}

Drawn Builder::draw_image(const Subject& image) {
  const std::optional<double> width = image.length("width"_w, image.place.viewport.x);
  const std::optional<double> height = image.length("height"_w, image.place.viewport.y);
  const Drawn drawn = draw_linked(
      image, rectangle(image.x("x"_w), image.y("y"_w), width.value_or(0), height.value_or(0)),
      {width.has_value(), height.has_value()});
  return {image.style.is_visible ? drawn.placed : scene::Placed(), drawn.box};
}

} // namespace quoin::plugins::svg
