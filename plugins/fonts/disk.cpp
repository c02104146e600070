#include "disk.h"

#include <algorithm>
#include <array>
#include <cstdlib>

#include <dirent.h>
#include <fcntl.h>
#include <strings.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>

namespace quoin::plugins {
namespace {

struct Mapping final : Bytes::Node {
  ~Mapping() override { munmap(const_cast<char*>(data.data()), data.size()); }
};

bool has_font_extension(const std::string& name) {
  constexpr std::array extensions{".otf", ".ttf", ".otc", ".ttc"};
  return name.size() > 4 && std::ranges::any_of(extensions, [&](const char* extension) {
           return strcasecmp(name.c_str() + name.size() - 4, extension) == 0;
         });
}

struct FolderEntry {
  std::string path;
  bool is_folder = false;
};

/// In the folder's own order, which Typst too lets decide between fonts that serve equally well.
std::vector<FolderEntry> read_folder(DIR* folder, const std::string& path) {
  std::vector<FolderEntry> entries;
  while (const dirent* entry = readdir(folder)) {
    const std::string_view name = entry->d_name;
    if (name == "." || name == "..") {
      continue;
    }
    struct stat status{};
    const bool unclear = entry->d_type == DT_LNK || entry->d_type == DT_UNKNOWN;
    const bool is_folder =
        unclear ? fstatat(dirfd(folder), entry->d_name, &status, 0) == 0 && S_ISDIR(status.st_mode)
                : entry->d_type == DT_DIR;
    entries.push_back({concat(path, '/', name), is_folder});
  }

  return entries;
}

/// `visited` keeps links from leading in circles.
void walk_folder(const std::string& path, std::vector<std::string>& found, HashMap<bool>& visited) {
  DIR* folder = opendir(path.c_str());
  if (folder == nullptr) {
    return;
  }
  struct stat status{};
  const bool is_new = fstat(dirfd(folder), &status) == 0 &&
                      !std::exchange(visited[hash_all(status.st_dev, status.st_ino)], true);
  std::vector<FolderEntry> entries =
      is_new ? read_folder(folder, path) : std::vector<FolderEntry>();
  closedir(folder);
  for (FolderEntry& entry : entries) {
    if (entry.is_folder) {
      walk_folder(entry.path, found, visited);
    } else if (has_font_extension(entry.path)) {
      found.push_back(std::move(entry.path));
    }
  }
}

void make_parent_folders(const std::string& path) {
  for (std::size_t slash = path.find('/', 1); slash != std::string::npos;
       slash = path.find('/', slash + 1)) {
    mkdir(path.substr(0, slash).c_str(), 0777);
  }
}

} // namespace

std::optional<Bytes> map_file(const std::string& path) {
  const int file = open(path.c_str(), O_RDONLY | O_CLOEXEC | O_NONBLOCK);
  if (file < 0) {
    return std::nullopt;
  }
  struct stat status{};
  const bool usable = fstat(file, &status) == 0 && S_ISREG(status.st_mode) && status.st_size > 0;
  const auto size = static_cast<std::size_t>(status.st_size);
  void* memory = usable ? mmap(nullptr, size, PROT_READ, MAP_PRIVATE, file, 0) : MAP_FAILED;
  close(file);
  if (memory == MAP_FAILED) {
    return std::nullopt;
  }
  Ref<Mapping> mapping = make_ref<Mapping>();
  mapping->data = {static_cast<const char*>(memory), size};
  return Bytes(Ref<Bytes::Node>(std::move(mapping)));
}

std::optional<Bytes> read_file(const std::string& path) {
  const int file = open(path.c_str(), O_RDONLY | O_CLOEXEC | O_NONBLOCK);
  if (file < 0) {
    return std::nullopt;
  }
  struct stat status{};
  const bool usable = fstat(file, &status) == 0 && S_ISREG(status.st_mode) && status.st_size > 0;
  std::string data(usable ? static_cast<std::size_t>(status.st_size) : 0, '\0');
  const bool is_whole = usable && read(file, data.data(), data.size()) == status.st_size;
  close(file);
  return is_whole ? std::optional(Bytes(std::move(data))) : std::nullopt;
}

Hash file_stamp(const std::string& path) {
  struct stat status{};
  if (stat(path.c_str(), &status) != 0) {
    return 0;
  }
  return hash_all(status.st_ino, status.st_size, status.st_mtim.tv_sec, status.st_mtim.tv_nsec);
}

std::string environment_variable(const char* name) {
  const char* value = std::getenv(name);
  return value != nullptr ? value : "";
}

std::string cache_path(std::string_view name) {
  if (const std::string cache = environment_variable("XDG_CACHE_HOME"); !cache.empty()) {
    return concat(cache, "/quoin/", name);
  }
  const std::string home = environment_variable("HOME");
  return home.empty() ? "" : concat(home, "/.cache/quoin/", name);
}

void replace_file(const std::string& path, std::string_view data) {
  if (path.empty()) {
    return;
  }
  make_parent_folders(path);
  std::string draft = path + ".XXXXXX";
  const int file = mkostemp(draft.data(), O_CLOEXEC);
  if (file < 0) {
    return;
  }
  const bool written = write(file, data.data(), data.size()) == static_cast<ssize_t>(data.size());
  if (close(file) != 0 || !written || rename(draft.c_str(), path.c_str()) != 0) {
    unlink(draft.c_str());
  }
}

void find_font_files(const std::string& folder, std::vector<std::string>& paths) {
  HashMap<bool> visited;
  walk_folder(folder, paths, visited);
}

} // namespace quoin::plugins
