#pragma once

#include <deque>
#include <string>
#include <string_view>
#include <vector>

namespace quoin {

/// Reads RFC 4180 leniently: any line ending, empty lines skipped, and a quotation mark special
/// only at the start of a field.
class CsvScanner {
public:
  struct Record {
    /// In the text.
    std::size_t start = 0;
    std::size_t end = 0;
    std::vector<std::string_view> fields;
    /// A quoted field never ends, or runs over a line's end and then on after its closing mark,
    /// which is what a forgotten mark looks like.
    bool is_torn = false;
  };

  CsvScanner(std::string_view text, char delimiter) : text_(text), delimiter_(delimiter) {}

  /// Null at the end. The record is valid until the next call.
  const Record* next();
  /// Ends the last record with its first line.
  void resume_after_first_line();

private:
  bool skip(char wanted);
  std::string_view unquoted_field();
  std::string_view quoted_field();

  std::string_view text_;
  char delimiter_;
  std::size_t offset_ = 0;
  Record record_;
  std::deque<std::string> unescaped_;
};

} // namespace quoin
