#include "cli/report.h"

#include <quoin/unicode.h>

#include <unistd.h>

#include <filesystem>

namespace quoin::cli {
namespace {

constexpr const char* red = "1;31";
constexpr const char* yellow = "1;33";
constexpr const char* blue = "34";
constexpr const char* cyan = "1;36";

const char* severity_name(const Message& message) {
  return message.severity == Severity::Error ? "error" : "warning";
}

/// A document's text must not steer the terminal, nor start a line of its own.
std::u32string printable(std::string_view bytes) {
  std::u32string points = to_code_points(valid_text(bytes));
  for (char32_t& point : points) {
    point = point == '\t' || is_newline(point)                ? U' '
            : point < 0x20 || (point >= 0x7F && point < 0xA0) ? U'\uFFFD'
                                                              : point;
  }
  return points;
}

std::string encoded(std::u32string_view points) {
  std::string text;
  for (const char32_t point : points) {
    append_utf8(text, point);
  }
  return text;
}

std::string one_line(std::string_view bytes) { return encoded(printable(bytes)); }

std::string position_of(const Place& place) {
  return concat(one_line(short_path(place.file)), ':', place.line, ':', place.column);
}

std::string json_place(const Place& place) {
  return concat("\"file\":", json_text(short_path(place.file)), ",\"line\":", place.line,
                ",\"column\":", place.column, ",\"end-line\":", place.end_line,
                ",\"end-column\":", place.end_column);
}

std::string render_json(const Message& message) {
  std::string hints;
  for (const std::string& hint : message.hints) {
    hints += concat(hints.empty() ? "" : ",", json_text(hint));
  }
  std::string trace;
  for (const Message::Step& step : message.trace) {
    trace += concat(trace.empty() ? "" : ",", "{\"message\":", json_text(step.text), ',',
                    json_place(step.place), '}');
  }
  return concat("{\"severity\":", json_text(severity_name(message)),
                ",\"message\":", json_text(message.text),
                message.place ? ',' + json_place(*message.place) : "", ",\"hints\":[", hints,
                "],\"trace\":[", trace, "]}\n");
}

} // namespace

Reporter::Reporter(const Options& options)
    : format_(options.diagnostic_format),
      uses_color_(options.color == "always" ||
                  (options.color == "auto" && isatty(STDERR_FILENO) != 0 &&
                   std::getenv("NO_COLOR") == nullptr)),
      denies_warnings_(options.deny_warnings) {}

bool Reporter::print(const Outcome& outcome) const {
  std::string text;
  for (Message message : outcome.messages) {
    message.severity = denies_warnings_ ? Severity::Error : message.severity;
    text += render(message);
  }
  std::fputs(text.c_str(), stderr);
  return denies_warnings_ ? outcome.messages.empty() : outcome.succeeded();
}

void Reporter::print(const Error& error) const {
  for (const Diagnostic& diagnostic : error.diagnostics()) {
    std::fputs(
        render({diagnostic.severity, diagnostic.message, std::nullopt, diagnostic.hints}).c_str(),
        stderr);
  }
}

std::string Reporter::render(const Message& message) const {
  if (format_ == "short") {
    return concat(message.place ? position_of(*message.place) + ": " : "", severity_name(message),
                  ": ", one_line(message.text), '\n');
  }
  return format_ == "json" ? render_json(message) : render_for_reading(message);
}

std::string Reporter::render_for_reading(const Message& message) const {
  const char* color = message.severity == Severity::Error ? red : yellow;
  const std::size_t gutter = message.place ? concat(message.place->line).size() : 0;
  std::string text = concat(colored(severity_name(message), color), ": ",
                            colored(one_line(message.text), "1"), '\n');
  if (message.place) {
    text += render_excerpt(*message.place, color, gutter);
  }
  for (const std::string& hint : message.hints) {
    text +=
        concat(std::string(gutter, ' '), ' ', colored("hint", cyan), ": ", one_line(hint), '\n');
  }
  for (const Message::Step& step : message.trace) {
    text += concat(colored("note", cyan), ": ", one_line(step.text), '\n',
                   render_excerpt(step.place, cyan, concat(step.place.line).size()));
  }
  return text + '\n';
}

std::string Reporter::render_excerpt(const Place& place, const char* color,
                                     std::size_t gutter) const {
  // A paragraph is often one long line, of which only the part around the fault is shown.
  constexpr std::size_t context = 40;
  constexpr std::size_t widest = 110;
  std::u32string line = printable(place.excerpt);
  std::size_t start = std::min(place.column - 1, line.size());
  std::size_t end = place.end_line == place.line ? place.end_column - 1 : line.size();
  if (line.size() > widest && start > context) {
    const std::size_t cut = start - context;
    line.replace(0, cut + 1, U"…");
    start -= cut;
    end -= cut;
  }
  if (line.size() > widest) {
    line.replace(widest - 1, std::u32string::npos, U"…");
  }
  const std::string margin(gutter, ' ');
  const std::string underline(std::max(std::min(end, line.size()), start + 1) - start, '^');
  return concat(margin, colored("--> ", blue), position_of(place), '\n',
                colored(concat(place.line, " | "), blue), encoded(line), '\n',
                colored(margin + " | ", blue), std::string(start, ' '), colored(underline, color),
                '\n');
}

std::string Reporter::colored(std::string_view text, const char* color) const {
  return uses_color_ ? concat("\x1B[", color, 'm', text, "\x1B[0m") : std::string(text);
}

std::string short_path(const std::string& path) {
  std::error_code ignored;
  const std::string here = std::filesystem::current_path(ignored) / "";
  return path.starts_with(here) ? path.substr(here.size()) : path;
}

void print_output(std::string_view bytes) {
  if (std::fwrite(bytes.data(), 1, bytes.size(), stdout) != bytes.size() ||
      std::fflush(stdout) != 0) {
    throw std::runtime_error(
        concat("cannot write to standard output: ", std::generic_category().message(errno)));
  }
}

} // namespace quoin::cli
