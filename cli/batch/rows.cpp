#include "cli/batch/rows.h"

#include "cli/batch/spreadsheet.h"
#include "cli/report.h"
#include "kernel/tooling/installation.h"

#include <quoin/support/ascii.h>
#include <quoin/support/code_pages.h>
#include <quoin/support/encoding.h>

#include <filesystem>

namespace quoin::cli {
namespace {

enum class DataFormat : std::uint8_t { Csv, JsonLines, JsonArray };

std::string with_line_feeds(std::string_view text) {
  std::string result;
  for (std::size_t index = 0; index < text.size(); ++index) {
    if (text[index] != '\r' || text.substr(index + 1, 1) != "\n") {
      result += text[index] == '\r' ? '\n' : text[index];
    }
  }
  return result;
}

std::string read_text(const Options& options, Rows& data) {
  std::string bytes =
      options.data_file == "-" ? read_standard_input() : read_file(options.data_file);
  if (!options.encoding.empty()) {
    std::optional<std::string> text = decode_code_page(bytes, options.encoding);
    if (!text) {
      throw Error(concat(data.name, " is not text in the encoding ", options.encoding));
    }
    bytes = *std::move(text);
  } else if (is_legacy_text(bytes)) {
    bytes = decode_stray_bytes(bytes);
    data.notes.emplace_back(
        "it is not UTF-8, so it is read as Windows-1252; --encoding names another");
  }
  return with_line_feeds(
      compose_accents(decode_text(Bytes(std::move(bytes)), FileId::None, data.name).view()));
}

/// In lower case; empty for a stream. Throws if it is that of no known format.
std::string data_extension(const std::string& path) {
  std::string extension = ascii_lowercase(std::filesystem::path(path).extension().native());
  constexpr std::array<std::string_view, 7> known{"",      ".csv",   ".tsv",   ".txt",
                                                  ".json", ".jsonl", ".ndjson"};
  if (std::ranges::count(known, extension) > 0) {
    return extension;
  }
  if (std::error_code ignored; std::filesystem::is_other(path, ignored)) {
    return "";
  }
  throw Error(concat("expected data in a .csv, .json or .jsonl file, found ", path));
}

DataFormat format_of(std::string_view extension, std::string_view text) {
  text = trimmed(text);
  if (extension == ".json") {
    return text.starts_with('[') ? DataFormat::JsonArray : DataFormat::JsonLines;
  }
  if (extension.empty() && text.starts_with('[') &&
      trimmed(text.substr(1)).find_first_of("{]") == 0) {
    return DataFormat::JsonArray;
  }
  const bool has_lines =
      extension.empty() ? text.starts_with('{') : extension == ".jsonl" || extension == ".ndjson";
  return has_lines ? DataFormat::JsonLines : DataFormat::Csv;
}

void read_json_lines(std::string_view text, Rows& data) {
  for (std::size_t line = 1; !text.empty(); ++line) {
    const std::string_view record = text.substr(0, text.find('\n'));
    text.remove_prefix(std::min(text.size(), record.size() + 1));
    if (!trimmed(record).empty()) {
      data.rows.push_back({line, {std::string(record)}});
    }
  }
}

/// Where the array's item that starts at `offset` ends: at a comma or bracket of the array itself.
std::size_t end_of_item(std::string_view text, std::size_t offset) {
  std::size_t depth = 0;
  bool is_in_string = false;
  for (; offset < text.size(); ++offset) {
    const char letter = text[offset];
    if (is_in_string) {
      offset += letter == '\\' ? 1 : 0;
      is_in_string = letter != '"';
    } else if (letter == '"') {
      is_in_string = true;
    } else if (letter == '[' || letter == '{') {
      ++depth;
    } else if (depth == 0 && (letter == ',' || letter == ']')) {
      return offset;
    } else if (depth > 0 && (letter == ']' || letter == '}')) {
      --depth;
    }
  }
  return std::string_view::npos;
}

/// Only finds the items. Each is parsed for its own document, so a bad one fails alone.
void read_json_array(std::string_view text, Rows& data) {
  std::size_t line = 1;
  std::size_t counted = 0;
  std::size_t end = text.find('[');
  while (text[end] != ']') {
    const std::size_t start = std::min(text.find_first_not_of(" \t\n", end + 1), text.size());
    line += std::ranges::count(text.substr(counted, start - counted), '\n');
    counted = start;
    end = end_of_item(text, start);
    if (end == std::string_view::npos) {
      throw Error(concat(data.name, ':', line, ": the file ends inside the JSON array"));
    }
    if (end > start) {
      data.rows.push_back({line, {std::string(text.substr(start, end - start))}});
    }
  }
  if (!trimmed(text.substr(end + 1)).empty()) {
    throw Error(concat(data.name, " goes on after its JSON array"));
  }
}

} // namespace

Rows Rows::read(const Options& options, const IsWanted& is_wanted) {
  Rows data{options.data_file == "-" ? "<stdin>" : options.data_file};
  const std::string extension = data_extension(options.data_file);
  const std::string text = read_text(options, data);
  const DataFormat format = format_of(extension, text);
  data.is_json = format != DataFormat::Csv;
  if (data.is_json && (!options.delimiter.empty() || options.header_line > 0)) {
    throw Error(concat("--delimiter and --header-row are for CSV, and ", data.name, " is JSON"));
  }
  switch (format) {
  case DataFormat::Csv: read_spreadsheet(text, options, is_wanted, data); break;
  case DataFormat::JsonLines: read_json_lines(text, data); break;
  case DataFormat::JsonArray: read_json_array(text, data); break;
  }
  return data;
}

} // namespace quoin::cli
