#include "cli/lsp/positions.h"

#include <quoin/unicode.h>

#include <charconv>

namespace quoin::lsp {

std::size_t count_units(std::string_view text, Units units) {
  std::size_t count = 0;
  for (const unsigned char byte : units == Units::Utf16 ? text : "") {
    count += byte >= 0xF0 ? 2 : (byte & 0xC0U) != 0x80 ? 1 : 0;
  }
  return units == Units::Utf16 ? count : text.size();
}

Positions::Positions(std::string_view text, Units units) : text_(text), units_(units) {
  const bool has_returns = text.find('\r') != std::string_view::npos;
  const auto next_break = [&](std::size_t from) {
    return has_returns ? text.find_first_of("\r\n", from) : text.find('\n', from);
  };
  for (std::size_t end = next_break(0); end != std::string_view::npos;
       end = next_break(starts_.back())) {
    starts_.push_back(end + (text.substr(end, 2) == "\r\n" ? 2 : 1));
  }
}

std::optional<std::size_t> Positions::offset_of(const Json& position) const {
  const auto line = position.at("line").get<std::size_t>();
  const auto character = position.at("character").get<std::size_t>();
  if (line >= starts_.size()) {
    return std::nullopt;
  }
  std::size_t offset = starts_[line];
  for (std::size_t count = 0; count < character && offset < text_.size() && text_[offset] != '\n' &&
                              text_[offset] != '\r';) {
    const std::size_t start = offset;
    decode_next(text_, offset);
    count += count_units(text_.substr(start, offset - start), units_);
  }
  return offset;
}

std::size_t Positions::line_of(std::size_t offset) const {
  return std::ranges::upper_bound(starts_, offset) - starts_.begin() - 1;
}

Json Positions::position_of(std::size_t offset) const {
  const std::size_t line = line_of(offset);
  return {{"line", line},
          {"character", count_units(text_.substr(starts_[line], offset - starts_[line]), units_)}};
}

Json Positions::range_of(syntax::ByteRange range) const {
  return {{"start", position_of(range.start)}, {"end", position_of(range.end)}};
}

std::string uri_of(const std::string& path) {
  constexpr std::string_view digits = "0123456789ABCDEF";
  std::string uri = "file://";
  for (const unsigned char byte : path) {
    const bool is_plain =
        (byte < 0x80 && std::isalnum(byte) != 0) ||
        std::string_view("/-._~").find(static_cast<char>(byte)) != std::string_view::npos;
    uri += is_plain ? concat(static_cast<char>(byte))
                    : concat('%', digits[byte / 16], digits[byte % 16]);
  }
  return uri;
}

std::optional<std::string> path_of_uri(std::string_view uri) {
  const std::size_t start = uri.find('/', uri.starts_with("file://") ? 7 : 5);
  if (!uri.starts_with("file:") || start == std::string_view::npos) {
    return std::nullopt;
  }
  std::string path;
  for (std::size_t index = start; index < uri.size(); ++index) {
    const std::string_view digits = uri.substr(index + 1, 2);
    unsigned char byte = 0;
    const bool is_escape =
        uri[index] == '%' && digits.size() == 2 &&
        std::from_chars(digits.begin(), digits.end(), byte, 16).ptr == digits.end();
    path += is_escape ? static_cast<char>(byte) : uri[index];
    index += is_escape ? 2 : 0;
  }
  return path;
}

} // namespace quoin::lsp
