#pragma once

#include <quoin/library/grid.h>

/// What other plugins put into a document for the PDF exporter.
namespace quoin {

/// What `pdf.header-cell` and `pdf.data-cell` make of a cell, whichever section it is in.
enum class CellPurpose : std::uint8_t { ColumnHeader, RowHeader, HeaderOfBoth, Data };
/// On a `table.cell`, and on the `cell_mark` around it.
inline constexpr Field<CellPurpose> cell_purpose{table_cell::element, "#purpose"};
inline constexpr Field<std::optional<Str>> table_summary{table::element, "#summary"};

/// Standards that the document asks for.
namespace pdf_standard {
inline constexpr Name element{"quoin.pdf-standard"};
inline constexpr Field<Array> names{element, "names"};
} // namespace pdf_standard

/// Properties of one schema, for the XMP packet.
namespace xmp_schema {
inline constexpr Name element{"quoin.xmp"};
inline constexpr Field<Str> prefix{element, "prefix"};
inline constexpr Field<Str> uri{element, "namespace"};
inline constexpr Field<Dict> properties{element, "properties"};
inline constexpr Field<std::optional<Str>> description{element, "description"};

struct Property {
  std::string name;
  /// As XMP names it, such as `Text` or `seq Text`.
  std::string type;
  std::string description;
  /// Exactly one, unless the type is a sequence.
  std::vector<std::string> values;
  Hash hash() const { return hash_all(name, type, description, values); }
};
/// `properties`, checked.
inline constexpr Field<std::vector<Property>> checked{element, "#checked"};
} // namespace xmp_schema

} // namespace quoin
