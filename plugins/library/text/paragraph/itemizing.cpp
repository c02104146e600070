#include "paragraph/itemizing.h"

#include "characters.h"
#include "shaping/cjk.h"

#include <quoin/library/math.h>
#include <quoin/support/switches.h>
#include <unicode/ubidi.h>

namespace quoin::plugins {
namespace {

bool is_any_direction(char32_t point, std::initializer_list<UCharDirection> directions) {
  return std::ranges::find(directions, u_charDirection(static_cast<UChar32>(point))) !=
         directions.end();
}

bool has_right_to_left(std::string_view text) {
  constexpr char32_t first_hebrew = 0x590;
  for (std::size_t offset = 0; offset < text.size();) {
    const char32_t point = decode_next(text, offset);
    if (point >= first_hebrew &&
        is_any_direction(point,
                         {U_RIGHT_TO_LEFT, U_RIGHT_TO_LEFT_ARABIC, U_RIGHT_TO_LEFT_EMBEDDING,
                          U_RIGHT_TO_LEFT_OVERRIDE, U_RIGHT_TO_LEFT_ISOLATE, U_ARABIC_NUMBER})) {
      return true;
    }
  }
  return false;
}

std::u16string to_utf16(std::string_view text) {
  std::u16string units;
  for (std::size_t offset = 0; offset < text.size();) {
    const char32_t point = decode_next(text, offset);
    if (point > 0xFFFF) {
      units += U16_LEAD(point);
    }
    units += point > 0xFFFF ? U16_TRAIL(point) : static_cast<char16_t>(point);
  }
  return units;
}

void resolve_levels(Paragraph& paragraph) {
  const std::string_view text = paragraph.text;
  const std::u16string units = to_utf16(text);
  const std::uint8_t base = paragraph.is_rtl() ? 1 : 0;
  const std::unique_ptr<UBiDi, DestroyWith<ubidi_close>> bidi(ubidi_open());
  UErrorCode status = U_ZERO_ERROR;
  ubidi_setPara(bidi.get(), units.data(), static_cast<std::int32_t>(units.size()), base, nullptr,
                &status);
  const UBiDiLevel* resolved = ubidi_getLevels(bidi.get(), &status);
  if (U_FAILURE(status) != 0) {
    throw Error(concat("ICU could not order this text: ", u_errorName(status)));
  }
  std::uint8_t level = base;
  for (std::size_t offset = 0; offset < text.size();) {
    const char32_t point = decode_next(text, offset);
    // The algorithm gives no level to joiners and the like; they stay with what they follow.
    if (!is_any_direction(point, {U_BOUNDARY_NEUTRAL, U_LEFT_TO_RIGHT_EMBEDDING,
                                  U_RIGHT_TO_LEFT_EMBEDDING, U_POP_DIRECTIONAL_FORMAT})) {
      level = *resolved;
    }
    resolved += U16_LENGTH(point);
    paragraph.levels.resize(offset, level);
  }
  if (std::ranges::all_of(paragraph.levels,
                          [base](std::uint8_t other) { return other % 2 == base; })) {
    paragraph.levels.clear();
  }
}

/// The longest start of `slice` that has one level and one script.
TextSlice first_uniform_part(const Paragraph& paragraph, TextSlice slice) {
  const std::vector<std::uint8_t>& levels = paragraph.levels;
  slice.is_rtl = levels.empty() ? paragraph.is_rtl() : levels[slice.start] % 2 == 1;
  slice.script = slice.style->script;
  for (std::size_t start = slice.start, end = start; start < slice.end; start = end) {
    const char32_t point = decode_next(paragraph.text, end);
    const std::uint32_t script = slice.style->script != 0 ? 0 : script_of(point);
    if ((!levels.empty() && levels[start] != levels[slice.start]) ||
        (script != 0 && slice.script != 0 && script != slice.script)) {
      return slice.part(slice.start, start);
    }
    slice.script = script != 0 ? script : slice.script;
    if (slice.script != 0 && paragraph.is_ascii && levels.empty()) {
      break;
    }
  }
  return slice;
}

void split_pieces(Paragraph& paragraph) {
  std::vector<Piece>& pieces = paragraph.pieces;
  const std::size_t count = pieces.size();
  for (std::size_t index = 0; index < count; ++index) {
    Piece piece = pieces[index];
    if (!piece.is_text()) {
      pieces.push_back(piece);
      continue;
    }
    for (const TextSlice whole = piece.slice; piece.slice.start < whole.end;
         piece.slice = whole.part(piece.slice.end, whole.end)) {
      piece.slice = first_uniform_part(paragraph, piece.slice);
      pieces.push_back(piece);
    }
    if (pieces[index].slice.start == pieces[index].slice.end) {
      pieces.push_back(piece);
    }
  }
  pieces.erase(pieces.begin(), pieces.begin() + static_cast<std::ptrdiff_t>(count));
}

bool is_edge_of_formula(const Piece& piece) {
  return piece.form == Piece::Form::Control &&
         piece.source->content.get(inline_layout::subject).is(equation::element);
}

void part_cjk_from_latin(Paragraph& paragraph) {
  ShapedGlyph* previous = nullptr;
  ScriptShift::Level previous_level = ScriptShift::Level::None;
  ShapedGlyph formula{.character = 'x'};
  for (const Piece& piece : paragraph.pieces) {
    if (is_edge_of_formula(piece) && mends::cjk_formulas.is_on(piece.source->styles)) {
      if (previous != nullptr) {
        part_scripts(*previous, formula, false);
      }
      previous = &formula;
      previous_level = ScriptShift::Level::None;
      continue;
    }
    if (!piece.is_text()) {
      previous = piece.form == Piece::Form::Tag ? previous : nullptr;
      continue;
    }
    if (std::exchange(previous_level, piece.slice.style->shift.level) !=
        piece.slice.style->shift.level) {
      previous = nullptr;
    }
    for (ShapedGlyph& glyph :
         std::span(paragraph.glyphs).subspan(piece.first, piece.last - piece.first)) {
      if (previous != nullptr && std::max(previous->character, glyph.character) >= first_cjk_mark) {
        part_scripts(*previous, glyph, switches::even_cjk_latin_gaps.is_on(piece.source->styles));
      }
      previous = &glyph;
    }
  }
}

} // namespace

void shape_pieces(Shaper& shaper, Paragraph& paragraph) {
  if (paragraph.is_rtl() ? !paragraph.text.empty()
                         : !paragraph.is_ascii && has_right_to_left(paragraph.text)) {
    resolve_levels(paragraph);
  }
  split_pieces(paragraph);
  for (Piece& piece : paragraph.pieces) {
    if (piece.is_text()) {
      piece.first = static_cast<std::uint32_t>(paragraph.glyphs.size());
      at(piece.source->content.span(),
         [&] { shaper.shape(paragraph.text, piece.slice, paragraph.glyphs); });
      piece.last = static_cast<std::uint32_t>(paragraph.glyphs.size());
    }
  }
  if (!paragraph.is_ascii && paragraph.settings.style->cjk_latin_spacing) {
    part_cjk_from_latin(paragraph);
  }
}

std::vector<std::int32_t> visual_order(std::span<const std::uint8_t> levels) {
  std::vector<std::int32_t> order(levels.size());
  ubidi_reorderVisual(levels.data(), static_cast<std::int32_t>(levels.size()), order.data());
  return order;
}

} // namespace quoin::plugins
