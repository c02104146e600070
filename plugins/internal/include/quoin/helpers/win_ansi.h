#pragma once

#include <cstdint>
#include <string_view>

namespace quoin {

/// The character of a code in PDF's `WinAnsiEncoding`; 0 for one that has none.
constexpr char32_t from_win_ansi(std::uint8_t code) {
  constexpr std::u32string_view irregular{U"\0€\0‚ƒ„…†‡ˆ‰Š‹Œ\0Ž\0\0‘’“”•–—˜™š›œ\0žŸ ", 34};
  constexpr std::uint8_t first_irregular = 0x7F;
  constexpr std::uint8_t soft_hyphen = 0xAD;
  if (code >= first_irregular && code < first_irregular + irregular.size()) {
    return irregular[code - first_irregular];
  }
  return code == soft_hyphen ? U'-' : code < ' ' ? 0 : code;
}

} // namespace quoin
