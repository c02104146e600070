#include "image.h"

#include "raster.h"

#include <quoin/library/text.h>
#include <quoin/services/vector_image.h>
#include <quoin/support/ascii.h>
#include <quoin/support/errands.h>

namespace quoin::plugins::image {
namespace {

std::optional<ImageFormat> format_of_path(std::string_view path) {
  using enum ImageFormat;
  constexpr std::pair<std::string_view, ImageFormat> extensions[] = {
      {".png", Png},   {".jpg", Jpeg}, {".jpeg", Jpeg}, {".gif", Gif},
      {".webp", Webp}, {".svg", Svg},  {".svgz", Svg},  {".pdf", Pdf}};
  const std::string lower = ascii_lowercase(path);
  for (const auto& [extension, meaning] : extensions) {
    if (lower.ends_with(extension)) {
      return meaning;
    }
  }
  return std::nullopt;
}

/// The content decides before the name does, since files are often saved under the wrong one.
ImageFormat guess_format(const DataSource& given, const Bytes& data) {
  std::optional<ImageFormat> guess = detect_image_format(data.view());
  if (const auto* path = std::get_if<Str>(&given); path != nullptr && !guess) {
    guess = format_of_path(*path);
  }
  if (!guess) {
    throw Error("the format of this image is not known")
        .hint("the formats are PNG, JPEG, GIF, WebP, SVG and PDF");
  }
  return *guess;
}

std::vector<Str> font_families(const StyleChain& styles) {
  const Value list = styles.get(text::font).reveal();
  std::vector<Str> families;
  for (const Value& entry : list.is(Kind::Array) ? list.as<Array>() : Array::of({list})) {
    families.push_back(cast<Str>(entry.is(Kind::Dict) ? entry.as<Dict>().at("name") : entry));
  }
  return families;
}

/// The space that the image takes.
Size target_size(const Image& picture, const Region& region) {
  const Axes<double> units = picture.natural_size();
  const double aspect = units.x / units.y;
  const Size room = min(region.size, {region.size.y * aspect, region.size.x / aspect});
  if (region.expand.x || region.expand.y) {
    return select(region.expand, region.size, room);
  }
  return min(room, units.map([&](double count) {
    return Abs::inches(count / picture.density().value_or(72));
  }));
}

Size drawn_size(const Image& picture, Size target, Size region, Fit how) {
  const double aspect = picture.natural_size().x / picture.natural_size().y;
  if (how == Fit::Stretch) {
    return target;
  }
  const bool is_wide = aspect > region.x / region.y;
  return is_wide == (how == Fit::Contain) ? Size{target.x, target.x / aspect}
                                          : Size{target.y * aspect, target.y};
}

} // namespace

PixelFormat PixelFormat::from_value(const Value& value) {
  const Dict dict = value.as<Dict>();
  const auto side = [&](const char* key) {
    return static_cast<std::uint32_t>(std::min<std::int64_t>(
        cast<Natural>(dict.at(key)), std::numeric_limits<std::uint32_t>::max()));
  };
  const PixelFormat result{cast<PixelEncoding>(dict.at("encoding")), side("width"), side("height")};
  dict.expect_keys({"encoding", "width", "height"});
  return result;
}

Value PixelFormat::to_value() const {
  return Dict::of({{"encoding", quoin::to_value(encoding)}, {"width", width}, {"height", height}});
}

Ref<const Image> decode(Engine& engine, const Content& image, const StyleChain& styles) {
  static constexpr Name topic{"a decoded image"};
  const Loaded file = image.get(loaded);
  const Format given = image.get(format, styles);
  const std::optional<Bytes> profile = image.get(loaded_icc, styles);
  if (const auto* raw = given ? std::get_if<PixelFormat>(&*given) : nullptr) {
    return open_pixels(file.data,
                       {raw->width,
                        raw->height,
                        static_cast<std::uint8_t>(static_cast<int>(raw->encoding) + 1),
                        {}},
                       profile);
  }
  const ImageFormat actual = given ? static_cast<ImageFormat>(std::get<FileFormat>(*given))
                                   : guess_format(image.get(source), file.data);
  const std::vector<Str> families =
      actual == ImageFormat::Svg ? font_families(styles) : std::vector<Str>();
  const Positive number = image.get(page, styles);
  const Hash key =
      hash_all(topic, file.data, file.file, file.span.file(), actual, profile, families, number);
  return engine.memoize<Ref<const Image>>(key, [&] {
    switch (actual) {
    case ImageFormat::Svg:
      return engine.library().service<SvgCodec>().decode(engine, file, families);
    case ImageFormat::Pdf:
      return at(file.span,
                [&] { return engine.library().service<PdfCodec>().decode(file.data, number); });
    default: break;
    }
    Ref<const Image> raster = open_raster(file.data, actual, profile, image.span());
    announce(engine, raster);
    return raster;
  });
}

Frame layout(Engine& engine, const Content& image, Locator /*locator*/, const StyleChain& styles,
             Region region) {
  const Ref<const Image> picture = at(image.span(), [&] { return decode(engine, image, styles); });
  const Fit how = image.get(fit, styles);
  const Size target = target_size(*picture, region);
  const Size drawn = drawn_size(*picture, target, region.size, how);
  if (!is_finite(target) || !is_finite(drawn)) {
    throw Error(image.span(), "this image would be infinitely large");
  }
  Frame frame = Frame::soft(drawn);
  if (drawn.x >= Abs() && drawn.y >= Abs()) {
    frame.push({}, ImageItem{picture, drawn, image.get(scaling, styles), image.get(alt, styles),
                             image.span()});
  }
  frame.resize(target, {FixedAlign::Center, FixedAlign::Center});
  if (how == Fit::Cover && !fits(target, drawn)) {
    frame.clip(Path::rectangle(target));
  }
  return frame;
}

} // namespace quoin::plugins::image
