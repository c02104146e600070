#include <quoin/helpers/folder.h>
#include <quoin/limits.h>

#include <sys/stat.h>

#include <filesystem>
#include <fstream>

namespace quoin {
namespace {

/// Whether `path` leads down from `folder` to something, through no link. That takes a fraction of
/// the system calls that resolving both does.
bool is_plainly_below(const std::string& folder, const std::string& path) {
  if (!path.starts_with('/') || path.find("/..") != std::string::npos) {
    return false;
  }
  for (std::size_t end = 0; end != std::string::npos;) {
    end = path.find('/', end + 1);
    struct stat status{};
    if (lstat((folder + path.substr(0, end)).c_str(), &status) != 0 || S_ISLNK(status.st_mode)) {
      return false;
    }
  }
  return true;
}

} // namespace

Links configured_links(const Library& library) {
  return cast<std::optional<bool>>(library.setting("files.follow-links")).value_or(false)
             ? Links::MayLeave
             : Links::StayInside;
}

std::optional<std::string> find_below(const std::string& folder, const std::string& path,
                                      Links links) {
  namespace fs = std::filesystem;
  std::string name = folder + path;
  if (is_plainly_below(folder, path)) {
    return name;
  }
  std::error_code failure;
  fs::path real = fs::canonical(name, failure);
  if (failure == std::errc::no_such_file_or_directory || failure == std::errc::not_a_directory) {
    return std::nullopt;
  }
  const fs::path base = failure ? fs::path() : fs::canonical(folder, failure);
  if (failure) {
    throw Error(concat("cannot read ", name, ": ", failure.message()));
  }
  if (links == Links::StayInside && !(real.native() + '/').starts_with((base / "").native())) {
    throw Error(concat("cannot read ", name, ": a symbolic link leads out of ", folder,
                       ", which needs `--follow-links`"))
        .hint("if you trust the project, allow that; else copy the file, or name a wider `--root`");
  }
  return real;
}

Bytes read_plain_file(const std::string& path) {
  namespace fs = std::filesystem;
  const auto refusal = [&](const std::string& cause) {
    return Error(concat("cannot read ", path, ": ", cause));
  };
  std::error_code failure;
  if (const fs::file_status status = fs::status(path, failure); !fs::is_regular_file(status)) {
    throw refusal(failure                    ? failure.message()
                  : fs::is_directory(status) ? "it is a folder"
                                             : "it is not a plain file");
  }
  const std::uintmax_t size = fs::file_size(path, failure);
  if (!failure && size > limits::file_bytes) {
    throw refusal(concat("it is larger than the limit of ", limits::file_bytes, " bytes"));
  }
  std::ifstream file(path, std::ios::binary);
  std::string bytes(failure ? 0 : size, '\0');
  file.read(bytes.data(), static_cast<std::streamsize>(bytes.size()));
  if (!file.is_open() || file.bad()) {
    throw refusal(std::generic_category().message(errno));
  }
  bytes.resize(file.gcount());
  return Bytes(std::move(bytes));
}

std::optional<Bytes> read_below(const std::string& folder, const std::string& path, Links links) {
  const std::optional<std::string> real = find_below(folder, path, links);
  return real ? std::optional(read_plain_file(*real)) : std::nullopt;
}

std::string installed_packages_folder(const Library& library) {
  const auto configured = cast<std::optional<Str>>(library.setting("packages.path"));
  return configured ? configured->string()
                    : user_folder("XDG_DATA_HOME", ".local/share") + "/typst/packages";
}

std::string downloaded_packages_folder(const Library& library) {
  const auto configured = cast<std::optional<Str>>(library.setting("packages.cache-path"));
  return configured ? configured->string()
                    : user_folder("XDG_CACHE_HOME", ".cache") + "/typst/packages";
}

std::string user_folder(const char* variable, const char* fallback) {
  const char* named = std::getenv(variable);
  const char* home = std::getenv("HOME");
  return named != nullptr && named[0] == '/' ? named
         : home != nullptr                   ? concat(home, '/', fallback)
                                             : "";
}

} // namespace quoin
