#include "layout/formula.h"

namespace quoin::plugins {
namespace {

/// The body of `lr`, less the `lr` that the syntax puts around any pair of delimiters.
Content enclosed_content(const Job& job) {
  Content body = job.body();
  if (body.is(equation::element)) {
    body = body.get(equation::body);
  }
  return body.is(lr::element) && body.get(math_fields::size, job.styles) == Rel(Ratio(1))
             ? body.get(lr::body)
             : body;
}

std::span<Atom> without_transparent_ends(std::span<Atom> atoms) {
  while (!atoms.empty() && atoms.front().is_transparent) {
    atoms = atoms.subspan(1);
  }
  while (!atoms.empty() && atoms.back().is_transparent) {
    atoms = atoms.first(atoms.size() - 1);
  }
  return atoms;
}

void grow_delimiter(Atom& atom, Abs height) {
  if (atom.can_stretch(Axis::Y)) {
    atom.stretch(Axis::Y, height, delimiter_shortfall.at(atom.font_size));
    atom.center_on_axis();
  }
}

bool is_delimiter(const Atom& atom) {
  return atom.kind == MathClass::Opening || atom.kind == MathClass::Closing ||
         atom.kind == MathClass::Fence;
}

} // namespace

void layout_delimited(const Job& job) {
  Atoms atoms;
  job.formula.add(enclosed_content(job), job.styles, atoms);
  const std::span<Atom> inner = without_transparent_ends(atoms);
  Abs reach;
  for (const Atom& atom : inner) {
    const Abs axis = job.formula.constants(atom, job.styles)[HB_OT_MATH_CONSTANT_AXIS_HEIGHT];
    reach.raise_to((atom.ascent - axis).max(atom.descent() + axis));
  }
  const Abs height = job.styles.resolve(job.get(math_fields::size)).relative_to(2 * reach);
  for (Atom& atom : inner) {
    const bool is_first = &atom == &inner.front();
    const bool is_last = &atom == &inner.back();
    const bool is_outer = (is_first || is_last) && is_delimiter(atom);
    if (std::exchange(atom.character.awaits_stretch, false) || is_outer) {
      grow_delimiter(atom, height);
    }
    if (is_outer && is_first != is_last) {
      atom.kind = is_first ? MathClass::Opening : MathClass::Closing;
    }
  }
  for (Atom& atom : atoms) {
    const bool touches_delimiter =
        inner.size() > 1 &&
        ((&atom == &inner[1] && inner.front().kind == MathClass::Opening) ||
         (&atom == &inner[inner.size() - 2] && inner.back().kind == MathClass::Closing));
    if (!atom.is_weak || !touches_delimiter) {
      job.push(std::move(atom));
    }
  }
}

void layout_mid(const Job& job) {
  const std::size_t first = job.output.size();
  job.formula.add(job.body(), job.styles, job.output);
  for (Atom& atom : std::span(job.output).subspan(first)) {
    if (atom.form == Atom::Form::Glyph) {
      atom.character.awaits_stretch = true;
      atom.kind = MathClass::Relation;
    }
  }
}

void layout_stretch(const Job& job) {
  Atom& atom = job.push(job.formula.atom(job.body(), job.styles));
  const RelAbs size = job.styles.resolve(job.get(math_fields::size));
  const bool is_wide = atom.can_stretch(Axis::X);
  const bool is_tall = atom.can_stretch(Axis::Y);
  if (is_wide && is_tall) {
    job.formula.engine.warn(atom.character.original.span,
                            "the font can stretch this glyph both ways, so it was left as it is");
  } else if (is_wide) {
    atom.stretch(Axis::X, size.relative_to(atom.width));
  } else if (is_tall) {
    atom.stretch(Axis::Y, size.relative_to(atom.height));
    atom.center_on_axis();
  }
}

void add_delimiter(const Job& job, char32_t character, MathClass side, Abs height) {
  Atom& delimiter = job.push(job.formula.symbol(character, job.span(), job.styles));
  delimiter.stretch(Axis::Y, height, delimiter_shortfall.at(job.style.size));
  delimiter.center_on_axis();
  delimiter.kind = side;
}

} // namespace quoin::plugins
