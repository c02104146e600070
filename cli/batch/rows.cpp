// Reads data as spreadsheets save it: with commas, semicolons or tabs, with any line ending, with
// blank rows, and with a title above the header.

#include "cli/batch/rows.h"

#include "kernel/tooling/installation.h"

#include <quoin/operators.h>
#include <quoin/support/ascii.h>
#include <quoin/support/encoding.h>

#include <filesystem>

namespace quoin::cli {
namespace {

using Row = Rows::Row;

std::string with_line_feeds(std::string_view text) {
  std::string result;
  for (std::size_t index = 0; index < text.size(); ++index) {
    if (text[index] != '\r' || text.substr(index + 1, 1) != "\n") {
      result += text[index] == '\r' ? '\n' : text[index];
    }
  }
  return result;
}

/// The fields up to the last that is not blank.
std::size_t extent(const Row& row) {
  return row.fields.rend() -
         std::find_if(row.fields.rbegin(), row.fields.rend(),
                      [](const std::string& field) { return !trimmed(field).empty(); });
}

/// RFC 4180. A quotation mark inside an unquoted field is an ordinary character.
std::vector<Row> split_records(std::string_view text, char separator, std::size_t most) {
  std::vector<Row> rows;
  std::size_t line = 1;
  for (std::size_t index = 0; index < text.size() && rows.size() < most; ++index, ++line) {
    Row row{line, {""}};
    bool is_quoted = false;
    for (bool at_start = true; index < text.size() && (is_quoted || text[index] != '\n'); ++index) {
      const char letter = text[index];
      if (letter == '"' && is_quoted && text.substr(index + 1, 1) == "\"") {
        row.fields.back() += text[++index];
      } else if (letter == '"' && (is_quoted || at_start)) {
        is_quoted = !is_quoted;
      } else if (letter == separator && !is_quoted) {
        row.fields.emplace_back();
      } else {
        row.fields.back() += letter;
        line += letter == '\n' ? 1 : 0;
      }
      at_start = letter == separator && !is_quoted;
    }
    row.fault = is_quoted ? "a quotation mark opens a field that never ends" : "";
    if (extent(row) > 0) {
      rows.push_back(std::move(row));
    }
  }
  return rows;
}

/// The value that most rows have, and how many do; of equally common ones, the largest.
std::pair<std::size_t, std::size_t> commonest(std::span<const Row> rows,
                                              std::size_t (*measure)(const Row&)) {
  std::map<std::size_t, std::size_t> counts;
  std::pair<std::size_t, std::size_t> best;
  for (const Row& row : rows) {
    best = std::max(best, {++counts[measure(row)], measure(row)});
  }
  return {best.second, best.first};
}

constexpr std::size_t sampled_rows = 100;

/// The separator that splits the most rows alike, and then into the most fields.
char detect_separator(std::string_view text) {
  char chosen = ',';
  std::pair<std::size_t, std::size_t> best;
  for (const char separator : {',', ';', '\t'}) {
    const std::vector<Row> sample = split_records(text, separator, sampled_rows);
    const auto [width, agreeing] =
        commonest(sample, [](const Row& row) { return row.fields.size(); });
    if (width > 1 && 2 * agreeing >= sample.size() && std::pair(agreeing, width) > best) {
      best = {agreeing, width};
      chosen = separator;
    }
  }
  return chosen;
}

void take_header(Rows& data, const std::string& path) {
  const std::size_t width =
      commonest(std::span(data.rows).first(std::min(data.rows.size(), sampled_rows)), extent).first;
  // A title fills one cell or a few; a header that merely lacks a name is no title.
  const auto header = std::ranges::find_if(data.rows, [&](const Row& row) {
    return extent(row) >= width || 2 * extent(row) > width + 1;
  });
  data.title_line = header == data.rows.begin() ? 0 : data.rows.front().line;
  data.header_line = header->line;
  for (const std::string& field : std::span(header->fields).first(extent(*header))) {
    const std::string name(trimmed(field));
    if (!name.empty() && std::ranges::find(data.columns, name) != data.columns.end()) {
      throw Error(concat(path, ':', header->line, ": the header names the column ", repr_text(name),
                         " twice"));
    }
    data.columns.push_back(name);
  }
  data.rows.erase(data.rows.begin(), header + 1);
}

Rows read_csv(std::string text, const std::string& path) {
  // Excel's own way of naming the separator.
  const bool names_separator = text.starts_with("sep=") && text.substr(5, 1) == "\n";
  const char separator = names_separator ? text[4] : detect_separator(text);
  text.erase(0, names_separator ? 5 : 0);
  Rows data{.rows = split_records(text, separator, text.size())};
  if (data.rows.empty()) {
    throw Error(concat(path, " is empty: expected a header that names the columns"));
  }
  take_header(data, path);
  for (Row& row : data.rows) {
    if (row.fault.empty() &&
        (extent(row) > data.columns.size() || row.fields.size() < data.columns.size())) {
      row.fault = concat("expected ", data.columns.size(), " fields as in the header, found ",
                         row.fields.size());
    }
    row.fields.resize(data.columns.size());
  }
  return data;
}

Rows read_json_lines(std::string_view text) {
  Rows data{.is_json = true};
  for (std::size_t line = 1; !text.empty(); ++line) {
    const std::string_view record = text.substr(0, text.find('\n'));
    text.remove_prefix(std::min(text.size(), record.size() + 1));
    if (!trimmed(record).empty()) {
      data.rows.push_back({line, {std::string(record)}});
    }
  }
  return data;
}

} // namespace

Rows Rows::read(const std::string& path) {
  const std::string extension = ascii_lowercase(std::filesystem::path(path).extension().native());
  const bool is_json = extension == ".jsonl" || extension == ".ndjson";
  if (!is_json && extension != ".csv" && extension != ".tsv" && extension != ".txt") {
    throw Error(concat("expected data in a .csv or .jsonl file, found ", path));
  }
  const std::string text = with_line_feeds(
      compose_accents(decode_text(Bytes(read_file(path)), FileId::None, path).view()));
  return is_json ? read_json_lines(text) : read_csv(text, path);
}

} // namespace quoin::cli
