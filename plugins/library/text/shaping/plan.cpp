// Shaping by words. A word is shaped once, between the spaces that surround it, so that kerning
// against a space is kept: the space after it belongs to the word, and what the word does to the
// space before it is added there. That equals shaping the whole text unless one of the font's rules
// looks across a space, which is checked once for each plan.
#include "shaping/plan.h"

#include "characters.h"

#include <hb-ot.h>
#include <quoin/limits.h>

namespace quoin::plugins {
namespace {

constexpr std::size_t longest_cached_word = 250;
constexpr std::size_t most_cached_words = 1 << 17;

/// The lookups of `features`, a list that ends in zero, for all scripts and languages.
OwnedSet find_lookups(hb_face_t* face, hb_tag_t table, const hb_tag_t* features) {
  OwnedSet lookups(hb_set_create());
  hb_ot_layout_collect_lookups(face, table, nullptr, nullptr, features, lookups.get());
  return lookups;
}

void collect_glyphs(hb_face_t* face, hb_tag_t table, const hb_tag_t* features, hb_set_t* context,
                    hb_set_t* input) {
  const OwnedSet lookups = find_lookups(face, table, features);
  for (hb_codepoint_t lookup = HB_SET_VALUE_INVALID; hb_set_next(lookups.get(), &lookup) != 0;) {
    hb_ot_layout_lookup_collect_glyphs(face, table, lookup, context, input, context, nullptr);
  }
}

/// HarfBuzz takes time by the square of the marks on one letter, and does not count that as work.
void check_marks(std::string_view text) {

  std::size_t marks = 0;
  for (std::size_t offset = 0; text.size() > 2 * limits::letter_marks && offset < text.size();) {
    marks = is_mark(decode_next(text, offset)) ? marks + 1 : 0;
    if (marks > limits::letter_marks) {
      throw Error(concat("a letter of this text has more than the limit of ", limits::letter_marks,
                         " marks"));
    }
  }
}

bool fits_in_word_glyph(const hb_glyph_position_t& position) {
  return std::max({std::abs(position.x_advance), std::abs(position.x_offset),
                   std::abs(position.y_offset)}) <= INT16_MAX;
}

} // namespace

ShapingPlan::ShapingPlan(hb_font_t* font, const Face& face, const TextSlice& slice)
    : font_(font), script_(slice.script), is_rtl_(slice.is_rtl),
      units_per_em_(face.font->metrics().units_per_em), buffer_(hb_buffer_create()) {
  const Locale& locale = slice.style->locale;
  const std::string language =
      concat(locale.language, locale.region.empty() ? "" : "-", locale.region);
  properties_.language = hb_language_from_string(language.c_str(), -1);
  properties_.script = hb_script_from_iso15924_tag(script_);
  properties_.direction = is_rtl_ ? HB_DIRECTION_RTL : HB_DIRECTION_LTR;
  for (const auto& [tag, value] : slice.style->features) {
    features_.push_back({tag, value, HB_FEATURE_GLOBAL_START, HB_FEATURE_GLOBAL_END});
  }
  if (face.script_feature != 0) {
    features_.push_back({face.script_feature, 1, HB_FEATURE_GLOBAL_START, HB_FEATURE_GLOBAL_END});
  }
  hb_font_get_nominal_glyph(font, ' ', &space_);
}

Hash ShapingPlan::key(const Face& face, const TextSlice& slice) {
  Hash key =
      hash_all(face.font, face.script_feature, slice.style->locale, slice.script, slice.is_rtl);
  for (const auto& [tag, value] : slice.style->features) {
    key = hash_all(key, tag, value);
  }
  return key;
}

void ShapingPlan::shape(std::string_view text, hb_buffer_t* buffer) const {
  check_marks(text);
  hb_buffer_clear_contents(buffer);
  hb_buffer_set_flags(buffer, HB_BUFFER_FLAG_REMOVE_DEFAULT_IGNORABLES);
  hb_buffer_set_segment_properties(buffer, &properties_);
  hb_buffer_add_utf8(buffer, text.data(), static_cast<int>(text.size()), 0, -1);
  // Unlike a plan that is run directly, this limits the work that a font's rules can cause.
  if (hb_shape_full(font_, buffer, features_.data(), static_cast<unsigned>(features_.size()),
                    nullptr) == 0 ||
      hb_buffer_allocation_successful(buffer) == 0) {
    throw Error("this text could not be shaped with its font")
        .hint("the font's file may be damaged");
  }
}

bool ShapingPlan::keeps_words_apart() const {
  const hb_script_t script = properties_.script;
  const bool is_simple = script_ == 0 || script == HB_SCRIPT_LATIN || script == HB_SCRIPT_GREEK ||
                         script == HB_SCRIPT_CYRILLIC;
  if (!is_simple || is_rtl_ || space_ == 0) {
    return false;
  }
  std::vector<hb_tag_t> tags;
  for (const char* tag : {"rvrn", "ltra", "ltrm", "ccmp", "locl", "rlig", "calt", "clig", "liga",
                          "rclt", "kern", "dist"}) {
    tags.push_back(open_type_tag(tag));
  }
  std::ranges::transform(features_, std::back_inserter(tags), &hb_feature_t::tag);
  tags.push_back(0);
  const OwnedSet involved(hb_set_create());
  collect_glyphs(hb_font_get_face(font_), HB_OT_TAG_GSUB, tags.data(), involved.get(),
                 involved.get());
  collect_glyphs(hb_font_get_face(font_), HB_OT_TAG_GPOS, tags.data(), involved.get(), nullptr);
  return hb_set_has(involved.get(), space_) == 0;
}

ShapingPlan::Word ShapingPlan::learn_word(std::string_view word, bool after_space) {
  shape(concat(after_space ? " " : "", word), buffer_.get());
  unsigned count = 0;
  const hb_glyph_info_t* infos = hb_buffer_get_glyph_infos(buffer_.get(), &count);
  const hb_glyph_position_t* positions = hb_buffer_get_glyph_positions(buffer_.get(), nullptr);
  const unsigned first = after_space ? 1 : 0;
  // A mark or an invisible character would join the cluster of a space next to it.
  if (count <= first || count > UINT16_MAX || infos[first].cluster != first ||
      (after_space && positions[0].x_offset != 0) ||
      (word.ends_with(' ') && infos[count - 1].cluster != first + word.size() - 1)) {
    return {};
  }
  const Word learned{
      static_cast<std::uint32_t>(word_glyphs_.size()), static_cast<std::uint16_t>(count - first),
      static_cast<std::int16_t>(
          after_space ? positions[0].x_advance - hb_font_get_glyph_h_advance(font_, space_) : 0)};
  for (unsigned index = first, next = first; index < count; ++index) {
    const hb_glyph_info_t& info = infos[index];
    const hb_glyph_position_t& position = positions[index];
    if (info.codepoint == 0 || !fits_in_word_glyph(position)) {
      word_glyphs_.resize(learned.first_glyph);
      return {};
    }
    while (next < count && infos[next].cluster == info.cluster) {
      ++next;
    }
    word_glyphs_.push_back(
        {static_cast<GlyphId>(info.codepoint), static_cast<std::int16_t>(position.x_advance),
         static_cast<std::int16_t>(position.x_offset), static_cast<std::int16_t>(position.y_offset),
         static_cast<std::uint8_t>(info.cluster - first),
         static_cast<std::uint8_t>(next < count ? infos[next].cluster - first : word.size()),
         (hb_glyph_info_get_glyph_flags(&info) & HB_GLYPH_FLAG_UNSAFE_TO_BREAK) == 0});
  }
  return learned;
}

bool ShapingPlan::append_word(std::string_view text, std::size_t start, std::size_t end,
                              bool after_space, const Face& face,
                              std::vector<ShapedGlyph>& output) {
  const std::string_view letters = text.substr(start, end - start);
  if (letters.size() > longest_cached_word) {
    return false;
  }
  const Hash key = hash_bytes(letters) + (after_space ? 1 : 0);
  const Word* known = words_.find(key);
  const Word word = known != nullptr ? *known : words_[key] = learn_word(letters, after_space);
  const double unit = 1 / units_per_em_;
  if (word.kerning != 0) {
    double& space = output.back().advance;
    space = (space * units_per_em_ + word.kerning) / units_per_em_;
  }
  for (const WordGlyph& glyph :
       std::span(word_glyphs_).subspan(word.first_glyph, word.glyph_count)) {
    std::size_t offset = glyph.start;
    // Written in place: copying a glyph that was just put together stalls the processor.
    ShapedGlyph& added = output.emplace_back();
    added.face = &face;
    added.advance = glyph.advance / units_per_em_;
    added.x_offset = static_cast<float>(glyph.x_offset * unit + face.indent.raw());
    added.y_offset = static_cast<float>(glyph.y_offset * unit);
    added.start = static_cast<std::uint32_t>(start + glyph.start);
    added.end = static_cast<std::uint32_t>(start + glyph.end);
    added.character = decode_next(letters, offset);
    added.id = glyph.id;
    added.is_safe_start = glyph.is_safe_start;
  }
  return word.glyph_count > 0;
}

bool ShapingPlan::shape_by_words(std::string_view text, const TextSlice& slice, const Face& face,
                                 std::vector<ShapedGlyph>& output) {
  if (!shapes_by_words_) {
    shapes_by_words_ = keeps_words_apart();
  }
  if (!*shapes_by_words_) {
    return false;
  }
  if (words_.size() >= most_cached_words) {
    words_.clear();
    word_glyphs_.clear();
  }
  const std::size_t old_size = output.size();
  for (std::size_t start = slice.start, end = start; start < slice.end; start = end) {
    while (end < slice.end && text[end] != ' ' && text[end] != '\n') {
      ++end;
    }
    end += end < slice.end && text[end] == ' ' ? 1 : 0;
    if (end == start) {
      ++end;
    } else if (!append_word(text, start, end, start > slice.start && text[start - 1] == ' ', face,
                            output)) {
      output.resize(old_size);
      return false;
    }
  }
  return true;
}

bool substitutes_all(hb_font_t* font, std::uint32_t feature, std::string_view text) {
  hb_face_t* face = hb_font_get_face(font);
  const std::array<hb_tag_t, 2> tags{feature, 0};
  const OwnedSet lookups = find_lookups(face, HB_OT_TAG_GSUB, tags.data());
  for (std::size_t offset = 0; offset < text.size();) {
    hb_codepoint_t glyph = 0;
    hb_font_get_nominal_glyph(font, decode_next(text, offset), &glyph);
    bool is_substituted = false;
    for (hb_codepoint_t lookup = HB_SET_VALUE_INVALID;
         !is_substituted && hb_set_next(lookups.get(), &lookup) != 0;) {
      is_substituted = hb_ot_layout_lookup_would_substitute(face, lookup, &glyph, 1, 0) != 0;
    }
    if (!is_substituted) {
      return false;
    }
  }
  return true;
}

} // namespace quoin::plugins
