#pragma once

#include "csl/item.h"

/// Values that both formats write alike.
namespace quoin::plugins {

/// ISO 8601 with BibLaTeX's extensions: `2020-05-03`, `2020/2021`, `1850~`, `19XX`, `2020-21` for
/// spring. Nothing if it is no such date.
std::optional<csl::Date> read_date(std::string_view text);
/// From 1; 0 if it is neither a number nor starts like an English month.
int read_month(std::string_view text);
/// Without the address of a resolver, which some programs put before it.
csl::Text read_doi(std::string_view text);
csl::Text read_address(std::string_view text);
/// A code such as `en-US` for a code, or for the name that Babel has for a language.
csl::Text read_language(std::string_view text);
bool is_name_suffix(std::string_view text);

} // namespace quoin::plugins
