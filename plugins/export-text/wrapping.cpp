#include "wrapping.h"

#include <quoin/unicode.h>
#include <unicode/uchar.h>

namespace quoin::plugins {
namespace {

bool is_wide(char32_t point) {
  const int width =
      point < 0x1100 ? U_EA_NARROW
                     : u_getIntPropertyValue(static_cast<UChar32>(point), UCHAR_EAST_ASIAN_WIDTH);
  return width == U_EA_WIDE || width == U_EA_FULLWIDTH;
}

bool takes_no_room(char32_t point) {
  return point >= 0xAD && (U_GET_GC_MASK(static_cast<UChar32>(point)) &
                           (U_GC_MN_MASK | U_GC_ME_MASK | U_GC_CF_MASK)) != 0;
}

/// Between words, and between the characters of scripts without spaces, punctuation aside. A break
/// after a hyphen or slash would change what a reader copies.
bool may_break_between(char32_t before, char32_t after) {
  if (before == ' ' || after == ' ') {
    return after != ' ';
  }
  const auto kind = [](char32_t point) {
    return u_getIntPropertyValue(static_cast<UChar32>(point), UCHAR_LINE_BREAK);
  };
  return is_wide(before) && is_wide(after) && kind(before) != U_LB_OPEN_PUNCTUATION &&
         (kind(after) == U_LB_IDEOGRAPHIC || kind(after) == U_LB_OPEN_PUNCTUATION);
}

} // namespace

std::size_t columns_of(std::string_view text) {
  std::size_t columns = 0;
  for (std::size_t offset = 0; offset < text.size();) {
    const char32_t point = decode_next(text, offset);
    columns += takes_no_room(point) ? 0 : is_wide(point) ? 2 : 1;
  }
  return columns;
}

std::vector<std::string_view> unbreakable_pieces(std::string_view line) {
  std::vector<std::string_view> pieces;
  std::size_t start = 0;
  char32_t before = 0;
  for (std::size_t offset = 0; offset < line.size();) {
    const std::size_t here = offset;
    const char32_t after = decode_next(line, offset);
    if (may_break_between(std::exchange(before, after), after)) {
      pieces.push_back(line.substr(start, here - start));
      start = here;
    }
  }
  pieces.push_back(line.substr(start));
  return pieces;
}

std::vector<std::string_view> lines_in(std::string_view text) {
  std::vector<std::string_view> lines;
  for (std::size_t start = 0; start < text.size(); start += lines.back().size() + 1) {
    lines.push_back(text.substr(start, text.find('\n', start) - start));
  }
  return lines;
}

std::string_view without_trailing_spaces(std::string_view text) {
  return text.substr(0, text.find_last_not_of(' ') + 1);
}

std::vector<std::string> wrap(std::string_view text, std::size_t first_width, std::size_t width) {
  std::vector<std::string> lines;
  for (const std::string_view forced : lines_in(text)) {
    std::string line;
    std::size_t used = 0;
    for (const std::string_view piece : unbreakable_pieces(forced)) {
      if (used > 0 && used + columns_of(without_trailing_spaces(piece)) >
                          (lines.empty() ? first_width : width)) {
        lines.emplace_back(without_trailing_spaces(std::exchange(line, {})));
        used = 0;
      }
      line += piece;
      used += columns_of(piece);
    }
    lines.emplace_back(without_trailing_spaces(line));
  }
  return lines;
}

} // namespace quoin::plugins
