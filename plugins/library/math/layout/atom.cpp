#include "layout/atom.h"

namespace quoin::plugins {
namespace {

using AssemblyPart = MathFont::Construction::Part;

constexpr std::size_t most_part_repeats = 1024;

bool is_integral(char32_t character) {
  return (character >= U'∫' && character <= U'∳') || (character >= U'⨋' && character <= U'⨜');
}

Em largest_overlap(const AssemblyPart& part, const AssemblyPart& next) {
  return part.end_connector.min(next.start_connector);
}

/// The parts of a stretched glyph.
struct Assembly {
  std::vector<AssemblyPart> parts;
  /// With the largest overlaps, and what giving those up would add.
  Em length;
  Em slack;

  Assembly(const MathFont::Construction& construction, std::size_t repeats) {
    for (const AssemblyPart& part : construction.parts) {
      parts.insert(parts.end(), part.repeats ? repeats : 1, part);
    }
    for (std::size_t index = 0; index < parts.size(); ++index) {
      const Em overlap = index > 0 ? largest_overlap(parts[index - 1], parts[index]) : Em();
      length += parts[index].length - overlap;
      slack += (overlap - construction.least_overlap).max(Em());
    }
  }
};

} // namespace

Atom Atom::of(Form form, Abs width) {
  Atom atom;
  atom.form = form;
  atom.kind = form == Form::AlignPoint || form == Form::Tag ? MathClass::Special : MathClass::Space;
  atom.is_transparent = form == Form::Tag;
  atom.width = width;
  atom.top_anchor = width / 2;
  atom.bottom_anchor = width / 2;
  return atom;
}

Atom Atom::of(Frame frame, const MathStyle& style) {
  Atom atom = of(Form::Frame, frame.width());
  atom.kind = style.forced_class.value_or(MathClass::Normal);
  atom.is_script = style.level > 0;
  atom.height = frame.height();
  atom.ascent = frame.ascent();
  atom.font_size = style.size;
  atom.frame = std::move(frame);
  style.modifiers.apply(atom.frame);
  return atom;
}

Atom Atom::of(const ShapedCluster& shaped, std::string_view text, Span span,
              const MathStyle& style) {
  std::size_t offset = 0;
  const char32_t first = decode_next(text, offset);
  const MathClass own_kind = math_class(first).value_or(MathClass::Normal);
  Atom atom = of(Form::Glyph);
  atom.kind = style.forced_class.value_or(own_kind);
  atom.limits = own_kind == MathClass::Relation                       ? Limits::Always
                : own_kind == MathClass::Large && !is_integral(first) ? Limits::InDisplay
                                                                      : Limits::Never;
  atom.is_script = style.level > 0;
  atom.font_size = style.size;
  atom.character = {.font = shaped.font,
                    .look = style.look(shaped.font->font()),
                    .text = text,
                    .glyphs = shaped.glyphs,
                    .baseline_shift = style.baseline,
                    .modifiers = style.modifiers};
  for (Glyph& glyph : atom.character.glyphs) {
    glyph.span = span;
  }
  atom.character.original = atom.character.glyphs.front();
  atom.character.stretchable = shaped.stretchable.value_or(atom.character.original.id);
  atom.measure_glyphs();
  return atom;
}

/// A glyph's width takes in its italics correction, unless it is an extended shape.
void Atom::measure_glyphs() {
  const MathFont::GlyphMetrics first = character.font->metrics(character.glyphs.front().id);
  Em advance;
  Em above = first.ascent;
  Em below = first.descent;
  for (const Glyph& glyph : character.glyphs) {
    advance += glyph.x_advance;
  }
  for (const Glyph& glyph : std::span(character.glyphs).subspan(1)) {
    above.raise_to(character.font->metrics(glyph.id).ascent + glyph.y_offset);
    below.raise_to(character.font->metrics(glyph.id).descent - glyph.y_offset);
  }
  const Em added = first.is_extended ? Em() : first.italics_correction;
  character.glyphs.back().x_advance += added;
  is_text_like = !first.is_extended;
  width = (advance + added).at(font_size);
  height = (above + below).at(font_size);
  ascent = above.at(font_size);
  italics_correction = first.italics_correction.at(font_size);
  top_anchor = first.accent_anchor.value_or((advance + first.italics_correction) / 2).at(font_size);
  bottom_anchor = (advance - first.italics_correction).at(font_size) / 2;
  character.origin = ascent;
}

void Atom::stand_in_for(const Atom& inner) {
  kind = inner.kind;
  is_text_like = inner.is_text_like;
  italics_correction = inner.italics_correction;
}

bool Atom::can_stretch(Axis axis) const {
  return form == Form::Glyph && !character.font->construction(character.stretchable, axis).empty();
}

void Atom::stretch(Axis axis, Abs target, Abs shortfall) {
  if (form != Form::Glyph) {
    return;
  }
  const MathFont::Construction construction =
      character.font->construction(character.stretchable, axis);
  if (construction.empty()) {
    return;
  }
  character.target = target;
  character.glyphs = {character.original};
  measure_glyphs();
  const Abs enough = target - shortfall;
  if (enough <= (axis == Axis::Y ? height : is_text_like ? width - italics_correction : width)) {
    return;
  }
  const auto& variants = construction.variants;
  const auto variant = std::ranges::find_if(
      variants, [&](const auto& candidate) { return enough <= candidate.length.at(font_size); });
  if (variant == variants.end() && !construction.parts.empty()) {
    assemble(construction, axis, Em::of(target, font_size));
    return;
  }
  Glyph& glyph = character.glyphs.front();
  glyph = character.original;
  glyph.id = (variant != variants.end() ? *variant : variants.back()).glyph;
  glyph.x_advance = character.font->metrics(glyph.id).advance;
  glyph.x_offset = glyph.y_offset = Em();
  measure_glyphs();
}

void Atom::assemble(const MathFont::Construction& construction, Axis axis, Em target) {
  Assembly assembly(construction, 0);
  for (std::size_t repeats = 1;
       repeats <= most_part_repeats && assembly.length + assembly.slack < target; ++repeats) {
    assembly = Assembly(construction, repeats);
  }
  const double spread =
      assembly.length < target ? std::min((target - assembly.length) / assembly.slack, 1.0) : 0;
  const std::vector<AssemblyPart>& parts = assembly.parts;
  Em pen;
  Em across;
  Em above(-std::numeric_limits<double>::max());
  Em below = above;
  character.glyphs.clear();
  for (std::size_t index = 0; index < parts.size(); ++index) {
    const MathFont::GlyphMetrics metrics = character.font->metrics(parts[index].glyph);
    Em advance = parts[index].length;
    if (index + 1 < parts.size()) {
      const Em overlap = largest_overlap(parts[index], parts[index + 1]);
      advance += spread * (overlap - construction.least_overlap) - overlap;
    }
    Glyph& glyph = character.glyphs.emplace_back(character.original);
    glyph.id = parts[index].glyph;
    glyph.x_offset = Em();
    glyph.x_advance = axis == Axis::X ? advance : Em();
    glyph.y_offset = axis == Axis::X ? Em() : pen + metrics.descent;
    pen += advance;
    across.raise_to(metrics.advance);
    above.raise_to(metrics.ascent);
    below.raise_to(metrics.descent);
  }
  const Abs length = (assembly.length + spread * assembly.slack).at(font_size);
  width = axis == Axis::X ? length : across.at(font_size);
  height = axis == Axis::X ? (above + below).at(font_size) : length;
  ascent = axis == Axis::X ? above.at(font_size) : length;
  if (axis == Axis::X) {
    top_anchor = bottom_anchor = length / 2;
  }
  italics_correction = construction.italics_correction.at(font_size);
  is_text_like = false;
  character.origin = ascent;
}

void Atom::center_on_axis() {
  if (form == Form::Glyph) {
    ascent = height / 2 + character.font->constant(HB_OT_MATH_CONSTANT_AXIS_HEIGHT).at(font_size);
  }
}

Abs Atom::kerning(hb_ot_math_kern_t corner, Abs at_height) const {
  if (form != Form::Glyph) {
    return {};
  }
  const bool is_upright_stack =
      character.glyphs.size() > 1 && character.glyphs.front().x_advance.is_zero();
  const bool is_top = corner == HB_OT_MATH_KERN_TOP_LEFT || corner == HB_OT_MATH_KERN_TOP_RIGHT;
  const bool is_right =
      corner == HB_OT_MATH_KERN_TOP_RIGHT || corner == HB_OT_MATH_KERN_BOTTOM_RIGHT;
  const Glyph& nearest =
      (is_upright_stack ? is_top : is_right) ? character.glyphs.back() : character.glyphs.front();
  return character.font->kerning(nearest.id, corner, Em::of(at_height, font_size)).at(font_size);
}

void Atom::draw(Frame& target, Point position) && {
  if (form == Form::Glyph && !character.modifiers.link && !character.modifiers.hidden) {
    position.y += character.origin + character.baseline_shift;
    target.push(position,
                TextRun::make(std::move(character.look), character.text, character.glyphs));
  } else if (form == Form::Glyph || !frame.empty()) {
    target.push_frame(position, std::move(*this).into_frame());
  }
}

Frame Atom::into_frame() && {
  if (form == Form::Frame || form == Form::Tag) {
    return std::move(frame);
  }
  Frame own = Frame::soft({width, height});
  own.set_baseline(ascent);
  if (form == Form::Glyph) {
    own.push({Abs(), character.origin + character.baseline_shift},
             TextRun::make(std::move(character.look), character.text, character.glyphs));
    character.modifiers.apply(own);
  }
  return own;
}

} // namespace quoin::plugins
