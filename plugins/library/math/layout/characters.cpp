#include "layout/formula.h"

namespace quoin::plugins {
namespace {

std::string styled_letters(std::string_view text, const LetterStyle& letters) {
  std::string result;
  for (std::size_t offset = 0; offset < text.size();) {
    letters.append(result, decode_next(text, offset));
  }
  return result;
}

bool has_dotless_forms(const MathFont& font) {
  hb_face_t* face = hb_font_get_face(font.harfbuzz());
  unsigned count = hb_ot_layout_table_get_feature_tags(face, HB_OT_TAG_GSUB, 0, nullptr, nullptr);
  std::vector<hb_tag_t> tags(count);
  hb_ot_layout_table_get_feature_tags(face, HB_OT_TAG_GSUB, 0, &count, tags.data());
  return std::ranges::find(tags, HB_TAG('d', 't', 'l', 's')) != tags.end();
}

/// Unicode has few styles of dotless letters, so the font's feature makes them where it can.
std::optional<Atom> symbol_glyph(const Job& job, std::string_view cluster) {
  if ((cluster == "ı" || cluster == "ȷ") && has_dotless_forms(job.formula.font())) {
    return job.formula.glyph(styled_letters(cluster == "ı" ? "i" : "j", job.style.letters),
                             job.span(), with_feature(job.styles, "dtls"));
  }
  return job.formula.glyph(styled_letters(cluster, job.style.letters), job.span(), job.styles);
}

Atom number_atom(const Job& job, std::string_view digits, const LetterStyle& letters) {
  Atoms glyphs;
  for (std::size_t index = 0; index < digits.size(); ++index) {
    if (std::optional<Atom> glyph = job.formula.glyph(
            styled_letters(digits.substr(index, 1), letters), job.span(), job.styles)) {
      glyphs.push_back(*std::move(glyph));
    }
  }
  glyphs = space_atoms(std::move(glyphs), job.styles);
  return Atom::of(frame_row(glyphs), job.style);
}

Atom words_atom(const Job& job, std::string_view words, const LetterStyle& letters) {
  constexpr Id key("quoin.math.ink-edges");
  const StyleChain styles = job.styles.with(job.styles.derive<Styles>(key, [&] {
    Styles own = Styles(text::top_edge, "bounds").set(text::bottom_edge, "bounds");
    return switches::no_overhang_in_formulas.is_on(job.styles) ? own.set(text::overhang, false)
                                                               : own;
  }));
  Formula& formula = job.formula;
  LocatorSequence locators(formula.locators.next(job.span()));
  const Realized child{Content::text(styled_letters(words, letters), job.span()), styles};
  Fragment lines = formula.engine.library().service<ParagraphLayouter>().layout_inline(
      formula.engine, std::span(&child, 1), locators, styles, {Abs::infinity(), Abs::infinity()},
      false);
  Atom atom = Atom::of(std::move(lines.front()), job.style);
  atom.kind = MathClass::Alphabetic;
  atom.keeps_spaces = true;
  return atom;
}

bool is_number(std::string_view line, const StyleChain& styles) {
  const auto points = static_cast<std::size_t>(std::ranges::count(line, '.'));
  return line.find_first_not_of("0123456789.") == std::string_view::npos &&
         (!switches::strict_numbers_in_strings.is_on(styles) || (points <= 1 && line != "."));
}

/// Text is upright unless it is asked to be italic.
Atom line_atom(const Job& job, std::string_view line) {
  LetterStyle letters = job.style.letters;
  letters.is_italic = letters.is_italic.value_or(false);
  Atom atom = is_number(line, job.styles) ? number_atom(job, line, letters)
                                          : words_atom(job, line, letters);
  atom.is_text_like = true;
  return atom;
}

/// Gives a glyph the height of its class: a large operator is larger in a display.
void size_by_class(const Job& job, Atom& glyph) {
  const bool is_enlarged = glyph.kind == MathClass::Large && job.style.is_display;
  if (is_enlarged || glyph.character.target) {
    const Abs usual = is_enlarged
                          ? job.formula.constants(
                                glyph, job.styles)[HB_OT_MATH_CONSTANT_DISPLAY_OPERATOR_MIN_HEIGHT]
                          : Abs();
    glyph.stretch(Axis::Y, glyph.character.request.value_or(Ratio(1)).relative_to(usual));
  }
  glyph.center_on_axis();
}

} // namespace

void layout_symbol(const Job& job) {
  const Str characters = job.element.get(symbol::text);
  for (std::size_t start = 0, end = 0; start < characters.size(); start = end) {
    end = next_cluster(characters, start);
    std::optional<Atom> glyph = symbol_glyph(job, characters.view().substr(start, end - start));
    if (glyph && glyph->kind == MathClass::Large) {
      size_by_class(job, *glyph);
    }
    if (glyph) {
      job.push(*std::move(glyph));
    }
  }
}

void layout_text(const Job& job) {
  const Str characters = job.element.get(text::characters);
  const std::string_view text = characters;
  Atoms lines;
  std::size_t start = 0;
  for (std::size_t offset = 0, next = 0; offset < text.size(); offset = next) {
    if (!is_newline(decode_next(text, next))) {
      continue;
    }
    if (offset > start) {
      lines.push_back(line_atom(job, text.substr(start, offset - start)));
    }
    lines.push_back(Atom::of(Atom::Form::Linebreak));
    start = next;
  }
  if (lines.empty() &&
      (!text.empty() || !switches::single_line_strings_on_baseline.is_on(job.styles))) {
    job.push(line_atom(job, text));
    return;
  }
  if (start < text.size()) {
    lines.push_back(line_atom(job, text.substr(start)));
  }
  if (lines.size() == 2 && lines.front().is_drawn() &&
      switches::single_line_strings_on_baseline.is_on(job.styles)) {
    job.push(std::move(lines.front()).into_frame());
    return;
  }
  Frame frame = frame_atoms(lines, job.styles);
  frame.set_baseline(frame.height() / 2 +
                     job.formula.constants(job.styles)[HB_OT_MATH_CONSTANT_AXIS_HEIGHT]);
  job.push(std::move(frame));
}

void layout_class(const Job& job) {
  const NamedClass name = job.element.get(math_fields::class_name);
  const bool is_whole = switches::class_of_whole_body.is_on(job.styles);
  Atom& atom = job.push(job.formula.atom(
      job.body(), is_whole ? job.styles : job.styles.with(math_fields::forced_class, name)));
  if (atom.is_drawn()) {
    const bool was_large = std::exchange(atom.kind, to_math_class(name)) == MathClass::Large;
    if (is_whole && was_large != (name == NamedClass::Large) &&
        (!atom.character.request || (!was_large && job.style.is_display))) {
      size_by_class(job, atom);
    }
    atom.limits = name == NamedClass::Large      ? Limits::InDisplay
                  : name == NamedClass::Relation ? Limits::Always
                                                 : Limits::Never;
  }
}

void layout_operator(const Job& job) {
  Atom word = job.formula.atom(job.element.get(math_fields::op_text), job.styles);
  Atom& atom = job.push(Atom(word).into_frame());
  atom.stand_in_for(word);
  atom.top_anchor = word.top_anchor;
  atom.bottom_anchor = word.bottom_anchor;
  atom.kind = MathClass::Large;
  atom.limits = job.get(math_fields::op_limits) ? Limits::InDisplay : Limits::Never;
}

} // namespace quoin::plugins
