#pragma once

#include "cli/options.h"

namespace quoin::cli {

/// The records of a batch's data, without blank ones.
struct Rows {
  struct Row {
    /// Where it starts in the file, from 1.
    std::size_t line = 0;
    /// A text for each column, or the one JSON value.
    std::vector<std::string> fields;
    /// Why it cannot be used, if so.
    std::string fault;
  };
  /// Whether the template or the output's name seems to ask for a column of this name.
  using IsWanted = std::function<bool(std::string_view)>;

  /// Throws if the file as a whole cannot be read.
  static Rows read(const Options& options, const IsWanted& is_wanted);

  /// What messages call the file.
  std::string name;
  bool is_json = false;
  std::vector<std::string> columns;
  std::vector<Row> rows;
  std::size_t header_line = 0;
  /// What was guessed, for the user to check.
  std::vector<std::string> notes;
};

} // namespace quoin::cli
