#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace quoin::plugins {

/// How many columns of a terminal the text takes: two for a wide character, none for an accent.
std::size_t columns_of(std::string_view text);
/// The pieces of a line between which it may break, each with the spaces after it.
std::vector<std::string_view> unbreakable_pieces(std::string_view line);
std::vector<std::string_view> lines_in(std::string_view text);
std::string_view without_trailing_spaces(std::string_view text);
/// The first line has `first_width`.
std::vector<std::string> wrap(std::string_view text, std::size_t first_width, std::size_t width);

} // namespace quoin::plugins
