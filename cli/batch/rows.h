#pragma once

#include <string>
#include <vector>

namespace quoin::cli {

/// The records of a CSV or JSON Lines file, without blank ones.
struct Rows {
  struct Row {
    /// Where it starts in the file, from 1.
    std::size_t line = 0;
    /// A text for each column, or the one line of JSON.
    std::vector<std::string> fields;
    /// Why it cannot be used, if so.
    std::string fault;
  };

  /// Throws if the file as a whole cannot be read.
  static Rows read(const std::string& path);

  bool is_json = false;
  std::vector<std::string> columns;
  std::vector<Row> rows;
  /// The first line of what stands above a CSV file's header; 0 if nothing does.
  std::size_t title_line = 0;
  std::size_t header_line = 0;
};

} // namespace quoin::cli
