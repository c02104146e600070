#pragma once

#include "layout/atom.h"

namespace quoin::plugins {

/// Puts the spacing that their classes call for between neighbouring atoms, and drops the white
/// space and weak gaps that do not count.
Atoms space_atoms(Atoms atoms, const StyleChain& styles);

bool has_linebreak(std::span<const Atom> atoms);
/// The stretches between line breaks.
std::vector<std::span<Atom>> split_rows(std::span<Atom> atoms);

/// Where the columns that alignment points part some rows into end.
struct AlignedColumns {
  /// Empty if there is no alignment point.
  std::vector<Abs> ends;
  Abs width;

  AlignedColumns() = default;
  AlignedColumns(std::span<const std::span<Atom>> rows, const StyleChain& styles);
};

/// Whether every other column, from the first on, is flush right, so that pairs of columns meet.
enum class ColumnPairing : std::uint8_t { Alternating, AllLeft };

/// Uses up the atoms.
Frame frame_row(std::span<Atom> atoms, const AlignedColumns& columns = {},
                ColumnPairing pairing = ColumnPairing::Alternating);

/// Rows at their places, one below the other.
struct RowStack {
  struct Row {
    Frame frame;
    Point position;
  };

  std::vector<Row> rows;
  Size size;

  RowStack() = default;
  /// Uses up the atoms. Rows without alignment points are aligned by `align`.
  RowStack(std::span<const std::span<Atom>> lines, FixedAlign align, Abs gap,
           const StyleChain& styles);
  /// The rows of spaced atoms, with the alignment and leading of the styles.
  RowStack(std::span<Atom> atoms, const StyleChain& styles);

  Frame into_frame() &&;
};

/// One frame of spaced atoms, in however many rows they make.
Frame frame_atoms(std::span<Atom> atoms, const StyleChain& styles);
/// Makes spaced atoms one. A single atom stays as it is.
Atom merge_atoms(Atoms atoms, const StyleChain& styles);
/// Cuts a row after its binary operators and relations, where a line of text may break.
std::vector<InlinePiece> cut_for_paragraph(std::span<Atom> atoms, Abs line_width,
                                           const StyleChain& styles);

} // namespace quoin::plugins
