#include "formats.h"

#include <quoin/helpers/csv.h>
#include <quoin/operators.h>

namespace quoin::plugins {
namespace {

class CsvRows {
public:
  CsvRows(std::string_view text, char delimiter) : scanner_(text, delimiter) {}

  /// Nothing at the end.
  std::optional<Array> next() {
    record_ = scanner_.next();
    if (record_ == nullptr) {
      return std::nullopt;
    }
    Array row = Array::with_capacity(record_->fields.size());
    for (const std::string_view field : record_->fields) {
      row.push(field);
    }
    return row;
  }

  const CsvScanner::Record& last() const { return *record_; }

private:
  CsvScanner scanner_;
  const CsvScanner::Record* record_ = nullptr;
};

/// Advice for a file whose first rows all split alike at another delimiter than the comma.
std::optional<std::string> advise_delimiter(std::string_view text) {
  constexpr int rows_sampled = 20;
  for (const char candidate : {';', '\t'}) {
    CsvRows rows(text, candidate);
    const std::size_t width = rows.next().value_or(Array()).size();
    bool is_regular = width > 1;
    for (int count = 0; is_regular && count < rows_sampled; ++count) {
      const std::optional<Array> row = rows.next();
      is_regular = !row || row->size() == width;
    }
    if (is_regular) {
      return concat("its fields are separated by ", candidate == ';' ? "semicolons" : "tabs",
                    "; add `delimiter: ", repr_text({&candidate, 1}), '`');
    }
  }
  return std::nullopt;
}

/// Advice for a row that has another number of fields than the first.
std::string advise_on_row(const Array& first, const Array& row, bool is_second) {
  if (first[0].as_text().starts_with("sep=")) {
    return "remove the line `sep=` at the top, and give its character as `delimiter`";
  }
  if (row.size() == 1 && row[0].as_text().find_first_not_of(" \t") == std::string_view::npos) {
    return "this line has only white space; remove it";
  }
  if (is_second && first.size() == 1) {
    return "if the first line is a title or a remark, remove it";
  }
  return "a field that contains the delimiter must be in double quotes";
}

Dict keyed_row(const Array& header, const Array& row) {
  Dict dict;
  dict.reserve(header.size());
  for (std::size_t index = 0; index < header.size(); ++index) {
    dict.insert(Str::of(header[index]), row[index]);
  }
  return dict;
}

} // namespace

Value read_csv(Engine& engine, const Loaded& source, CsvOptions options) {
  const std::string_view text = source.data.view();
  const auto advice = [&] {
    return options.delimiter || text.starts_with("sep=") ? std::nullopt : advise_delimiter(text);
  };
  CsvRows rows(text, options.delimiter.value_or(','));
  const std::optional<Array> first = rows.next();
  Array table;
  if (!first) {
    return table;
  }
  if (!options.has_header) {
    table.push(*first);
  }
  while (std::optional<Array> row = rows.next()) {
    if (row->size() != first->size()) {
      throw source
          .error_at(rows.last().start, concat("this row of the CSV has ", row->size(),
                                              " fields, but the first has ", first->size()))
          .hint(advice().value_or(
              advise_on_row(*first, *row, table.size() == (options.has_header ? 0 : 1))));
    }
    if (rows.last().is_torn) {
      const auto line = std::ranges::count(text.substr(0, rows.last().start), '\n') + 1;
      engine.warn(source.span,
                  concat("a quotation mark in line ", line, " of this CSV is not closed"),
                  {"its field takes in the lines after it"});
    }
    table.push(options.has_header ? Value(keyed_row(*first, *row)) : Value(*std::move(row)));
  }
  if (const std::optional<std::string> hint = first->size() == 1 ? advice() : std::nullopt) {
    engine.warn(source.span, "this CSV was read as a single column", {*hint});
  }
  return table;
}

} // namespace quoin::plugins
