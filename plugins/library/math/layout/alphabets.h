#pragma once

#include <cstdint>
#include <optional>
#include <string>

namespace quoin::plugins {

enum class Alphabet : std::uint8_t {
  Serif,
  Sans,
  Chancery,
  Roundhand,
  Fraktur,
  Monospace,
  DoubleStruck
};

/// A choice among Unicode's mathematical alphabets.
struct LetterStyle {
  Alphabet alphabet = Alphabet::Serif;
  bool is_bold = false;
  /// By default, Latin and small Greek letters are italic.
  std::optional<bool> is_italic;

  /// Appends the character's form in this style, or the closest one that Unicode has.
  void append(std::string& text, char32_t character) const;
};

} // namespace quoin::plugins
