#pragma once

#include "csl/language.h"

/// Variables that hold numbers: "2", "A12", "3-5", "1, 4 & 7".
namespace quoin::csl {

bool is_numeric(std::string_view text);
bool is_several_numbers(std::string_view text);
/// Numeric text in `form`, with even separators; any other text as it is. `noun` is the term whose
/// gender ordinals take.
std::string write_numbers(std::string_view text, Number::Form form, Id noun,
                          const Language& language);
std::string write_pages(std::string_view text, std::optional<PageRangeFormat> format,
                        const Language& language);
std::string_view first_page(std::string_view pages);
/// "a" to "z", then "aa", for a number from 1.
std::string year_suffix_letters(std::size_t number);

} // namespace quoin::csl
