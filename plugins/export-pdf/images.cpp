#include "images.h"

#include "canvas.h"

#include <quoin/helpers/icc.h>
#include <quoin/services/color_profiles.h>
#include <quoin/services/pdf_import.h>

#include <ranges>

namespace quoin::plugins::pdf {
namespace {

class ImportTarget final : public PdfImporter::Target {
public:
  explicit ImportTarget(File& file) : file_(file) {}

  std::uint32_t reserve() override { return static_cast<std::uint32_t>(file_.reserve()); }
  void define(std::uint32_t number, std::string entries,
              std::optional<std::string> stream) override {
    const auto object = static_cast<Object>(number);
    if (!stream) {
      file_.define(object, std::move(entries));
    } else if (entries.find("/Filter") == std::string::npos &&
               entries.find("/Metadata") == std::string::npos) {
      file_.define_deflated(object, std::move(entries), *std::move(stream));
    } else {
      file_.define(object, std::move(entries), *std::move(stream));
    }
  }

private:
  File& file_;
};

/// The map of the unit square that turns a picture with this Exif orientation upright.
Transform uprighting(int orientation) {
  const Abs one = Abs::pt(1);
  switch (orientation) {
  case 2: return {-1, 0, 0, 1, one, {}};
  case 3: return {-1, 0, 0, -1, one, one};
  case 4: return {1, 0, 0, -1, {}, one};
  case 5: return {0, -1, -1, 0, one, one};
  case 6: return {0, -1, 1, 0, {}, one};
  case 7: return {0, 1, 1, 0, {}, {}};
  case 8: return {0, 1, -1, 0, one, {}};
  default: return {};
  }
}

Pixels decoded(const Image& image) {
  const Axes<double> size = image.natural_size();
  return image.pixels(static_cast<std::uint32_t>(size.x), static_cast<std::uint32_t>(size.y));
}

/// Moves the last channel of each pixel out. Gives nothing if all pixels are opaque.
std::optional<std::string> extract_alpha(Pixels& pixels) {
  const std::size_t colors = --pixels.channels;
  std::string alpha(pixels.bytes.size() / (colors + 1), '\0');
  for (std::size_t pixel = 0; pixel < alpha.size(); ++pixel) {
    alpha[pixel] = pixels.bytes[pixel * (colors + 1) + colors];
    for (std::size_t channel = 0; channel < colors; ++channel) {
      pixels.bytes[pixel * colors + channel] = pixels.bytes[pixel * (colors + 1) + channel];
    }
  }
  pixels.bytes.resize(alpha.size() * colors);
  const bool is_opaque = alpha.find_first_not_of('\xFF') == std::string::npos;
  return is_opaque ? std::nullopt : std::optional(std::move(alpha));
}

std::string image_entries(bool interpolates) {
  return concat("/Subtype/Image", interpolates ? "/Interpolate true" : "");
}

/// Whether an ICC profile describes colours with this many components.
bool profile_suits(std::string_view profile, int channels) {
  constexpr std::size_t header = 128;
  return profile.size() > header && profile.substr(16, 4) == (channels == 1   ? "GRAY"
                                                              : channels == 3 ? "RGB "
                                                                              : "CMYK");
}

} // namespace

Images::Stored Images::store(const ImageItem& item) {
  const Image& image = *item.image;
  // PDF/A forbids asking for interpolation.
  const bool interpolates =
      item.scaling == Smart<ImageScaling>(ImageScaling::Smooth) && !standards_.is_archival();
  const Hash key = hash_all(image.hash(), interpolates);
  if (const Stored* known = stored_.find(key)) {
    return *known;
  }
  const bool is_vector = image.format() == ImageFormat::Svg || image.format() == ImageFormat::Pdf;
  const Stored result = at(
      item.span, [&] { return is_vector ? store_vector(item) : store_raster(item, interpolates); });
  return stored_[key] = result;
}

Images::Stored Images::store_vector(const ImageItem& item) {
  const bool has_demands = standards_.is_archival() || standards_.is_accessible();
  if (item.image->format() == ImageFormat::Pdf) {
    const std::string_view data = item.image->data();
    const std::string_view version = data.starts_with("%PDF-") ? data.substr(5, 3) : "";
    if ((standards_.is_version_chosen || has_demands) && version > standards_.version_text()) {
      throw Error(concat("a PDF ", standards_.version_text(), " file cannot hold an image in PDF ",
                         version))
          .hint("ask for a later version, or convert the image");
    }
  }
  ImportTarget target(file_);
  const PdfImporter::Demands demands{standards_.archive_part, standards_.needs_text()};
  const PdfImporter::Form form = engine_.library().service<PdfImporter>().import_first_page(
      item.image->to_pdf(), target, has_demands ? std::optional(demands) : std::nullopt);
  if (!form.obstacle.empty()) {
    standards_.forbid_if_any(item.span, "a PDF image with " + form.obstacle,
                             "convert the image to SVG");
  }
  return {static_cast<Object>(form.number), form.to_unit_square};
}

Images::Stored Images::store_raster(const ImageItem& item, bool interpolates) {
  const Image& image = *item.image;
  const std::string common = image_entries(interpolates);
  if (standards_.is_archival() &&
      !is_archival_profile(image.icc_profile(), standards_.archive_part)) {
    Pixels pixels = decoded(image);
    engine_.library().service<ColorProfiles>().convert_to_srgb(pixels, image.icc_profile());
    return {store_pixels(std::move(pixels), {}, common)};
  }
  const std::optional<Image::JpegLayout> jpeg = image.jpeg_layout();
  const bool has_bare_cmyk = jpeg && jpeg->channels == 4 && !profile_suits(image.icc_profile(), 4);
  if (jpeg && !(has_bare_cmyk && standards_.is_archival())) {
    const std::string entries = compose(
        common, "/BitsPerComponent 8/Width", jpeg->width, "/Height", jpeg->height, "/ColorSpace",
        color_space(image.icc_profile(), jpeg->channels), "/Filter/DCTDecode",
        jpeg->inverted && jpeg->channels == 4 ? "/Decode[1 0 1 0 1 0 1 0]" : "");
    return {file_.add_encoded(entries, std::string(image.data())), uprighting(jpeg->orientation)};
  }
  // Channels of 16 bits came with PDF 1.5.
  if (std::optional<PngData> png =
          image.format() == ImageFormat::Png ? PngData::in(image.data()) : std::nullopt;
      png && (png->depth <= 8 || standards_.version >= 15)) {
    return {store_png(item, *std::move(png), common)};
  }
  return {store_pixels(decoded(image), image.icc_profile(), common)};
}

Object Images::store_png(const ImageItem& item, PngData png, const std::string& common_entries) {
  if (png.has_alpha) {
    return waiting_.emplace_back(Waiting{item, std::move(png), file_.reserve(), common_entries})
        .object;
  }
  const std::string space = png.palette.empty()
                                ? color_space(item.image->icc_profile(), png.channels)
                                : compose("[/Indexed", color_space(item.image->icc_profile(), 3),
                                          png.palette.size() / 3 - 1, ByteString{png.palette}, "]");
  return file_.add_encoded(
      compose(common_entries, "/ColorSpace", space, png.stream_entries(png.channels)),
      png.joined());
}

void Images::finish(PlaneCache& cache) {
  for (const Waiting& waiting : waiting_) {
    cache.prepare(engine_, waiting.item.image);
  }
  // The other threads work from the front.
  for (const Waiting& waiting : waiting_ | std::views::reverse) {
    cache.planes_of(*waiting.item.image);
  }
  for (const auto& [item, png, object, common] : waiting_) {
    const auto& [colors, alpha] = cache.planes_of(*item.image);
    standards_.place = item.span;
    if (!colors) {
      // The decoder makes the best of it, or says what is wrong.
      define_pixels(object, decoded(*item.image), item.image->icc_profile(), common);
      continue;
    }
    std::string entries = compose(common, png.stream_entries(png.channels), "/ColorSpace",
                                  color_space(item.image->icc_profile(), png.channels));
    if (alpha) {
      const Object mask = file_.reserve();
      file_.define(mask, compose(common, png.stream_entries(1), "/ColorSpace/DeviceGray"), alpha);
      write(entries, "/SMask", mask);
    }
    file_.define(object, std::move(entries), colors);
  }
  waiting_.clear();
}

Images::Stored Images::store(Pixels pixels) {
  return {store_pixels(std::move(pixels), {}, image_entries(!standards_.is_archival()))};
}

Object Images::store_pixels(Pixels pixels, std::string_view profile,
                            const std::string& common_entries) {
  const Object object = file_.reserve();
  define_pixels(object, std::move(pixels), profile, common_entries);
  return object;
}

void Images::define_pixels(Object object, Pixels pixels, std::string_view profile,
                           const std::string& common_entries) {
  std::string entries =
      compose(common_entries, "/BitsPerComponent 8/Width", pixels.width, "/Height", pixels.height);
  if (std::optional<std::string> alpha =
          pixels.channels % 2 == 0 ? extract_alpha(pixels) : std::nullopt) {
    write(entries, "/SMask",
          file_.add_deflated(entries + "/ColorSpace/DeviceGray", *std::move(alpha)));
  }
  file_.define_deflated(object, entries + "/ColorSpace" + color_space(profile, pixels.channels),
                        std::move(pixels.bytes));
}

std::string Images::color_space(std::string_view profile, int channels) {
  if (!profile_suits(profile, channels)) {
    return std::string(device_space(channels));
  }
  Object& stored = profiles_[hash_bytes(profile)];
  if (stored == Object::None) {
    stored = file_.add_deflated(compose("/N", channels), std::string(profile));
  }
  return compose("[/ICCBased", stored, "]");
}

} // namespace quoin::plugins::pdf
