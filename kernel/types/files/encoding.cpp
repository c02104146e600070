#include <quoin/engine.h>
#include <quoin/support/encoding.h>
#include <quoin/unicode.h>

#include <unicode/bytestream.h>
#include <unicode/normalizer2.h>

#include <algorithm>

namespace quoin {
namespace {

constexpr std::string_view utf8_mark = "\xEF\xBB\xBF";

/// Which byte of each UTF-16 unit is the high one, if the bytes are UTF-16. Without a mark, that
/// shows in text that starts with two Latin characters.
std::optional<std::size_t> find_high_byte(std::string_view bytes) {
  if (bytes.starts_with("\xFF\xFE") || bytes.starts_with("\xFE\xFF")) {
    return bytes.front() == '\xFF' ? 1 : 0;
  }
  for (const std::size_t high : {0, 1}) {
    if (bytes.size() >= 4 && bytes.size() % 2 == 0 && bytes[high] == 0 && bytes[high + 2] == 0 &&
        bytes[1 - high] != 0 && bytes[3 - high] != 0) {
      return high;
    }
  }
  return std::nullopt;
}

std::optional<std::string> from_utf16(std::string_view bytes, std::size_t high) {
  const auto unit_at = [&](std::size_t offset) -> char32_t {
    return offset + 1 < bytes.size() ? static_cast<unsigned char>(bytes[offset + high]) << 8 |
                                           static_cast<unsigned char>(bytes[offset + 1 - high])
                                     : 0xD800;
  };
  std::string text;
  for (std::size_t offset = unit_at(0) == 0xFEFF ? 2 : 0; offset < bytes.size(); offset += 2) {
    char32_t point = unit_at(offset);
    if (point >> 10 == 0x36 && unit_at(offset + 2) >> 10 == 0x37) {
      offset += 2;
      point = 0x10000 + ((point & 0x3FF) << 10) + (unit_at(offset) & 0x3FF);
    } else if (point >> 11 == 0x1B) {
      return std::nullopt;
    }
    append_utf8(text, point);
  }
  return text;
}

Error not_text(Span span, std::string_view name) {
  return Error(span, concat(name, " is not UTF-8 text"))
      .hint("if it was saved in a legacy code page such as Windows-1252, save it again as UTF-8");
}

} // namespace

Bytes decode_text(const Bytes& bytes, FileId file, std::string_view name) {
  if (const std::optional<std::size_t> high = find_high_byte(bytes.view())) {
    if (std::optional<std::string> text = from_utf16(bytes.view(), *high)) {
      return Bytes(*std::move(text));
    }
    throw Error(concat(name, " starts like UTF-16 text, but is damaged or cut short"));
  }
  if (const std::optional<std::size_t> offset = find_invalid_utf8(bytes.view())) {
    throw not_text(file == FileId::None ? Span() : Span::of_offset(file, *offset), name);
  }
  return bytes.view().starts_with(utf8_mark)
             ? Bytes(std::string(bytes.view().substr(utf8_mark.size())))
             : bytes;
}

std::string compose_accents(std::string_view text) {
  std::string composed;
  icu::StringByteSink<std::string> sink(&composed);
  UErrorCode status = U_ZERO_ERROR;
  if (const icu::Normalizer2* normalizer = icu::Normalizer2::getNFCInstance(status)) {
    normalizer->normalizeUTF8(0, text, sink, nullptr, status);
  }
  if (U_FAILURE(status) != 0) {
    throw Error(concat("cannot normalize the text: ", u_errorName(status)));
  }
  return composed;
}

std::string_view Loaded::text() const {
  if (find_invalid_utf8(data.view())) {
    throw not_text(span, file == FileId::None ? "the data" : "the file");
  }
  return data.view().substr(data.view().starts_with(utf8_mark) ? utf8_mark.size() : 0);
}

Error Loaded::error_at(std::size_t offset, std::string message) const {
  if (file != FileId::None) {
    Error error(Span::of_offset(file, offset), std::move(message));
    error.diagnostics().front().trace = {{concat("while this file was loaded"), span}};
    return error;
  }
  const std::string_view before = data.view().substr(0, offset);
  const std::string_view line = before.substr(before.rfind('\n') + 1);
  const auto column = std::ranges::count_if(
      line, [](char byte) { return (static_cast<unsigned char>(byte) & 0xC0U) != 0x80; });
  return {span, concat(message, " (at line ", std::ranges::count(before, '\n') + 1, ", column ",
                       column + 1, " of the data)")};
}

} // namespace quoin
