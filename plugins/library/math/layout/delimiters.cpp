#include "layout/formula.h"

namespace quoin::plugins {
namespace {

/// The body of `lr`, less the `lr` that the syntax puts around any pair of delimiters.
Content enclosed_content(const Job& job) {
  Content body = job.body();
  if (switches::delimiters_sized_by_content.is_on(job.styles)) {
    while (body.is(equation::element) || body.is(lr::element)) {
      body = body.get(math_fields::body);
    }
    return body;
  }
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
  const RelAbs size = job.styles.resolve(job.get(math_fields::size));
  const bool by_content = switches::delimiters_sized_by_content.is_on(job.styles);
  const auto is_outer = [&](const Atom& atom) {
    const bool is_alone = by_content && inner.size() == 1;
    return (&atom == &inner.front() || &atom == &inner.back()) && !atom.is_enclosed &&
           (is_alone || is_delimiter(atom));
  };
  Abs reach;
  for (Atom& atom : inner) {
    if (by_content && is_outer(atom)) {
      continue;
    }
    // As in Typst, a middle delimiter counts as content, at the size that it would have alone.
    if (by_content && atom.character.awaits_stretch) {
      grow_delimiter(atom, size.relative_to(atom.height));
    }
    const Abs axis = job.formula.constants(atom, job.styles)[HB_OT_MATH_CONSTANT_AXIS_HEIGHT];
    reach.raise_to(
        by_content && !atom.is_drawn() ? Abs() : (atom.ascent - axis).max(atom.descent() + axis));
  }
  for (Atom& atom : inner) {
    const bool is_first = &atom == &inner.front();
    const bool is_last = &atom == &inner.back();
    if (std::exchange(atom.character.awaits_stretch, false) || is_outer(atom)) {
      grow_delimiter(atom, size.relative_to(2 * reach));
    }
    if (is_outer(atom) && is_first != is_last) {
      atom.kind = is_first ? MathClass::Opening : MathClass::Closing;
    }
  }
  for (Atom& atom : atoms) {
    const bool touches_delimiter =
        inner.size() > 1 &&
        ((&atom == &inner[1] && inner.front().kind == MathClass::Opening) ||
         (&atom == &inner[inner.size() - 2] && inner.back().kind == MathClass::Closing));
    if (!atom.is_weak || !touches_delimiter) {
      job.push(std::move(atom)).is_enclosed = by_content;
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
  const std::optional<Abs> asked =
      switches::stretches_compose.is_on(job.styles) ? atom.character.target : std::nullopt;
  atom.character.request = size;
  if (is_wide && is_tall) {
    job.formula.engine.warn(atom.character.original.span,
                            "the font can stretch this glyph both ways, so it was left as it is");
  } else if (is_wide) {
    atom.stretch(Axis::X, size.relative_to(asked.value_or(atom.width)));
  } else if (is_tall) {
    atom.stretch(Axis::Y, size.relative_to(asked.value_or(atom.height)));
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
