// CSL-JSON, as Zotero and Pandoc write it. Its names are those of the styles, so little is mapped.

#include "sources/database.h"
#include "sources/dates.h"
#include "sources/rich_text.h"
#include "sources/values.h"

#include <quoin/limits.h>

#include <nlohmann/json.hpp>

namespace quoin::plugins {
namespace {

using Json = nlohmann::json;

/// Empty for anything but a string or a number.
std::string json_scalar(const Json& value) {
  return value.is_string()   ? std::string(trimmed(value.get_ref<const std::string&>()))
         : value.is_number() ? value.dump()
                             : "";
}

std::string json_field(const Json& object, const char* key) {
  return object.contains(key) ? json_scalar(object[key]) : "";
}

csl::People json_people(const Json& names) {
  csl::People people;
  for (const Json& name : names) {
    const std::string whole = name.is_string() ? json_scalar(name) : json_field(name, "literal");
    people.names.push_back({whole.empty() ? json_field(name, "family") : whole,
                            json_field(name, "given"), json_field(name, "dropping-particle"),
                            json_field(name, "non-dropping-particle"), json_field(name, "suffix")});
  }
  return people;
}

csl::Date json_date(csl::Item& item, const Json& value) {
  if (!value.is_object()) {
    return read_date_of(item, json_scalar(value));
  }
  if (std::string literal = json_field(value, "literal"); !literal.empty()) {
    return {.literal = std::move(literal)};
  }
  std::string written;
  for (const Json& day : value.value("date-parts", Json::array())) {
    std::string parts;
    for (const Json& part : day) {
      parts += concat(parts.empty() ? "" : "-", json_scalar(part));
    }
    written += concat(written.empty() ? "" : "/", parts);
  }
  csl::Date date = read_date_of(item, written.empty() ? json_field(value, "raw") : written);
  date.is_approximate |= value.contains("circa") && value["circa"] != false && value["circa"] != 0;
  if (const int season = read_month(json_field(value, "season"));
      date.start && season <= 4 && date.start->month == 0) {
    date.start->season = std::max(season, date.start->season);
  }
  return date;
}

csl::Text json_text(std::string_view variable, const std::string& text) {
  return variable == "DOI"        ? read_doi(text)
         : variable == "URL"      ? read_address(text)
         : variable == "language" ? read_language(text)
                                  : apply_tags(csl::plain_run(text));
}

csl::Item convert_json(const Json& work, const std::string& key) {
  constexpr std::array<std::string_view, 6> date_variables{
      "accessed", "available-date", "event-date", "issued", "original-date", "submitted"};
  csl::Item item{{Id(work.contains("type") ? json_field(work, "type") : "document")}};
  item.texts.offer("citation-key", csl::plain_run(key));
  for (const auto& [written, value] : work.items()) {
    const std::string variable = written == "shortTitle"            ? "title-short"
                                 : written == "journalAbbreviation" ? "container-title-short"
                                                                    : written;
    if (std::ranges::count(date_variables, variable) > 0) {
      item.dates.offer(variable, json_date(item, value));
    } else if (value.is_array() && !value.empty() && value.front().is_object()) {
      item.people.offer(variable, json_people(value));
    } else {
      // Crossref gives lists of titles.
      item.texts.offer(variable, json_text(variable, json_scalar(value.is_array() && !value.empty()
                                                                     ? value.front()
                                                                     : value)));
    }
  }
  return item;
}

Json parse_json(const SourceText& source) {
  const auto check_depth = [&](int depth, Json::parse_event_t /*event*/, Json& /*value*/) {
    if (depth > limits::data_depth) {
      throw source.error_at(0, concat("this is nested more than ", limits::data_depth, " deep"));
    }
    return true;
  };
  try {
    return Json::parse(source.text(), check_depth);
  } catch (const Json::parse_error& failure) {
    throw source.error_at(std::min(failure.byte - 1, source.text().size()),
                          "this is not valid JSON");
  } catch (const Json::out_of_range&) {
    throw source.error_at(0, "this JSON has a number that is too large");
  }
}

} // namespace

void read_csl_json(const SourceText& source, Database& database) {
  const auto works = std::make_shared<Json>(parse_json(source));
  if (!works->is_array()) {
    *works = Json::array({std::move(*works)});
  }
  for (std::size_t index = 0; index < works->size(); ++index) {
    const Json& work = (*works)[index];
    const std::string key = json_field(work, work.contains("citation-key") ? "citation-key" : "id");
    if (key.empty()) {
      throw source.error_at(
          0, concat("item ", index + 1, " of this CSL-JSON is no work with an `id`"));
    }
    if (!database.add(key, [works, index, key] { return convert_json((*works)[index], key); })) {
      throw source.error_at(0, concat("two works have the key `", key, '`'));
    }
  }
}

} // namespace quoin::plugins
