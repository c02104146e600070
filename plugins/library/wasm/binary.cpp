#include "binary.h"

#include <quoin/error.h>
#include <quoin/unicode.h>

namespace quoin::plugins::wasm {
namespace {

constexpr std::uint64_t function_entry = 0;
constexpr std::uint64_t memory_entry = 2;

std::string_view take_name(std::string_view& rest) {
  const std::uint64_t size = take_number(rest);
  const std::string_view name = rest.substr(0, size);
  rest.remove_prefix(name.size());
  return name;
}

bool imports_only_the_protocol(std::string_view section) {
  for (std::uint64_t left = take_number(section); left > 0; --left) {
    const std::string_view module = take_name(section);
    const std::string_view name = take_name(section);
    if (module != "typst_env" || take_number(section) != function_entry ||
        (name != "wasm_minimal_protocol_write_args_to_buffer" &&
         name != "wasm_minimal_protocol_send_result_to_host")) {
      return false;
    }
    take_number(section);
  }
  return true;
}

/// One memory of 32 bits, which is not shared and starts within the limit.
bool is_plain_memory(std::string_view section) {
  const auto count = take_number(section);
  const auto flags = take_number(section);
  return count == 1 && flags <= 1 && take_number(section) <= most_pages;
}

std::optional<std::string> exported_functions(std::string_view section) {
  std::string names;
  bool has_memory = false;
  for (std::uint64_t left = take_number(section); left > 0; --left) {
    const std::string_view name = take_name(section);
    if (section.empty() || find_invalid_utf8(name)) {
      return std::nullopt;
    }
    const std::uint64_t entry = take_number(section);
    take_number(section);
    has_memory |= entry == memory_entry && name == "memory";
    names += entry == function_entry ? concat(name, '\0') : "";
  }
  return has_memory ? std::optional(names) : std::nullopt;
}

} // namespace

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

std::vector<Section> sections_of(std::string_view module) {
  if (!module.starts_with(std::string_view("\0asm", 4)) || module.size() < preamble_size) {
    throw Error("this is not a WebAssembly module");
  }
  std::vector<Section> sections;
  for (std::string_view rest = module.substr(preamble_size); !rest.empty();) {
    if (sections.size() == most_sections) {
      throw Error(concat("the module has more than the limit of ", most_sections, " sections"));
    }
    const std::string_view start = rest;
    rest.remove_prefix(1);
    const std::uint64_t size = take_number(rest);
    const std::string_view content = rest.substr(0, size);
    rest.remove_prefix(content.size());
    sections.push_back({static_cast<Section::Id>(start.front()), content,
                        start.substr(0, start.size() - rest.size()), content.size() < size});
  }
  return sections;
}

std::optional<std::string> list_functions(std::string_view module) {
  std::optional<std::string> names;
  bool has_code = false;
  for (const Section& section : sections_of(module)) {
    if (section.is_cut_off || section.id == Section::Id::Start ||
        (section.id == Section::Id::Import && !imports_only_the_protocol(section.content)) ||
        (section.id == Section::Id::Memory && !is_plain_memory(section.content))) {
      return std::nullopt;
    }
    has_code |= section.id == Section::Id::Code;
    if (section.id == Section::Id::Export) {
      names = exported_functions(section.content);
    }
  }
  return has_code ? names : std::nullopt;
}

} // namespace quoin::plugins::wasm
