// CSV as spreadsheets save it names neither its delimiter nor its header. Each delimiter is tried
// on the first rows, and the one wins under which most of them agree. The header is the first full
// row, unless the names that are asked for, or the columns of numbers, show that row to be a title.

#include "cli/batch/spreadsheet.h"

#include <quoin/helpers/csv.h>
#include <quoin/operators.h>
#include <quoin/support/ascii.h>

#include <map>

namespace quoin::cli {
namespace {

using Row = Rows::Row;

constexpr std::size_t sampled_rows = 100;
constexpr std::size_t most_title_rows = 10;

/// The fields up to the last that is not blank.
std::size_t extent(const Row& row) {
  return row.fields.rend() -
         std::find_if(row.fields.rbegin(), row.fields.rend(),
                      [](const std::string& field) { return !trimmed(field).empty(); });
}

std::vector<Row> split_records(std::string_view text, char delimiter, std::size_t first_line,
                               std::size_t most) {
  std::vector<Row> rows;
  CsvScanner scanner(text, delimiter);
  std::size_t line = 1;
  std::size_t counted = 0;
  for (const CsvScanner::Record* record = scanner.next(); record != nullptr && rows.size() < most;
       record = scanner.next()) {
    line += std::ranges::count(text.substr(counted, record->start - counted), '\n');
    counted = record->start;
    Row row{line};
    if (record->is_torn || line < first_line) {
      scanner.resume_after_first_line();
      row.fault = "a quotation mark opens a field that never ends";
      row.fields = {std::string(text.substr(record->start, record->end - record->start))};
    } else {
      row.fields.assign(record->fields.begin(), record->fields.end());
    }
    if (line >= first_line && extent(row) > 0) {
      rows.push_back(std::move(row));
    }
  }
  return rows;
}

struct Majority {
  std::size_t rows = 0;
  std::size_t width = 0;

  auto operator<=>(const Majority&) const = default;
};

/// The width that most rows have; of equally common ones, the largest.
Majority commonest(std::span<const Row> rows, std::size_t (*measure)(const Row&)) {
  std::map<std::size_t, std::size_t> counts;
  Majority best;
  for (const Row& row : rows) {
    const std::size_t width = measure(row);
    ++counts[width];
    best = std::max(best, {counts[width], width});
  }
  return best;
}

/// An amount or a date, with any sign or currency around it.
bool is_figure(std::string_view field) {
  return field.find_first_of("0123456789") != std::string_view::npos &&
         ascii_lowercase(field).find_first_of("abcdefghijklmnopqrstuvwxyz") == std::string::npos;
}

bool could_be_header(const Row& row) {
  return row.fault.empty() && std::ranges::none_of(row.fields, is_figure);
}

std::string delimiter_name(char delimiter) {
  switch (delimiter) {
  case ',': return "commas";
  case ';': return "semicolons";
  case '\t': return "tabs";
  default: return concat('`', delimiter, '`');
  }
}

struct Reading {
  char delimiter = ',';
  Majority majority;
  /// Fields that look like the rest of another: they start with a space, or hold a quotation mark.
  std::ptrdiff_t oddities = 0;

