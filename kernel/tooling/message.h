#pragma once

#include <quoin/error.h>

#include <optional>

namespace quoin {

class Files;

/// A range of a file. Lines and columns count from 1, and columns count characters.
struct Place {
  std::string file;
  std::size_t line = 1;
  std::size_t column = 1;
  /// Just past the range.
  std::size_t end_line = 1;
  std::size_t end_column = 1;
  /// The text of the first line.
  std::string excerpt;
};

/// A diagnostic as plain data, which stays true when files change.
struct Message {
  struct Step {
    std::string text;
    Place place;
  };

  Severity severity = Severity::Error;
  std::string text;
  std::optional<Place> place;
  std::vector<std::string> hints;
  std::vector<Step> trace;
};

/// Nothing for a span that points nowhere.
std::optional<Place> find_place(const Files& files, Span span);
Message to_message(const Files& files, const Diagnostic& diagnostic);

QUOIN_API std::string valid_text(std::string_view text);
/// In double quotes, as JSON writes it.
QUOIN_API std::string json_text(std::string_view text);

} // namespace quoin
