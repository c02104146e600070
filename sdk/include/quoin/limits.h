#pragma once

#include <cstddef>
#include <cstdint>

/// Every limit that a document can run into. Past one comes a located error. docs/limits.md says
/// what each counts. Later releases may raise them.
namespace quoin::limits {

inline constexpr int syntax_depth = 256;
inline constexpr int call_depth = 80;
inline constexpr int import_depth = 256;
inline constexpr std::size_t variables = std::size_t{1} << 20;
inline constexpr std::size_t file_bytes = std::size_t{1} << 31;
inline constexpr std::size_t files = 65'535;
/// Address space for the compiler's stack, which must hold the deepest nesting allowed here.
inline constexpr std::size_t stack_bytes = std::size_t{1} << 28;
inline constexpr int show_rule_depth = 64;
inline constexpr int layout_depth = 72;
/// For content inside content, and arrays and dictionaries inside each other.
inline constexpr int value_depth = 10'000;
inline constexpr std::size_t selector_parts = 100'000;
/// Words, spaces and other elements in one flow, once show rules have been applied.
inline constexpr std::size_t realized_pieces = std::size_t{1} << 24;
inline constexpr int grouping_steps = 512;
inline constexpr int layout_passes = 5;
inline constexpr int while_iterations = 10'000;
inline constexpr std::size_t string_bytes = std::size_t{1} << 29;
inline constexpr std::size_t array_items = std::size_t{1} << 26;
inline constexpr std::size_t letter_marks = 1000;
inline constexpr std::size_t numeral_signs = 100'000;
inline constexpr std::size_t pages = 1'000'000;
inline constexpr std::size_t gradient_stops = 1'000'000;
inline constexpr std::int64_t columns = 10'000;
/// Copies that `repeat` draws; it leaves the rest of a wider space empty.
inline constexpr int repetitions = 1000;
inline constexpr std::size_t grid_slots = std::size_t{1} << 25;
inline constexpr std::uint64_t image_pixels = std::uint64_t{1} << 29;
inline constexpr std::uint32_t regex_steps = 100'000'000;
inline constexpr int data_depth = 512;
inline constexpr std::size_t data_alias_expansion = 10'000'000;
inline constexpr std::size_t archive_bytes = std::size_t{1} << 30;
inline constexpr int wasm_seconds = 120;
inline constexpr std::size_t wasm_memory_bytes = std::size_t{1} << 31;

/// Entries that a cache may hold before it drops those that are not in use.
inline constexpr std::size_t cached_style_chains = 4096;
inline constexpr std::size_t cached_calls = 1 << 16;

} // namespace quoin::limits
