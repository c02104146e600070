#include "clues.h"

#include <algorithm>
#include <array>

namespace quoin::plugins {
namespace {

/// The starts of the letters that can equal ASCII ones where case is ignored: ß, İ, ŉ, ſ, ǰ, ẖ to
/// ẞ, the Kelvin sign and the ligatures.
constexpr std::array<std::string_view, 8> ascii_in_disguise{
    "\xC3\x9F", "\xC4\xB0", "\xC5\x89", "\xC5\xBF", "\xC7\xB0", "\xE1\xBA", "\xE2\x84", "\xEF\xAC"};

} // namespace

LineSketch::LineSketch(std::string_view line) {
  char before = 0;
  for (std::size_t offset = 0; offset < line.size(); ++offset) {
    const char byte = line[offset];
    if (static_cast<unsigned char>(byte) >= 0x80 &&
        std::ranges::find(ascii_in_disguise, line.substr(offset, 2)) != ascii_in_disguise.end()) {
      bits_.set();
      return;
    }
    bits_[bit_of(0, byte)] = true;
    bits_[bit_of(before, byte)] = true;
    before = byte;
  }
}

std::size_t LineSketch::bit_of(char before, char byte) {
  // Six bits tell all visible characters apart but for case, and five signs that look like it.
  const auto folded = [](char letter) {
    return static_cast<std::size_t>(letter >= 0x40 ? letter & 0x1F : letter & 0x3F);
  };
  return folded(before) << 6 | folded(byte);
}

bool LineSketch::may_have(std::string_view clues) const {
  char before = 0;
  bool has_word = true;
  for (std::size_t offset = 0; offset < clues.size(); ++offset) {
    const char byte = clues[offset];
    if (byte == '\n') {
      return false;
    }
    if (byte != ' ') {
      has_word = has_word && bits_[bit_of(before, byte)];
      before = byte;
      continue;
    }
    offset = has_word ? std::min(clues.find('\n', offset), clues.size()) : offset;
    before = 0;
    has_word = true;
  }
  return true;
}

} // namespace quoin::plugins
