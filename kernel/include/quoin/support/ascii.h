#pragma once

#include <algorithm>
#include <string>

/// For keywords, file names and the like. Unlike those of <cctype>, these ignore the C locale.
namespace quoin {

constexpr char ascii_lowercase(char letter) {
  return letter >= 'A' && letter <= 'Z' ? static_cast<char>(letter - 'A' + 'a') : letter;
}

inline std::string ascii_lowercase(std::string_view text) {
  std::string lower(text);
  for (char& letter : lower) {
    letter = ascii_lowercase(letter);
  }
  return lower;
}

/// Without `blanks` at either end.
constexpr std::string_view trimmed(std::string_view text, std::string_view blanks = " \t\r\n") {
  text.remove_prefix(std::min(text.find_first_not_of(blanks), text.size()));
  return text.substr(0, text.find_last_not_of(blanks) + 1);
}

} // namespace quoin
