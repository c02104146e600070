#include "subset.h"

namespace quoin::plugins::pdf {
namespace {

bool is_plain_byte(std::uint32_t byte) {
  return byte != 0 && byte != '(' && byte != ')' && byte != '\\' && byte != '\r';
}

bool is_printable(std::uint32_t byte) { return byte >= ' ' && byte <= '~'; }

double in_thousandths(Em width) { return std::round(width.raw() * 1e5) / 100; }

} // namespace

const Character* Subset::add(GlyphId glyph, std::string_view text) {
  const std::optional<std::uint16_t> code = take_code(text);
  if (!code) {
    return nullptr;
  }
  if (glyph >= first_by_glyph_.size()) {
    first_by_glyph_.resize(glyph + std::size_t{1});
  }
  const double width = in_thousandths(font.advance(glyph));
  characters_.push_back({glyph, *code, width, std::string(text), first_by_glyph_[glyph]});
  first_by_glyph_[glyph] = static_cast<std::uint32_t>(characters_.size());
  hash_ = hash_all(hash_, glyph, text);
  return &characters_.back();
}

const Character* Subset::add(Path outline, Em width, std::string_view text) {
  const std::optional<std::uint16_t> code = take_code(text);
  if (!code) {
    return nullptr;
  }
  composites_.push_back(std::move(outline));
  return &characters_.emplace_back(Character{static_cast<GlyphId>(composites_.size()), *code,
                                             in_thousandths(width), std::string(text)});
}

std::optional<std::uint16_t> Subset::take_code(std::string_view text) {
  const auto take = [&](std::uint32_t byte) {
    return is_plain_byte(byte) && !std::exchange(is_taken_[byte], true);
  };
  const std::uint32_t own = text.size() == 1 ? static_cast<unsigned char>(text[0]) : 0;
  if (is_printable(own) && take(own)) {
    return own;
  }
  // A font of Type 3 has only narrow codes, so it keeps none but the space's for ASCII.
  const std::uint32_t narrow_limit = picture_color ? 256 : first_wide_code >> 8;
  for (std::uint32_t byte = 1; byte < narrow_limit; ++byte) {
    if ((picture_color ? byte != ' ' : !is_printable(byte)) && take(byte)) {
      return byte;
    }
  }
  while (!is_plain_byte(next_wide_code_ & 0xFF)) {
    ++next_wide_code_;
  }
  return picture_color || next_wide_code_ > 0xFFFF
             ? std::nullopt
             : std::optional<std::uint16_t>(next_wide_code_++);
}

} // namespace quoin::plugins::pdf
