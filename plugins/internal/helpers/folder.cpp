#include <quoin/helpers/folder.h>
#include <quoin/limits.h>

#include <filesystem>
#include <fstream>

namespace quoin {

std::optional<Bytes> read_below(const std::string& folder, const std::string& path) {
  namespace fs = std::filesystem;
  const std::string name = folder + path;
  std::error_code failure;
  const fs::path real = fs::canonical(name, failure);
  if (failure == std::errc::no_such_file_or_directory || failure == std::errc::not_a_directory) {
    return std::nullopt;
  }
  const fs::path base = failure ? fs::path() : fs::canonical(folder, failure);
  const fs::file_status status = failure ? fs::file_status() : fs::status(real, failure);
  if (failure) {
    throw Error(concat("cannot read ", name, ": ", failure.message()));
  }
  if (!(real.native() + '/').starts_with((base / "").native())) {
    throw Error(concat("cannot read ", name, ": a symbolic link leads out of ", folder))
        .hint("copy the file, or name a wider folder with `--root`");
  }
  if (!fs::is_regular_file(status)) {
    throw Error(concat("cannot read ", name,
                       fs::is_directory(status) ? ": it is a folder" : ": it is not a plain file"));
  }
  const std::uintmax_t size = fs::file_size(real, failure);
  if (!failure && size > limits::file_bytes) {
    throw Error(concat("cannot read ", name, ": it is larger than the limit of ",
                       limits::file_bytes, " bytes"));
  }
  std::ifstream file(real, std::ios::binary);
  std::string bytes(failure ? 0 : size, '\0');
  file.read(bytes.data(), static_cast<std::streamsize>(bytes.size()));
  if (!file.is_open() || file.bad()) {
    throw Error(concat("cannot read ", name, ": ", std::generic_category().message(errno)));
  }
  bytes.resize(file.gcount());
  return Bytes(std::move(bytes));
}

std::string default_fonts_folder() {
  return user_folder("XDG_DATA_HOME", ".local/share") + "/quoin/fonts";
}

std::string user_folder(const char* variable, const char* fallback) {
  const char* named = std::getenv(variable);
  const char* home = std::getenv("HOME");
  return named != nullptr && named[0] == '/' ? named
         : home != nullptr                   ? concat(home, '/', fallback)
                                             : "";
}

} // namespace quoin
