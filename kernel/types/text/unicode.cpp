#include <quoin/unicode.h>

#include <unicode/ubrk.h>
#include <unicode/uchar.h>
#include <unicode/utext.h>
#include <unicode/utf8.h>

#include <algorithm>
#include <cstring>
#include <memory>

namespace quoin {
namespace {

/// Whether clusters surely part at `offset`, judging by the two characters around it.
bool is_plain_boundary(std::string_view text, std::size_t offset) {
  if (offset == 0 || offset >= text.size()) {
    return true;
  }
  std::size_t before = offset;
  const char32_t left = decode_previous(text, before);
  const char32_t right = decode_next(text, offset);
  if (left < 0x300 && right < 0x300) {
    return left != '\r' || right != '\n';
  }
  const auto is_plain = [](char32_t point) {
    return u_getIntPropertyValue(static_cast<UChar32>(point), UCHAR_GRAPHEME_CLUSTER_BREAK) ==
           U_GCB_OTHER;
  };
  return is_plain(left) && is_plain(right);
}

/// Finds a cluster boundary near `offset` with ICU's rules.
std::size_t find_boundary(std::string_view text, std::size_t offset,
                          std::int32_t (*find)(UBreakIterator*, std::int32_t)) {
  UErrorCode status = U_ZERO_ERROR;
  // Opening an iterator is slow, and it keeps nothing from one text to the next.
  thread_local const icu::LocalUBreakIteratorPointer iterator(
      ubrk_open(UBRK_CHARACTER, "", nullptr, 0, &status));
  UText wrapped = UTEXT_INITIALIZER;
  utext_openUTF8(&wrapped, text.data(), static_cast<std::int64_t>(text.size()), &status);
  ubrk_setUText(iterator.getAlias(), &wrapped, &status);
  const std::int32_t found = find(iterator.getAlias(), static_cast<std::int32_t>(offset));
  utext_close(&wrapped);
  return static_cast<std::size_t>(found);
}

} // namespace

void append_utf8(std::string& text, char32_t point) {
  if (point < 0x80) {
    text += static_cast<char>(point);
    return;
  }
  const int trailing = point < 0x800 ? 1 : point < 0x10000 ? 2 : 3;
  text += static_cast<char>(0xFF80U >> trailing | point >> (6 * trailing));
  for (int shift = 6 * (trailing - 1); shift >= 0; shift -= 6) {
    text += static_cast<char>(0x80U | (point >> shift & 0x3FU));
  }
}

std::string to_utf8(char32_t point) {
  std::string text;
  append_utf8(text, point);
  return text;
}

std::u32string to_code_points(std::string_view text) {
  std::u32string points;
  for (std::size_t offset = 0; offset < text.size();) {
    points += decode_next(text, offset);
  }
  return points;
}

std::optional<std::size_t> find_invalid_utf8(std::string_view bytes) {
  constexpr std::uint64_t high_bits = 0x8080808080808080U;
  for (std::size_t offset = 0; offset < bytes.size();) {
    std::uint64_t word = high_bits;
    if (offset + sizeof word <= bytes.size()) {
      std::memcpy(&word, bytes.data() + offset, sizeof word);
    }
    if ((word & high_bits) == 0) {
      offset += sizeof word;
      continue;
    }
    const auto* start = reinterpret_cast<const std::uint8_t*>(bytes.data() + offset);
    const auto available = static_cast<int>(std::min<std::size_t>(bytes.size() - offset, 4));
    int length = 0;
    UChar32 point = 0;
    U8_NEXT(start, length, available, point);
    if (point < 0) {
      return offset;
    }
    offset += length;
  }
  return std::nullopt;
}

std::size_t next_cluster(std::string_view text, std::size_t offset) {
  if (offset >= text.size()) {
    return text.size();
  }
  std::size_t after = offset;
  decode_next(text, after);
  if (is_plain_boundary(text, after)) {
    return after;
  }
  return offset + find_boundary(text.substr(offset), 0, ubrk_following);
}

std::size_t previous_cluster(std::string_view text, std::size_t offset) {
  if (offset == 0) {
    return 0;
  }
  std::size_t before = offset;
  decode_previous(text, before);
  if (is_plain_boundary(text, before)) {
    return before;
  }
  return find_boundary(text.substr(0, offset), offset, ubrk_preceding);
}

bool is_whitespace(char32_t point) {
  if (point < 0x80) {
    return point == ' ' || is_newline(point) || point == '\t';
  }
  return u_isUWhiteSpace(static_cast<UChar32>(point)) != 0;
}

} // namespace quoin
