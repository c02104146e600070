#include "kernel/host/plugin_library.h"
#include "kernel/value/plugin_guard.h"

#include <dlfcn.h>
#include <elf.h>

#include <filesystem>
#include <fstream>
#include <unistd.h>

/// Defined by sdk/cmake/fingerprint.cpp.in, which also has the form of the note.
extern "C" const char* quoin_fingerprint();

namespace quoin {
namespace {

template <class T> bool read_at(std::ifstream& file, std::uint64_t offset, T& value) {
  return file.seekg(static_cast<std::streamoff>(offset))
      .read(reinterpret_cast<char*>(&value), sizeof value)
      .good();
}

/// Empty if the library has none.
std::string fingerprint_of(const std::string& path) {
  constexpr std::string_view owner{"Quoin\0\0\0", 8};
  constexpr std::uint64_t most_bytes = 4096;
  std::ifstream file(path, std::ios::binary);
  Elf64_Ehdr header{};
  if (!read_at(file, 0, header) || !std::equal(header.e_ident, header.e_ident + SELFMAG, ELFMAG)) {
    throw Error(concat(path, " is missing, or no shared library"));
  }
  Elf64_Phdr segment{};
  for (std::size_t index = 0;
       index < header.e_phnum && read_at(file, header.e_phoff + index * sizeof segment, segment);
       ++index) {
    if (segment.p_type != PT_NOTE) {
      continue;
    }
    std::string notes(std::min(segment.p_filesz, most_bytes), '\0');
    file.seekg(static_cast<std::streamoff>(segment.p_offset)).read(notes.data(), std::ssize(notes));
    if (const std::size_t at = notes.find(owner); at != std::string::npos) {
      const std::size_t start = at + owner.size();
      return notes.substr(start, notes.find('\0', start) - start);
    }
  }
  return {};
}

void require_fit(const std::string& path) {
  const std::string found = fingerprint_of(path);
  if (found.empty()) {
    throw Error("it has no fingerprint, so it was built for an earlier release of Quoin, or not by "
                "`quoin_add_plugin`");
  }
  if (found != quoin_fingerprint()) {
    throw Error(concat("it was built for another Quoin: with ", found, ", and this one with ",
                       quoin_fingerprint()));
  }
}

} // namespace

std::string Manifest::misfit() const {
  try {
    if (fault.empty()) {
      require_fit(library_path);
    }
    return fault;
  } catch (const Error& error) {
    return error.what();
  }
}

const PluginEntry& load_plugin_entry(const std::string& path) {
  require_fit(path);
  // Values and exceptions point into a plugin's code, and may outlive any owner that it could have.
  void* library =
      dlopen(std::filesystem::absolute(path).c_str(), RTLD_LAZY | RTLD_LOCAL | RTLD_NODELETE);
  if (library == nullptr) {
    throw Error(dlerror());
  }
  constexpr const char* symbol = "quoin_plugin";
  const void* address = dlsym(library, symbol);
  if (address == nullptr) {
    throw Error(concat(path, " has no symbol `", symbol, "`, which QUOIN_PLUGIN defines"));
  }
  const auto& entry = *static_cast<const PluginEntry*>(address);
  if (entry.sdk_version != sdk_version) {
    throw Error(concat("it was built for version ", entry.sdk_version,
                       " of the SDK, and this is version ", sdk_version));
  }
  return entry;
}

const PluginEntry* built_in_entry(const Manifest& manifest, const std::string& own_folder) {
  if (manifest.library_path != concat(own_folder, '/', manifest.plugin, ".so")) {
    return nullptr;
  }
  std::string symbol = "quoin_plugin_" + manifest.plugin;
  std::ranges::replace(symbol, '-', '_');
  const void* address = dlsym(RTLD_DEFAULT, symbol.c_str());
  // Deleting its file removes a plugin, built in or not.
  return address != nullptr && access(manifest.library_path.c_str(), R_OK) == 0
             ? static_cast<const PluginEntry*>(address)
             : nullptr;
}

Manifest Manifest::of_library(const std::string& path) {
  const PluginLibrary library;
  Declarations declarations(library);
  const PluginEntry& entry = load_plugin_entry(path);
  return {std::filesystem::path(path).stem(), path,
          guard_plugin(entry.declare, [&] { return declarations.run(entry.declare); })};
}

} // namespace quoin