  /// A tab is hardly ever part of a value.
  auto merit() const {
    return std::tuple(majority.rows, delimiter == '\t', -oddities, majority.width);
  }
};

/// Nothing if the delimiter makes no table of the text.
std::optional<Reading> try_delimiter(std::string_view text, char delimiter,
                                     std::size_t first_line) {
  const std::vector<Row> sample = split_records(text, delimiter, first_line, sampled_rows);
  Reading reading{delimiter, commonest(sample, [](const Row& row) { return row.fields.size(); })};
  if (reading.majority.width < 2 || 2 * reading.majority.rows < sample.size()) {
    return std::nullopt;
  }
  // One name over amounts with a decimal comma is no title.
  if (sample.front().fields.size() == 1 && std::ranges::all_of(sample[1].fields, is_figure)) {
    return std::nullopt;
  }
  for (const Row& row : sample) {
    reading.oddities += std::ranges::count_if(row.fields, [](const std::string& field) {
      return field.starts_with(' ') || field.find('"') != std::string::npos;
    });
  }
  return reading;
}

char choose_delimiter(std::string_view text, std::size_t first_line, Rows& data) {
  std::vector<Reading> readings;
  for (const char delimiter : {',', ';', '\t', '|'}) {
    const std::optional<Reading> reading = try_delimiter(text, delimiter, first_line);
    if (reading && (delimiter != '|' || readings.empty())) {
      readings.push_back(*reading);
    }
  }
  if (readings.empty()) {
    const std::vector<Row> first = split_records(text, ',', first_line, 1);
    return !first.empty() && first.front().fields.size() > 1 ? ',' : '\t';
  }
  std::ranges::stable_sort(readings, std::greater(), &Reading::merit);
  const char chosen = readings.front().delimiter;
  if (readings.size() > 1 && readings[0].merit() == readings[1].merit()) {
    throw Error(concat(data.name, " can be split at ", delimiter_name(chosen), " as well as at ",
                       delimiter_name(readings[1].delimiter)))
        .hint("choose one with --delimiter");
  }
  if (readings.size() > 1 || chosen != ',') {
    data.notes.push_back(concat("splitting it at ", delimiter_name(chosen),
                                "; --delimiter names another character"));
  }
  return chosen;
}

char parse_delimiter(const std::string& given) {
  if (given == "tab" || given == "\\t") {
    return '\t';
  }
  if (given.size() != 1 || given == "\"" || given == "\n") {
    throw Error(
        concat("--delimiter expects `tab` or one ASCII character but a quotation mark, found ",
               repr_text(given)));
  }
  return given.front();
}

/// Whether some column holds nothing but figures below the first of `rows`.
bool heads_figures(std::span<const Row> rows) {
  for (std::size_t column = 0; rows.size() > 1 && column < rows.front().fields.size(); ++column) {
    if (std::ranges::all_of(rows.subspan(1), [&](const Row& row) {
          return column < row.fields.size() && is_figure(row.fields[column]);
        })) {
      return true;
    }
  }
  return false;
}

/// It has a date, a phrase or a label with a colon.
bool could_be_title(const Row& row) {
  return std::ranges::any_of(row.fields, [](const std::string& field) {
    return trimmed(field).find_first_of(" :0123456789") != std::string_view::npos;
  });
}

std::size_t find_header(std::span<const Row> all, const Rows::IsWanted& is_wanted) {
  const std::span<const Row> rows = all.first(std::min(all.size(), sampled_rows));
  const std::size_t width = commonest(rows, extent).width;
  // A short title fills one cell or a few; a header that merely lacks a name is no title.
  const auto is_full = [&](const Row& row) {
    return extent(row) >= width || 2 * extent(row) > width + 1;
  };
  const auto has_wanted = [&](const Row& row) {
    return std::ranges::any_of(row.fields,
                               [&](const std::string& field) { return is_wanted(trimmed(field)); });
  };
  const std::size_t first =
      std::ranges::find_if(
          rows,
          [&](const Row& row) { return is_full(row) || (extent(row) > 1 && has_wanted(row)); }) -
      rows.begin();
  if (has_wanted(rows[first])) {
    return first;
  }
  bool may_follow_title = could_be_title(rows[first]);
  for (std::size_t index = first + 1; index + 1 < rows.size() && index <= most_title_rows;
       ++index) {
    const Row& row = rows[index];
    if (is_full(row) && could_be_header(row) &&
        (has_wanted(row) || (may_follow_title && heads_figures(rows.subspan(index))))) {
      return index;
    }
    may_follow_title =
        may_follow_title && could_be_title(row) && (!is_full(row) || could_be_header(row));
  }
  return first;
}

/// Gives the number of fields that a row needs: those up to the last column with a name.
std::size_t take_header(Rows& data) {
  const Row header = std::move(data.rows.front());
  data.rows.erase(data.rows.begin());
  data.header_line = header.line;
  if (!header.fault.empty()) {
    throw Error(concat(data.name, ':', header.line, ": in the header, ", header.fault));
  }
  std::size_t width = extent(header);
  for (const Row& row : data.rows) {
    width = std::max(width, std::min(extent(row), header.fields.size()));
  }
  for (const std::string& field : std::span(header.fields).first(width)) {
    std::string name(trimmed(field));
    const bool is_taken = std::ranges::count(data.columns, name) > 0;
    if (name.empty()) {
      name = is_taken ? concat("column-", data.columns.size() + 1) : "";
      data.notes.push_back(concat("column ", data.columns.size() + 1,
                                  " has no name, so its key is ", repr_text(name)));
    } else if (is_taken) {
      throw Error(concat(data.name, ':', header.line, ": the header names the column ",
                         repr_text(name), " twice"));
    }
    data.columns.push_back(std::move(name));
  }
  return extent(header);
}

void fit_to_header(Row& row, std::size_t least, std::size_t most) {
  if (row.fault.empty() && (extent(row) > most || row.fields.size() < least)) {
    row.fault = concat("expected ", most, " fields as in the header, found ", row.fields.size());
    std::size_t last_line = row.line;
    for (const std::string& field : row.fields) {
      last_line += std::ranges::count(field, '\n');
    }
    row.fault += last_line > row.line
                     ? concat("; its quotation marks take in all up to line ", last_line)
                     : "";
  }
  row.fields.resize(most);
}

} // namespace

void read_spreadsheet(std::string_view text, const Options& options,
                      const Rows::IsWanted& is_wanted, Rows& data) {
  // Excel's own way of naming the delimiter.
  const bool names_delimiter =
      text.starts_with("sep=") && text.substr(4, 2).ends_with('\n') && text[4] != '\n';
  const std::size_t first_line =
      std::max<std::size_t>(options.header_line, names_delimiter ? 2 : 1);
  const char delimiter = !options.delimiter.empty() ? parse_delimiter(options.delimiter)
                         : names_delimiter          ? text[4]
                                                    : choose_delimiter(text, first_line, data);
  data.rows = split_records(text, delimiter, first_line, text.size());
  if (options.header_line > 0 &&
      (data.rows.empty() || data.rows.front().line != options.header_line)) {
    throw Error(concat("--header-row names line ", options.header_line, " of ", data.name,
                       ", where no row starts"));
  }
  if (data.rows.empty()) {
    throw Error(concat(data.name, " is empty: expected a header that names the columns"));
  }
  if (const std::size_t header = options.header_line > 0 ? 0 : find_header(data.rows, is_wanted);
      header > 0) {
    data.notes.push_back(
        concat("taking line ", data.rows[header].line,
               " as the header, and passing over what is above it; --header-row names another"));
    data.rows.erase(data.rows.begin(), data.rows.begin() + static_cast<std::ptrdiff_t>(header));
  }
  const std::size_t named = take_header(data);
  for (Row& row : data.rows) {
    fit_to_header(row, named, data.columns.size());
  }
}

} // namespace quoin::cli
