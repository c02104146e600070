#pragma once

// WebAssembly's binary format, as far as it is read without an engine.

#include <quoin/limits.h>

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace quoin::plugins::wasm {

inline constexpr std::size_t preamble_size = 8;
inline constexpr std::size_t most_sections = 10'000;
inline constexpr std::uint64_t most_pages = limits::wasm_memory_bytes / 65'536;

struct Section {
  enum class Id : std::uint8_t {
    Import = 2,
    Memory = 5,
    Global = 6,
    Export = 7,
    Start = 8,
    Code = 10,
  };

  Id id;
  std::string_view content;
  /// With its id and its size.
  std::string_view whole;
  bool is_cut_off;
};

/// Reads LEB128, with seven bits a byte.
std::uint64_t take_number(std::string_view& rest);
/// Throws if it does not start as a module does.
std::vector<Section> sections_of(std::string_view module);

/// The names of the exported functions, each ended by a zero byte. Nothing if the module has a
/// start function, or anything else that calls for the engine's verdict at once.
std::optional<std::string> list_functions(std::string_view module);

/// The module with the maximum of its memory lowered to `limits::wasm_memory_bytes`, and with all
/// its globals exported.
std::string prepare_module(std::string_view module);

} // namespace quoin::plugins::wasm
