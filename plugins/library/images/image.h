#pragma once

#include <quoin/elements/shared_fields.h>
#include <quoin/library/layout.h>

namespace quoin::plugins::image {

using Fit = known::ImageFit;

/// In the order of `ImageFormat`.
enum class FileFormat : std::uint8_t { Png, Jpeg, Gif, Webp, Svg, Pdf };
constexpr auto choices(FileFormat /*format*/) {
  return std::array{"png", "jpg", "gif", "webp", "svg", "pdf"};
}

/// In the order of the number of channels.
enum class PixelEncoding : std::uint8_t { Luma, LumaAlpha, Rgb, Rgba };
constexpr auto choices(PixelEncoding /*encoding*/) {
  return std::array{"luma8", "lumaa8", "rgb8", "rgba8"};
}

/// How bare pixels are laid out.
struct PixelFormat {
  PixelEncoding encoding = PixelEncoding::Rgb;
  std::uint32_t width = 0;
  std::uint32_t height = 0;

  static void describe(Expected& expected) { Cast<Dict>::describe(expected); }
  static bool accepts(const Value& value) { return value.is(Kind::Dict); }
  static PixelFormat from_value(const Value& value);
  Value to_value() const;
  Hash hash() const { return hash_all(encoding, width, height); }
};

using Format = Smart<std::variant<FileFormat, PixelFormat>>;

inline constexpr auto element = known::image;
inline constexpr Field<DataSource> source{element, "source"};
inline constexpr Field<Format> format{element, "format"};
inline constexpr auto width = known::image_width;
inline constexpr auto height = known::image_height;
inline constexpr auto alt = known::image_alt;
inline constexpr Field<Positive> page{element, "page"};
inline constexpr auto fit = known::image_fit;
inline constexpr Field<Smart<ImageScaling>> scaling{element, "scaling"};
inline constexpr Field<Smart<DataSource>> icc{element, "icc"};

/// What `source` and `icc` named, read where they were written.
inline constexpr Field<Loaded> loaded{element, "#loaded"};
inline constexpr Field<std::optional<Bytes>> loaded_icc{element, "#icc"};

Ref<const Image> decode(Engine& engine, const Content& image, const StyleChain& styles);
Frame layout(Engine& engine, const Content& image, Locator locator, const StyleChain& styles,
             Region region);

} // namespace quoin::plugins::image
