// The engine has no setting for the size of a memory, but it enforces the maximum that a module
// declares. And it shows only the globals that a module exports, where a transition needs them all.
// So this rewrites those two sections, and leaves all checks to the engine.

#include "machine.h"

#include <quoin/error.h>
#include <quoin/limits.h>

namespace quoin::plugins {
namespace {

constexpr std::size_t preamble_size = 8;
constexpr char memory_section = 5;
constexpr char global_section = 6;
constexpr char export_section = 7;
constexpr char global_export = 3;
constexpr std::uint64_t most_pages = limits::wasm_memory_bytes / 65'536;

/// Reads LEB128, with seven bits a byte.
std::uint64_t take_number(std::string_view& rest) {
  std::uint64_t number = 0;
  for (int shift = 0; shift < 64 && !rest.empty(); shift += 7) {
    const auto byte = static_cast<unsigned char>(rest.front());
    rest.remove_prefix(1);
    number |= std::uint64_t{byte & 0x7FU} << shift;
    if (byte < 0x80) {
      break;
    }
  }
  return number;
}

std::string encode_number(std::uint64_t number) {
  std::string bytes;
  for (; number >= 0x80; number >>= 7) {
    bytes += static_cast<char>(number | 0x80U);
  }
  return bytes + static_cast<char>(number);
}

std::string limit_section(std::string_view section) {
  const std::uint64_t count = take_number(section);
  std::string limited = encode_number(count);
  for (std::uint64_t index = 0; index < count && !section.empty(); ++index) {
    const std::uint64_t flags = take_number(section);
    const std::uint64_t initial = take_number(section);
    const std::uint64_t maximum = (flags & 1U) != 0 ? take_number(section) : most_pages;
    if (initial > most_pages) {
      throw Error(concat("the plugin needs more memory than the limit of ",
                         limits::wasm_memory_bytes, " bytes"));
    }
    limited += concat(encode_number(flags | 1U), encode_number(initial),
                      encode_number(std::min(maximum, most_pages)));
  }
  return limited;
}

/// A plugin can import no global, so its own are numbered from zero.
std::string export_globals(std::string_view section, std::uint64_t globals) {
  const std::uint64_t count = take_number(section);
  std::string exports = concat(encode_number(count + globals), section);
  for (std::uint64_t index = 0; index < globals; ++index) {
    const std::string name = concat("#global ", index);
    exports += concat(encode_number(name.size()), name, global_export, encode_number(index));
  }
  return exports;
}

} // namespace

std::string prepare_module(std::string_view module) {
  if (!module.starts_with(std::string_view("\0asm", 4)) || module.size() < preamble_size) {
    throw Error("this is not a WebAssembly module");
  }
  std::string prepared(module.substr(0, preamble_size));
  std::uint64_t globals = 0;
  for (std::string_view rest = module.substr(preamble_size); !rest.empty();) {
    const std::string_view whole = rest;
    const char kind = rest.front();
    rest.remove_prefix(1);
    const std::uint64_t size = take_number(rest);
    std::string_view section = rest.substr(0, size);
    rest.remove_prefix(section.size());
    if (kind == memory_section || kind == export_section) {
      const std::string changed =
          kind == memory_section ? limit_section(section) : export_globals(section, globals);
      prepared += concat(kind, encode_number(changed.size()), changed);
      continue;
    }
    prepared += whole.substr(0, whole.size() - rest.size());
    if (kind == global_section) {
      globals = take_number(section);
      globals = std::min<std::uint64_t>(globals, section.size());
    }
  }
  return prepared;
}

} // namespace quoin::plugins
