#pragma once

#include <quoin/registry.h>

#include <cstdio>

namespace quoin::plugins {

/// A file of the installation's data folder as an array of `Unit`; empty if it cannot be read.
template <class Unit>
std::vector<Unit> read_data_file(const Library& library, std::string_view name) {
  std::vector<Unit> units;
  if (std::FILE* file = std::fopen(concat(library.data_folder(), '/', name).c_str(), "rbe")) {
    const long size = std::fseek(file, 0, SEEK_END) == 0 ? std::ftell(file) : 0;
    if (size > 0 && std::fseek(file, 0, SEEK_SET) == 0) {
      units.resize(static_cast<std::size_t>(size) / sizeof(Unit));
      units.resize(std::fread(units.data(), sizeof(Unit), units.size(), file));
    }
    std::fclose(file);
  }
  return units;
}

} // namespace quoin::plugins
