// Atoms in rows. The spacing follows the table in chapter 18 of The TeXbook.
#include "layout/row.h"

#include <numeric>

namespace quoin::plugins {
namespace {

using AtomForm = Atom::Form;

bool keeps_spaces(const Atom& atom) {
  return atom.kind == MathClass::Fence ||
         (atom.keeps_spaces &&
          (atom.kind == MathClass::Normal || atom.kind == MathClass::Alphabetic));
}

/// `space` is the white space written between the two, if any.
std::optional<Abs> gap_between(const Atom& left, const Atom& right, std::optional<Abs> space) {
  using enum MathClass;
  const auto is_full_size = [](const Atom& atom, MathClass kind) {
    return atom.kind == kind && !atom.is_script;
  };
  if (right.kind == Punctuation) {
    return std::nullopt;
  }
  if (is_full_size(left, Punctuation)) {
    return thin_space.at(left.font_size);
  }
  if (left.kind == Opening || right.kind == Closing ||
      (left.kind == Relation && right.kind == Relation)) {
    return std::nullopt;
  }
  for (const auto& [kind, gap] : {std::pair{Relation, thick_space}, {Binary, medium_space}}) {
    if (is_full_size(left, kind) || is_full_size(right, kind)) {
      return gap.at((is_full_size(left, kind) ? left : right).font_size);
    }
  }
  if (left.kind == Large) {
    return right.kind == Opening || right.kind == Fence
               ? std::nullopt
               : std::optional(thin_space.at(left.font_size));
  }
  if (right.kind == Large) {
    return thin_space.at(right.font_size);
  }
  return keeps_spaces(left) || keeps_spaces(right) ? space : std::nullopt;
}

class AtomSpacer {
public:
  AtomSpacer(std::size_t count, const StyleChain& styles) : styles_(styles) {
    spaced_.reserve(count + count / 2);
  }

  void add(Atom atom) {
    if (atom.form == AtomForm::Space) {
      space_ = previous_ ? std::optional(atom.width) : std::nullopt;
      return;
    }
    if (atom.form == AtomForm::AlignPoint) {
      ++column_;
      last_point_ = spaced_.size();
    } else if (atom.form == AtomForm::Gap || atom.form == AtomForm::Linebreak) {
      column_ = atom.form == AtomForm::Linebreak ? 0 : column_;
      previous_.reset();
      space_.reset();
    } else if (atom.is_drawn() && !atom.is_transparent) {
      space_before(atom);
    }
    if (!atom.is_weak || (!spaced_.empty() && !spaced_.back().is_weak)) {
      spaced_.push_back(std::move(atom));
    } else if (!spaced_.empty()) {
      spaced_.back().width.raise_to(atom.width);
    }
  }

  Atoms finish() && {
    if (!spaced_.empty() && spaced_.back().is_weak) {
      spaced_.pop_back();
    }
    return std::move(spaced_);
  }

private:
  void space_before(Atom& atom) {
    using enum MathClass;
    if (previous_) {
      const Atom& left = spaced_[*previous_];
      // A sign is an operator where it follows an operand.
      if (atom.kind == Vary && (left.kind == Normal || left.kind == Alphabetic ||
                                left.kind == Closing || left.kind == Fence)) {
        atom.kind = Binary;
      }
      if (const std::optional<Abs> gap =
              gap_between(left, atom, std::exchange(space_, std::nullopt))) {
        spaced_.insert(spaced_.begin() + static_cast<std::ptrdiff_t>(place_of_gap(left, atom)),
                       Atom::of(AtomForm::Gap, *gap));
      }
    }
    previous_ = spaced_.size();
  }

  /// The gap before an operator goes with it across alignment points, but that of a binary one
  /// or a relation only as far as the column that starts its pair.
  std::size_t place_of_gap(const Atom& left, const Atom& right) const {
    using enum MathClass;
    const bool is_the_operators =
        (right.kind == Relation || right.kind == Binary || right.kind == Large) &&
        left.kind != Punctuation && left.kind != Relation &&
        (left.kind != Binary || right.kind == Relation);
    if (last_point_ > *previous_ && is_the_operators &&
        switches::operators_keep_their_space.is_on(styles_)) {
      return column_ % 2 == 1 && right.kind != Large ? last_point_ : last_point_ + 1;
    }
    return *previous_ + 1;
  }

