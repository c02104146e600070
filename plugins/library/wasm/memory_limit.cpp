// The engine has no setting for the size of a memory, but it enforces the maximum that a module
// declares. So this rewrites that declaration, and leaves all other checks to the engine.

#include "machine.h"

#include <quoin/error.h>
#include <quoin/limits.h>

namespace quoin::plugins {
namespace {

constexpr std::size_t preamble_size = 8;
constexpr char memory_section = 5;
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

} // namespace

std::string limit_memory(std::string_view module) {
  if (!module.starts_with(std::string_view("\0asm", 4)) || module.size() < preamble_size) {
    throw Error("this is not a WebAssembly module");
  }
  for (std::string_view rest = module.substr(preamble_size); !rest.empty();) {
    const char kind = rest.front();
    rest.remove_prefix(1);
    const std::string_view before = module.substr(0, module.size() - rest.size());
    const std::uint64_t size = take_number(rest);
    const std::string_view section = rest.substr(0, size);
    rest.remove_prefix(section.size());
    if (kind == memory_section) {
      const std::string limited = limit_section(section);
      return concat(before, encode_number(limited.size()), limited, rest);
    }
  }
  return std::string(module);
}

} // namespace quoin::plugins
