#include "kernel/host/disk.h"

#include "kernel/platform/images.h"

#include <quoin/error.h>

#include <array>
#include <cstdio>
#include <filesystem>
#include <memory>

namespace quoin {

namespace {

std::string read_stream(std::FILE* stream, const std::string& name) {
  std::string text;
  std::array<char, 8192> buffer{};
  while (stream != nullptr && std::feof(stream) == 0 && std::ferror(stream) == 0) {
    text.append(buffer.data(), std::fread(buffer.data(), 1, buffer.size(), stream));
  }
  if (stream == nullptr || std::ferror(stream) != 0) {
    throw Error(concat("cannot read ", name, ": ", std::generic_category().message(errno)));
  }
  return text;
}

} // namespace

std::string read_file(const std::string& path) {
  const auto close = [](std::FILE* file) { std::fclose(file); };
  const std::unique_ptr<std::FILE, decltype(close)> file(std::fopen(path.c_str(), "rbe"));
  if (file) {
    std::setvbuf(file.get(), nullptr, _IONBF, 0);
  }
  return read_stream(file.get(), path);
}

std::string read_standard_input() { return read_stream(stdin, "standard input"); }

std::string library_folder() {
  // The kernel lies in `lib`, or in `bin` when it is part of a program.
  // Asking the loader again would wait for a library that is being mapped.
  static const std::string folder =
      std::filesystem::canonical(file_that_holds(reinterpret_cast<const void*>(&library_folder)))
          .parent_path()
          .parent_path() /
      "lib";
  return folder;
}

} // namespace quoin
