// Both providers walk folders. Fontconfig only says which: loading it and reading its configuration
// takes longer than a short document does, so its answer is cached until that configuration
// changes.
#include "providers.h"

#include "disk.h"

#include <fontconfig/fontconfig.h>

#include <dlfcn.h>
#include <quoin/helpers/folder.h>
#include <quoin/support/switches.h>
#include <set>

namespace quoin::plugins {
namespace {

class FolderFonts final : public FontProvider {
public:
  explicit FolderFonts(std::vector<std::string> folders) : folders_(std::move(folders)) {}

  std::vector<File> files() override {
    std::vector<std::string> paths;
    for (const std::string& folder : folders_) {
      find_font_files(folder, paths);
    }
    return {std::make_move_iterator(paths.begin()), std::make_move_iterator(paths.end())};
  }

private:
  std::vector<std::string> folders_;
};

/// The configured folders, and then the default fonts of the main file's edition.
class DocumentFonts final : public FontProvider {
public:
  DocumentFonts(const Library& library, std::vector<std::string> folders)
      : library_(library), configured_(std::move(folders)) {}

  std::vector<File> files() override {
    std::vector<File> files = configured_.files();
    if (cast<std::optional<bool>>(library_.setting("fonts.embedded")).value_or(true)) {
      // Of the files of one name, only the first counts.
      std::set<std::string> names;
      for (File& file : FolderFonts(default_folders()).files()) {
        const std::string& path = std::get<std::string>(file);
        if (names.insert(path.substr(path.rfind('/'))).second) {
          files.push_back(std::move(file));
        }
      }
    }
    return files;
  }

private:
  std::vector<std::string> default_folders() const {
    const auto in_both_places = [&](const char* name) {
      return std::vector{library_.data_folder() + name, user_data_folder() + name};
    };
    std::vector<std::string> folders;
    if (switches::revised_default_fonts.is_on(library_)) {
      folders = in_both_places("/fonts-0.15");
    }
    std::ranges::move(in_both_places("/fonts"), std::back_inserter(folders));
    return folders;
  }

  const Library& library_;
  FolderFonts configured_;
};

template <class F> F* find_symbol(void* library, const char* name) {
  return reinterpret_cast<F*>(dlsym(library, name));
}

/// One folder a line; empty if Fontconfig is not installed.
std::string ask_fontconfig() {
  // It stays loaded, since other libraries in the process may come to share it.
  void* library = dlopen("libfontconfig.so.1", RTLD_NOW | RTLD_LOCAL);
  if (library == nullptr) {
    return {};
  }
  FcConfig* config = find_symbol<decltype(FcInitLoadConfig)>(library, "FcInitLoadConfig")();
  if (config == nullptr) {
    return {};
  }
  FcStrList* list =
      find_symbol<decltype(FcConfigGetFontDirs)>(library, "FcConfigGetFontDirs")(config);
  const auto next = find_symbol<decltype(FcStrListNext)>(library, "FcStrListNext");
  std::string folders;
  while (const FcChar8* folder = next(list)) {
    folders += concat(reinterpret_cast<const char*>(folder), '\n');
  }
  find_symbol<decltype(FcStrListDone)>(library, "FcStrListDone")(list);
  find_symbol<decltype(FcConfigDestroy)>(library, "FcConfigDestroy")(config);
  return folders;
}

/// Covers all that Fontconfig's list of folders usually depends on.
Hash fontconfig_stamp() {
  Hash stamp = 0;
  for (const char* name : {"HOME", "XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_DATA_DIRS",
                           "FONTCONFIG_FILE", "FONTCONFIG_PATH", "FONTCONFIG_SYSROOT"}) {
    stamp = hash_all(stamp, environment_variable(name));
  }
  const std::string home = environment_variable("HOME");
  const std::string configured = environment_variable("XDG_CONFIG_HOME");
  const std::string user = (configured.empty() ? home + "/.config" : configured) + "/fontconfig";
  for (const std::string& folder :
       {std::string("/etc/fonts"), user, environment_variable("FONTCONFIG_PATH")}) {
    for (const char* name : {"/fonts.conf", "/local.conf", "/conf.d"}) {
      stamp = mix(stamp, folder.empty() ? 0 : file_stamp(folder + name));
    }
  }
  return hash_all(stamp, file_stamp(environment_variable("FONTCONFIG_FILE")),
                  file_stamp(home + "/.fonts.conf"));
}

/// The cache holds a line that covers the configuration and the list, and then the list.
std::string system_folder_lines() {
  const Hash stamp = fontconfig_stamp();
  const auto seal = [stamp](std::string_view lines) {
    return concat(hash_all(stamp, lines), '\n');
  };
  const std::string path = cache_path("font-folders");
  if (const std::optional<Bytes> cached = map_file(path)) {
    const std::string_view lines = cached->view().substr(cached->view().find('\n') + 1);
    if (cached->view().starts_with(seal(lines))) {
      return std::string(lines);
    }
  }
  std::string lines = ask_fontconfig();
  if (lines.empty()) {
    return concat("/usr/share/fonts\n/usr/local/share/fonts\n", environment_variable("HOME"),
                  "/.local/share/fonts\n");
  }
  replace_file(path, seal(lines) + lines);
  return lines;
}

} // namespace

std::unique_ptr<FontProvider> make_folder_fonts(const Library& library) {
  std::vector<std::string> folders;
  if (const Value setting = library.setting("fonts.folders"); !setting.is_none()) {
    for (const Str& folder : cast<OneOrMany<Str>>(setting)) {
      folders.push_back(folder.string());
    }
  }
  return std::make_unique<DocumentFonts>(library, std::move(folders));
}

std::vector<std::string> system_font_folders(const Library& library) {
  std::vector<std::string> folders;
  if (cast<std::optional<bool>>(library.setting("fonts.system")).value_or(true)) {
    const std::string lines = system_folder_lines();
    for (std::size_t start = 0, end = 0; (end = lines.find('\n', start)) != std::string::npos;
         start = end + 1) {
      folders.push_back(lines.substr(start, end - start));
    }
  }
  return folders;
}

std::unique_ptr<FontProvider> make_system_fonts(const Library& library) {
  return std::make_unique<FolderFonts>(system_font_folders(library));
}

} // namespace quoin::plugins
