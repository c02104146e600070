#include "images.h"

#include "canvas.h"

#include <quoin/services/pdf_import.h>

namespace quoin::plugins::pdf {
namespace {

class ImportTarget final : public PdfImporter::Target {
public:
  ImportTarget(File& file, bool may_interpolate) : file_(file), may_interpolate_(may_interpolate) {}

  std::uint32_t reserve() override { return static_cast<std::uint32_t>(file_.reserve()); }
  void define(std::uint32_t number, std::string entries,
              std::optional<std::string> stream) override {
    const auto object = static_cast<Object>(number);
    constexpr std::string_view request = "/Interpolate true";
    if (const std::size_t found = entries.find(request);
        stream && !may_interpolate_ && found != std::string::npos) {
      entries.erase(found, request.size());
    }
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
  bool may_interpolate_;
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

std::uint32_t big_endian_at(std::string_view bytes, std::size_t offset) {
  std::uint32_t number = 0;
  for (const char byte : bytes.substr(offset, 4)) {
    number = number << 8 | static_cast<unsigned char>(byte);
  }
  return number;
}

/// The pixels of a PNG file, where PDF can read them as they are compressed.
struct PlainPng {
  std::uint32_t width = 0;
  std::uint32_t height = 0;
  int channels = 0;
  std::string data;

  /// Nothing unless the picture is opaque grey or RGB of eight bits, upright and not interlaced.
  static std::optional<PlainPng> in(std::string_view file) {
    constexpr std::size_t signature = 8;
    constexpr std::size_t chunk_frame = 12;
    if (file.size() < 33 || file[24] != 8 || (file[25] != 0 && file[25] != 2) || file[28] != 0) {
      return std::nullopt;
    }
    PlainPng png{big_endian_at(file, 16), big_endian_at(file, 20), file[25] == 0 ? 1 : 3};
    for (std::size_t offset = signature; offset + chunk_frame <= file.size();) {
      const std::size_t size = big_endian_at(file, offset);
      const std::string_view kind = file.substr(offset + 4, 4);
      if (kind == "tRNS" || kind == "eXIf") {
        return std::nullopt;
      }
      png.data += kind == "IDAT" ? file.substr(offset + 8, size) : "";
      offset += size + chunk_frame;
    }
    return png;
  }
};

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
  return concat("/Subtype/Image/BitsPerComponent 8", interpolates ? "/Interpolate true" : "");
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
  const Stored result = at(item.span, [&] {
    return is_vector ? store_vector(item) : store_raster(image, interpolates);
  });
  return stored_[key] = result;
}

Images::Stored Images::store_vector(const ImageItem& item) {
  if (item.image->format() == ImageFormat::Pdf) {
    const char* const problem = "a PDF image, whose content cannot be checked";
    standards_.forbid_if_archival(item.span, problem, "convert the image to SVG");
    standards_.forbid_if_accessible(item.span, problem, "convert the image to SVG");
    const std::string_view data = item.image->data();
    const std::string_view version = data.starts_with("%PDF-") ? data.substr(5, 3) : "";
    if (standards_.is_version_chosen && version > standards_.version_text()) {
      throw Error(concat("a PDF ", standards_.version_text(), " file cannot hold an image in PDF ",
                         version))
          .hint("ask for a later version, or convert the image");
    }
  }
  ImportTarget target(file_, !standards_.is_archival());
  const PdfImporter::Form form =
      library_.service<PdfImporter>().import_first_page(item.image->to_pdf(), target);
  return {static_cast<Object>(form.number), form.to_unit_square};
}

Images::Stored Images::store_raster(const Image& image, bool interpolates) {
  const std::string common = image_entries(interpolates);
  const std::optional<Image::JpegLayout> jpeg = image.jpeg_layout();
  const bool has_bare_cmyk = jpeg && jpeg->channels == 4 && !profile_suits(image.icc_profile(), 4);
  if (jpeg && !(has_bare_cmyk && standards_.is_archival())) {
    const std::string entries =
        compose(common, "/Width", jpeg->width, "/Height", jpeg->height,
                color_space(image.icc_profile(), jpeg->channels), "/Filter/DCTDecode",
                jpeg->inverted && jpeg->channels == 4 ? "/Decode[1 0 1 0 1 0 1 0]" : "");
    return {file_.add_encoded(entries, std::string(image.data())), uprighting(jpeg->orientation)};
  }
  if (std::optional<PlainPng> png =
          image.format() == ImageFormat::Png ? PlainPng::in(image.data()) : std::nullopt) {
    const std::string entries = compose(common, "/Width", png->width, "/Height", png->height,
                                        color_space(image.icc_profile(), png->channels),
                                        "/Filter/FlateDecode/DecodeParms<</Predictor 15/Colors",
                                        png->channels, "/Columns", png->width, ">>");
    return {file_.add_encoded(entries, std::move(png->data))};
  }
  const Axes<double> size = image.natural_size();
  return {store_pixels(
      image.pixels(static_cast<std::uint32_t>(size.x), static_cast<std::uint32_t>(size.y)),
      image.icc_profile(), common)};
}

Images::Stored Images::store(Pixels pixels) {
  return {store_pixels(std::move(pixels), {}, image_entries(!standards_.is_archival()))};
}

Object Images::store_pixels(Pixels pixels, std::string_view profile,
                            const std::string& common_entries) {
  std::string entries = compose(common_entries, "/Width", pixels.width, "/Height", pixels.height);
  if (std::optional<std::string> alpha =
          pixels.channels % 2 == 0 ? extract_alpha(pixels) : std::nullopt) {
    write(entries, "/SMask",
          file_.add_deflated(entries + "/ColorSpace/DeviceGray", *std::move(alpha)));
  }
  return file_.add_deflated(entries + color_space(profile, pixels.channels),
                            std::move(pixels.bytes));
}

std::string Images::color_space(std::string_view profile, int channels) {
  if (!profile_suits(profile, channels)) {
    return compose("/ColorSpace", device_space(channels));
  }
  Object& stored = profiles_[hash_bytes(profile)];
  if (stored == Object::None) {
    stored = file_.add_deflated(compose("/N", channels), std::string(profile));
  }
  return compose("/ColorSpace[/ICCBased", stored, "]");
}

} // namespace quoin::plugins::pdf
