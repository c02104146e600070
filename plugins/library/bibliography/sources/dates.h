#pragma once

#include "csl/item.h"

namespace quoin::plugins {

/// ISO 8601 with BibLaTeX's extensions: `2020-05-03`, `2020/2021`, `1850~`, `19XX`, `2020-21` for
/// spring. Nothing if it is no such date.
std::optional<csl::Date> read_iso_date(std::string_view text);
/// That, or a date as people and reference managers write it: `May 2019`, `2019/05/03`,
/// `03.05.2019`, `2019--2020`, `ca. 1850`, `forthcoming`. `n.d.` gives an empty date. Nothing if it
/// cannot be read, or could be read in two ways.
std::optional<csl::Date> read_date(std::string_view text);
/// The same, but what cannot be read stands as it is written, or as the year in it, and `item`
/// remarks on that.
csl::Date read_date_of(csl::Item& item, std::string_view text);
/// From 1; 0 if it is neither a number nor starts like an English month.
int read_month(std::string_view text);

} // namespace quoin::plugins
