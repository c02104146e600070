// The engine has no setting for the size of a memory, but it enforces the maximum that a module
// declares. And it shows only the globals that a module exports, where a transition needs them all.
// So this rewrites those two sections, and leaves all checks to the engine.

#include "binary.h"

#include <quoin/error.h>
#include <quoin/limits.h>

namespace quoin::plugins::wasm {
namespace {

constexpr char global_export = 3;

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
  std::string prepared(module.substr(0, preamble_size));
  std::uint64_t globals = 0;
  for (Section section : sections_of(module)) {
    if (section.id == Section::Id::Memory || section.id == Section::Id::Export) {
      const std::string changed = section.id == Section::Id::Memory
                                      ? limit_section(section.content)
                                      : export_globals(section.content, globals);
      prepared += concat(section.whole.front(), encode_number(changed.size()), changed);
      continue;
    }
    prepared += section.whole;
    if (section.id == Section::Id::Global) {
      globals = take_number(section.content);
      globals = std::min<std::uint64_t>(globals, section.content.size());
    }
  }
  return prepared;
}

} // namespace quoin::plugins::wasm