  const StyleChain& styles_;
  Atoms spaced_;
  /// The alignment points of this row so far, and the index of the last.
  std::size_t column_ = 0;
  std::size_t last_point_ = 0;
  /// The atom that the next one is spaced from, and the white space since then.
  std::optional<std::size_t> previous_;
  std::optional<Abs> space_;
};

std::vector<Abs> cell_widths(std::span<const Atom> row) {
  std::vector<Abs> widths(1);
  for (const Atom& atom : row) {
    if (atom.form == AtomForm::AlignPoint) {
      widths.emplace_back();
    }
    widths.back() += atom.width;
  }
  return widths;
}

/// A frame as high as the atoms, without a width yet.
Frame empty_row_frame(std::span<const Atom> atoms) {
  std::optional<Abs> ascent;
  std::optional<Abs> descent;
  for (const Atom& atom : atoms) {
    if (atom.is_drawn() || atom.form == AtomForm::Gap) {
      ascent = ascent.value_or(atom.ascent).max(atom.ascent);
      descent = descent.value_or(atom.descent()).max(atom.descent());
    }
  }
  Frame frame = Frame::soft({Abs(), ascent.value_or(Abs()) + descent.value_or(Abs())});
  frame.set_baseline(ascent.value_or(Abs()));
  return frame;
}

std::vector<std::span<Atom>> rows_to_stack(std::span<Atom> atoms) {
  std::vector<std::span<Atom>> rows = split_rows(atoms);
  if (rows.back().empty()) {
    rows.pop_back();
  }
  return rows;
}

Abs row_gap(const StyleChain& styles) {
  constexpr Em script_leading(0.25);
  return styles.resolve(MathStyle::of(styles).level == 0 ? styles.get(par::leading)
                                                         : Length(script_leading));
}

bool allows_break(const Atom& atom, std::span<const Atom> following) {
  const MathClass next = following.empty() ? MathClass::Normal : following.front().kind;
  return next != MathClass::Closing &&
         (atom.kind == MathClass::Binary ||
          (atom.kind == MathClass::Relation && next != MathClass::Relation));
}

Abs widest_piece(std::span<const Atom> atoms) {
  Abs widest;
  Abs width;
  for (std::size_t index = 0; index < atoms.size(); ++index) {
    width += atoms[index].width;
    widest.raise_to(width);
    width = allows_break(atoms[index], atoms.subspan(index + 1)) ? Abs() : width;
  }
  return widest;
}

/// Unlike a row by itself, a piece of a paragraph always includes its baseline.
Frame frame_piece(std::span<Atom> atoms) {
  Frame frame = frame_row(atoms);
  const Abs descent = frame.descent().max(Abs());
  frame.translate({Abs(), (-frame.ascent()).max(Abs())});
  frame.set_size({frame.width(), frame.ascent() + descent});
  return frame;
}

} // namespace

Atoms space_atoms(Atoms atoms, const StyleChain& styles) {
  if (atoms.size() == 1 && atoms.front().is_drawn()) {
    return atoms;
  }
  AtomSpacer spacer(atoms.size(), styles);
  for (Atom& atom : atoms) {
    spacer.add(std::move(atom));
  }
  return std::move(spacer).finish();
}

bool has_linebreak(std::span<const Atom> atoms) {
  return std::ranges::find(atoms, AtomForm::Linebreak, &Atom::form) != atoms.end();
}

std::vector<std::span<Atom>> split_rows(std::span<Atom> atoms) {
  std::vector<std::span<Atom>> rows;
  for (auto start = atoms.begin();; ++start) {
    const auto end = std::ranges::find(start, atoms.end(), AtomForm::Linebreak, &Atom::form);
    rows.emplace_back(std::exchange(start, end), end);
    if (end == atoms.end()) {
      return rows;
    }
  }
}

AlignedColumns::AlignedColumns(std::span<const std::span<Atom>> rows, const StyleChain& styles) {
  // The widest of the rows before the first alignment point.
  Abs least;
  for (const std::span<Atom> row : rows) {
    const std::vector<Abs> cells = cell_widths(row);
    if (ends.empty() && cells.size() == 1) {
      least.raise_to(cells.front());
      continue;
    }
    ends.resize(std::max<std::size_t>(ends.size(), 1), least);
    ends.resize(std::max(ends.size(), cells.size()),
                switches::plain_rows_widen_one_column.is_on(styles) ? Abs() : least);
    for (std::size_t index = 0; index < cells.size(); ++index) {
      ends[index].raise_to(cells[index]);
    }
  }
  std::partial_sum(ends.begin(), ends.end(), ends.begin());
  width = ends.empty() ? least : ends.back();
}

Frame frame_row(std::span<Atom> atoms, const AlignedColumns& columns, ColumnPairing pairing) {
  Frame frame = empty_row_frame(atoms);
  const std::vector<Abs> cells = columns.ends.empty() ? std::vector<Abs>() : cell_widths(atoms);
  std::size_t column = 0;
  Abs x;
  const auto enter_column = [&] {
    if (column < cells.size()) {
      const bool is_flush_right = pairing == ColumnPairing::Alternating && column % 2 == 0;
      x = is_flush_right ? columns.ends[column] - cells[column]
          : column > 0   ? columns.ends[column - 1]
                         : Abs();
    }
    ++column;
  };
  enter_column();
  for (Atom& atom : atoms) {
    if (atom.form == AtomForm::AlignPoint) {
      enter_column();
    }
    const Point position{x, frame.baseline() - atom.ascent};
    x += atom.width;
    std::move(atom).draw(frame, position);
  }
  frame.set_size({x, frame.height()});
  return frame;
}

RowStack::RowStack(std::span<const std::span<Atom>> lines, FixedAlign align, Abs gap,
                   const StyleChain& styles) {
  const AlignedColumns columns(lines, styles);
  for (const std::span<Atom> line : lines) {
    Frame frame = frame_row(line, columns);
    const Point at{columns.ends.empty() ? position(align, columns.width - frame.width()) : Abs(),
                   rows.empty() ? Abs() : size.y + gap};
    size = {size.x.max(frame.width()), at.y + frame.height()};
    rows.push_back({std::move(frame), at});
  }
}

RowStack::RowStack(std::span<Atom> atoms, const StyleChain& styles)
    : RowStack(rows_to_stack(atoms), styles.resolve(styles.get(align::alignment)).x,
               row_gap(styles), styles) {}

Frame RowStack::into_frame() && {
  Frame frame = Frame::soft(size);
  for (Row& row : rows) {
    frame.push_frame(row.position, std::move(row.frame));
  }
  return frame;
}

Frame frame_atoms(std::span<Atom> atoms, const StyleChain& styles) {
  return has_linebreak(atoms) ? RowStack(atoms, styles).into_frame() : frame_row(atoms);
}

Atom merge_atoms(Atoms atoms, const StyleChain& styles) {
  if (atoms.size() == 1) {
    return std::move(atoms.front());
  }
  const bool is_text_like = std::ranges::all_of(
      atoms, [](const Atom& atom) { return atom.is_text_like || !atom.is_drawn(); });
  Atom merged = Atom::of(frame_atoms(atoms, styles), MathStyle::of(styles));
  merged.is_text_like = is_text_like;
  return merged;
}

std::vector<InlinePiece> cut_for_paragraph(std::span<Atom> atoms, Abs line_width,
                                           const StyleChain& styles) {
  const bool breaks_at_commas =
      !line_width.fits(widest_piece(atoms)) && mends::long_formulas.is_on(styles);
  std::vector<InlinePiece> pieces;
  std::size_t start = 0;
  for (std::size_t end = 1; end <= atoms.size(); ++end) {
    if (end < atoms.size() && !allows_break(atoms[end - 1], atoms.subspan(end)) &&
        !(breaks_at_commas && atoms[end - 1].kind == MathClass::Punctuation &&
          atoms[end].form == AtomForm::Gap)) {
      continue;
    }
    pieces.emplace_back(frame_piece(atoms.subspan(start, end - start)));
    if (end < atoms.size() && atoms[end].form != AtomForm::Gap) {
      pieces.emplace_back(InlineSpace{Abs(), true});
    }
    for (; end < atoms.size() && atoms[end].form == AtomForm::Gap; ++end) {
      pieces.emplace_back(InlineSpace{atoms[end].width, true});
    }
    start = end;
  }
  return pieces;
}

} // namespace quoin::plugins
