#pragma once

#include "sources/database.h"

namespace quoin::plugins {

/// An entry as it is written. Its type and the names of its fields are in lower case.
struct BibtexEntry {
  struct Field {
    std::string name;
    /// TeX, with its abbreviations expanded and its spaces collapsed.
    std::string value;
    std::size_t offset = 0;
  };

  std::string type;
  std::string key;
  std::size_t offset = 0;
  std::vector<Field> fields;

  /// The first of these fields that is not empty.
  std::string_view get(std::initializer_list<std::string_view> names) const;
};

/// The entries of a `.bib` file, with what they inherit through `crossref` and `xdata`.
std::vector<BibtexEntry> read_bibtex_file(const SourceText& source);

} // namespace quoin::plugins
