#include "cli/lsp/diagnostics.h"

#include <quoin/unicode.h>

namespace quoin::lsp {
namespace {

std::size_t column_offset(std::string_view line, std::size_t column) {
  std::size_t offset = 0;
  for (; column > 1 && offset < line.size(); --column) {
    decode_next(line, offset);
  }
  return offset;
}

/// What stands in backticks right after `lead`; else empty.
std::string_view quoted_after(std::string_view text, std::string_view lead) {
  const std::size_t found = text.find(concat(lead, '`'));
  const std::string_view rest =
      found != std::string_view::npos ? text.substr(found + lead.size() + 1) : "";
  return rest.substr(0, rest.find('`'));
}

struct Replacement {
  /// In the place's line.
  std::size_t start = 0;
  std::string_view old;
  std::string_view proposed;
};

/// What a message proposes for a near miss or a deprecated name.
std::optional<Replacement> find_replacement(const Message& message, const Place& place) {
  std::string_view proposed;
  const bool is_deprecation = message.text.find("deprecated") != std::string::npos ||
                              message.text.find("removed") != std::string::npos;
  for (const std::string& text : message.hints) {
    proposed = proposed.empty() ? quoted_after(text, "did you mean ") : proposed;
  }
  for (const char* lead : {"write ", "use "}) {
    for (const std::string& text :
         {std::cref(message.text),
          std::cref(message.hints.empty() ? message.text : message.hints.front())}) {
      proposed = proposed.empty() && is_deprecation ? quoted_after(text, lead) : proposed;
    }
  }
  std::string_view old = quoted_after(message.text, "");
  old = old.empty() ? std::string_view(message.text).substr(message.text.rfind(' ') + 1) : old;
  const auto without_brackets = [](std::string_view name) {
    return name.starts_with('<') && name.ends_with('>') ? name.substr(1, name.size() - 2) : name;
  };
  old = without_brackets(old);
  const std::size_t first = column_offset(place.excerpt, place.column);
  const std::size_t end = place.end_line > place.line
                              ? place.excerpt.size()
                              : column_offset(place.excerpt, place.end_column);
  const std::size_t start = place.excerpt.find(old, first - std::min(first, old.size() - 1));
  if (proposed.empty() || old.empty() || start >= end ||
      proposed.find('(') != std::string_view::npos) {
    return std::nullopt;
  }
  return Replacement{start, old, without_brackets(proposed)};
}

/// Its own, or else that of the innermost call, if that is in the project and not in a package.
std::optional<Place> place_in_project(const Message& message) {
  if (message.place && is_in_project(*message.place)) {
    return message.place;
  }
  const auto step = std::ranges::find_if(
      message.trace, [](const Message::Step& one) { return is_in_project(one.place); });
  return step != message.trace.end() ? std::optional(step->place) : std::nullopt;
}

} // namespace

void Diagnostics::withdraw() {
  const std::lock_guard lock(mutex_);
  is_withdrawn_ = true;
  for (const auto& [path, shown] : files_) {
    connection_.notify("textDocument/publishDiagnostics",
                       {{"uri", uri_for_(path)}, {"diagnostics", Json::array()}});
  }
}

Json Diagnostics::range_of(const Place& place) const {
  const auto character = [&](std::size_t column) {
    return count_units(
        std::string_view(place.excerpt).substr(0, column_offset(place.excerpt, column)), units_);
  };
  return {{"start", {{"line", place.line - 1}, {"character", character(place.column)}}},
          {"end",
           {{"line", place.end_line - 1},
            {"character",
             place.end_line == place.line ? character(place.end_column) : place.end_column - 1}}}};
}

Json Diagnostics::convert(const Message& message, const Place& place) const {
  std::string text = message.text;
  for (const std::string& hint : message.hints) {
    text += "\nhint: " + hint;
  }
  Json diagnostic{{"range", range_of(place)},
                  {"severity", message.severity == Severity::Error ? 1 : 2},
                  {"source", "quoin"},
                  {"message", text}};
  for (const auto& [step, where] : message.trace) {
    if (is_in_project(where)) {
      diagnostic["relatedInformation"].push_back(
          {{"message", step},
           {"location", {{"uri", uri_for_(path_of(where))}, {"range", range_of(where)}}}});
    }
  }
  if (const std::optional<Replacement> fix = find_replacement(message, place)) {
    const auto position = [&](std::size_t offset) {
      return Json{
          {"line", place.line - 1},
          {"character", count_units(std::string_view(place.excerpt).substr(0, offset), units_)}};
    };
    diagnostic["data"] = {
        {"oldText", fix->old},
        {"newText", fix->proposed},
        {"range",
         {{"start", position(fix->start)}, {"end", position(fix->start + fix->old.size())}}}};
  }
  return diagnostic;
}

void Diagnostics::set_syntax_errors(const std::string& path, const Json& version,
                                    std::span<const Message> errors) {
  const std::lock_guard lock(mutex_);
  Shown& shown = files_[path];
  const bool had_errors = !shown.syntax_errors.empty();
  shown.version = version;
  shown.syntax_errors = Json::array();
  for (const Message& error : errors) {
    shown.syntax_errors.push_back(convert(error, error.place.value_or(Place())));
  }
  if (had_errors || !errors.empty()) {
    shown.findings = Json::array();
    publish(path, shown);
  }
}

void Diagnostics::set_findings(std::span<const Message> messages, const std::string& main) {
  const std::lock_guard lock(mutex_);
  std::map<std::string, Json> found;
  for (const Message& message : messages) {
    const Place place = place_in_project(message).value_or(Place{main});
    found[path_of(place)].push_back(convert(message, place));
    files_[path_of(place)];
  }
  for (auto& [path, shown] : files_) {
    shown.findings = found.contains(path) ? std::move(found[path]) : Json::array();
    publish(path, shown);
  }
  std::erase_if(files_, [](const auto& file) {
    return file.second.version.is_null() && file.second.findings.empty();
  });
}

void Diagnostics::publish(const std::string& path, const Shown& shown) {
  if (is_withdrawn_) {
    return;
  }
  Json parameters{
      {"uri", uri_for_(path)},
      {"diagnostics", shown.syntax_errors.empty() ? shown.findings : shown.syntax_errors}};
  if (!shown.version.is_null()) {
    parameters["version"] = shown.version;
  }
  connection_.notify("textDocument/publishDiagnostics", std::move(parameters));
}

Json Diagnostics::quick_fixes(const std::string& path, std::string_view text, const Json& range) {
  const Positions positions(text, units_);
  // Findings outlive an edit until the next compilation ends.
  const auto still_fits = [&](const Json& fix) {
    const std::optional<std::size_t> start = positions.offset_of(fix["range"]["start"]);
    return start && text.substr(*start).starts_with(fix["oldText"].get<std::string>());
  };
  const std::lock_guard lock(mutex_);
  Json actions = Json::array();
  for (const Json& diagnostic : files_[path].findings) {
    const Json& line = diagnostic["range"]["start"]["line"];
    if (diagnostic.contains("data") && range.at("start").at("line") <= line &&
        line <= range.at("end").at("line") && still_fits(diagnostic["data"])) {
      Json edit = diagnostic["data"];
      edit.erase("oldText");
      Json changes;
      changes[uri_for_(path)].push_back(edit);
      actions.push_back({{"title", concat("Write `", edit["newText"].get<std::string>(), '`')},
                         {"kind", "quickfix"},
                         {"isPreferred", true},
                         {"diagnostics", Json::array({diagnostic})},
                         {"edit", {{"changes", std::move(changes)}}}});
    }
  }
  return actions;
}

} // namespace quoin::lsp
