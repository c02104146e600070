#include <quoin/helpers/web_text.h>
#include <quoin/registry.h>
#include <quoin/support/ascii.h>

namespace quoin {

std::string escape_markup(std::string_view text) {
  std::string result;
  for (const char letter : text) {
    switch (letter) {
    case '&': result += "&amp;"; break;
    case '<': result += "&lt;"; break;
    case '>': result += "&gt;"; break;
    case '"': result += "&quot;"; break;
    default:
      // XML has no way of writing the other control characters.
      const bool is_control = static_cast<unsigned char>(letter) < ' ' && letter != '\t' &&
                              letter != '\n' && letter != '\r';
      result += is_control ? std::string_view("\uFFFD") : std::string_view(&letter, 1);
    }
  }
  return result;
}

bool is_script_address(std::string_view address) {
  // Browsers pass over white space and control characters in a scheme.
  std::string scheme;
  for (const char letter : address.substr(0, address.find(':') + 1)) {
    if (static_cast<unsigned char>(letter) > ' ') {
      scheme += ascii_lowercase(letter);
    }
  }
  return scheme == "javascript:" || scheme == "vbscript:" || scheme == "data:";
}

std::string encode_base64(std::string_view bytes) {
  constexpr std::string_view digits =
      "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
  std::string text;
  text.reserve((bytes.size() + 2) / 3 * 4);
  for (std::size_t start = 0; start < bytes.size(); start += 3) {
    const std::string_view group = bytes.substr(start, 3);
    std::uint32_t bits = 0;
    for (std::size_t index = 0; index < 3; ++index) {
      bits = bits << 8 | (index < group.size() ? static_cast<unsigned char>(group[index]) : 0U);
    }
    for (std::size_t index = 0; index < 4; ++index) {
      text += index <= group.size() ? digits[bits >> (18 - 6 * index) & 0x3F] : '=';
    }
  }
  return text;
}

std::string image_address(const Library& library, const Image& image, Size size) {
  const auto address = [](const char* type, std::string_view bytes) {
    return concat("data:image/", type, ";base64,", encode_base64(bytes));
  };
  const std::optional<Image::JpegLayout> jpeg = image.jpeg_layout();
  // Not every viewer turns a JPEG upright, or knows CMYK.
  if (image.format() == ImageFormat::Png ||
      (jpeg && jpeg->orientation == 1 && jpeg->channels < 4)) {
    return address(jpeg ? "jpeg" : "png", image.data());
  }
  if (const std::string vector = image.to_svg(); !vector.empty()) {
    return address("svg+xml", vector);
  }
  const auto pixels = [](Abs side) {
    return static_cast<std::uint32_t>(std::clamp(4 * side.to_pt(), 1.0, 4096.0));
  };
  return address("png", library.service<RasterCodec>().encode_png(
                            image.pixels(pixels(size.x), pixels(size.y))));
}

} // namespace quoin
