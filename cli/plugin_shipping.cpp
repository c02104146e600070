// `quoin plugin pack`, `install`, `rebuild` and `remove`. An archive holds `binary/` and `source/`,
// and an installed plugin keeps its source in `NAME.source/`.
#include "cli/output/file_output.h"
#include "cli/project.h"
#include "cli/report.h"
#include "kernel/tooling/installation.h"
#include "kernel/tooling/workbench.h"

#include <quoin/services/downloads.h>

#include <fcntl.h>
#include <filesystem>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

namespace quoin::cli {
namespace {

namespace fs = std::filesystem;

class WorkFolder {
public:
  WorkFolder() {
    std::string name = fs::temp_directory_path() / "quoin-plugin-XXXXXX";
    if (mkdtemp(name.data()) == nullptr) {
      throw Error(concat("cannot make a folder in ", fs::temp_directory_path().native()));
    }
    folder_ = name;
  }
  WorkFolder(const WorkFolder&) = delete;
  WorkFolder& operator=(const WorkFolder&) = delete;
  ~WorkFolder() {
    std::error_code ignored;
    fs::remove_all(folder_, ignored);
  }

  fs::path operator/(const char* name) const { return folder_ / name; }

private:
  fs::path folder_;
};

/// What it prints becomes part of the error if it fails.
void run_cmake(std::vector<std::string> words, const WorkFolder& scratch) {
  const fs::path log = scratch / "log";
  words.insert(words.begin(), "cmake");
  std::vector<char*> arguments(words.size() + 1);
  std::ranges::transform(words, arguments.begin(), [](std::string& word) { return word.data(); });
  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  posix_spawn_file_actions_addopen(&actions, STDOUT_FILENO, log.c_str(),
                                   O_WRONLY | O_CREAT | O_TRUNC, S_IRUSR | S_IWUSR);
  posix_spawn_file_actions_adddup2(&actions, STDOUT_FILENO, STDERR_FILENO);
  pid_t child = 0;
  int status = posix_spawnp(&child, "cmake", &actions, nullptr, arguments.data(), environ);
  posix_spawn_file_actions_destroy(&actions);
  if (status != 0) {
    throw Error(concat("cannot start cmake: ", std::generic_category().message(status)))
        .hint("building a plugin needs CMake and a C++20 compiler");
  }
  if (waitpid(child, &status, 0) != child || status != 0) {
    throw Error(concat("cmake failed:\n", read_file(log)));
  }
}

std::vector<Manifest> manifests_under(const fs::path& folder) {
  std::vector<Manifest> found;
  for (const fs::directory_entry& entry : fs::recursive_directory_iterator(folder)) {
    if (entry.path().extension() == ".manifest") {
      found.push_back(Manifest::read(entry.path()));
    }
  }
  return found;
}

bool is_source(const fs::path& folder) { return fs::exists(folder / "CMakeLists.txt"); }

/// Leaves out hidden files, links, archives of plugins and build folders.
void copy_source(const fs::path& from, const fs::path& to) {
  fs::create_directories(to);
  for (const fs::directory_entry& entry : fs::directory_iterator(from)) {
    const std::string name = entry.path().filename();
    if (name.starts_with('.') || name.ends_with(".quoin.tar.gz") || entry.is_symlink()) {
      continue;
    }
    if (entry.is_regular_file()) {
      fs::copy_file(entry.path(), to / name);
    } else if (entry.is_directory() && !fs::exists(entry.path() / "CMakeCache.txt")) {
      copy_source(entry.path(), to / name);
    }
  }
}

/// Builds against this installation.
std::vector<Manifest> build(const fs::path& source, const WorkFolder& scratch) {
  const fs::path package = fs::path(Config().plugin_folder()).parent_path() / "cmake" / "Quoin";
  if (!fs::exists(package / "QuoinConfig.cmake")) {
    throw Error("building a plugin needs an installed Quoin")
        .hint("install it with `cmake --install`");
  }
  run_cmake({"-S", fs::absolute(source), "-B", scratch / "build", "-DCMAKE_BUILD_TYPE=Release",
             "-DQuoin_DIR=" + package.native()},
            scratch);
  run_cmake({"--build", scratch / "build"}, scratch);
  std::vector<Manifest> built = manifests_under(scratch / "build");
  if (built.empty()) {
    throw Error(concat(source.native(), " builds no plugin"));
  }
  return built;
}

void copy_binary(const Manifest& manifest, const fs::path& folder) {
  fs::create_directories(folder);
  write_whole_file(folder / (manifest.plugin + ".so"), read_file(manifest.library_path));
  write_whole_file(folder / (manifest.plugin + ".manifest"), manifest.text());
}

fs::path kept_source(const std::string& plugin) {
  return concat(user_plugin_folder(), '/', plugin, ".source");
}

/// All are tried before any is copied. `source` is empty if there is none.
void install(std::span<const Manifest> plugins, const fs::path& source) {
  for (const Manifest& manifest : plugins) {
    try {
      if (!manifest.fault.empty() ||
          Manifest::of_library(manifest.library_path).claims != manifest.claims) {
        throw Error(manifest.fault.empty() ? "its manifest does not list what it declares"
                                           : manifest.fault);
      }
    } catch (const Error& error) {
      throw Error(concat("the plugin `", manifest.plugin, "` cannot be used: ", error.what()));
    }
  }
  for (const Manifest& manifest : plugins) {
    copy_binary(manifest, user_plugin_folder());
    const fs::path kept = kept_source(manifest.plugin);
    std::error_code absent;
    if (!fs::equivalent(source, kept, absent)) {
      fs::remove_all(kept);
      if (!source.empty()) {
        copy_source(source, kept);
      }
    }
    print_output(concat("Installed ", manifest.plugin, manifest.version.empty() ? "" : " ",
                        manifest.version, " in ", user_plugin_folder(), '\n'));
  }
}

/// The source in the folder, or that of which it is the build folder; empty if there is none.
fs::path source_of(const fs::path& folder) {
  if (fs::exists(folder / "CMakeCache.txt")) {
    constexpr std::string_view key = "\nCMAKE_HOME_DIRECTORY:INTERNAL=";
    const std::string cache = read_file(folder / "CMakeCache.txt");
    const std::size_t at = cache.find(key);
    if (at != std::string::npos && cache.find("\nQuoin_DIR:") != std::string::npos) {
      const std::size_t start = at + key.size();
      const fs::path home = cache.substr(start, cache.find('\n', start) - start);
      return is_source(home) ? home : fs::path();
    }
  }
  return is_source(folder) ? folder : is_source(folder / "source") ? folder / "source" : fs::path();
}

template <class Work> ExitStatus with_files(Work work) {
  try {
    return work();
  } catch (const fs::filesystem_error& failure) {
    throw Error(concat("cannot use ", failure.path1().native(), ": ", failure.code().message()));
  }
}

} // namespace

ExitStatus run_plugin_pack(const Options& options) {
  return with_files([&] {
    if (!is_source(options.subject)) {
      throw Error(concat(options.subject, " has no CMakeLists.txt"))
          .hint("name the folder of a plugin's source");
    }
    const WorkFolder scratch;
    copy_source(options.subject, scratch / "packed/source");
    const std::vector<Manifest> built = build(scratch / "packed/source", scratch);
    for (const Manifest& manifest : built) {
      copy_binary(manifest, scratch / "packed/binary");
    }
    const std::string name = concat(built[0].plugin, built[0].version.empty() ? "" : "-",
                                    built[0].version, ".quoin.tar.gz");
    run_cmake({"-E", "chdir", scratch / "packed", "cmake", "-E", "tar", "czf", scratch / "archive",
               "binary", "source"},
              scratch);
    write_whole_file(name, read_file(scratch / "archive"));
    print_output(concat("Wrote ", name, '\n'));
    return ExitStatus::Success;
  });
}

ExitStatus run_plugin_install(const Options& options) {
  return with_files([&] {
    const WorkFolder scratch;
    fs::path folder = options.subject;
    if (!fs::is_directory(folder)) {
      const std::string archive = read_file(options.subject);
      folder = scratch / "unpacked";
      Compiler(load_config(options), Compiler::Use::Once).access([&](Workbench& bench) {
        bench.library().service<Downloads>().unpack(archive, folder);
      });
    }
    const fs::path source = source_of(folder);
    // Binaries under a folder of source may be older than it.
    std::vector<Manifest> plugins =
        source == folder ? std::vector<Manifest>() : manifests_under(folder);
    const auto fits = [](const Manifest& manifest) { return manifest.misfit().empty(); };
    if (!source.empty() && (plugins.empty() || !std::ranges::all_of(plugins, fits))) {
      print_output(concat("Building ", options.subject, " from its source\n"));
      plugins = build(source, scratch);
    }
    if (plugins.empty()) {
      throw Error(concat(options.subject, " holds neither a built plugin nor the source of one"));
    }
    install(plugins, source);
    return ExitStatus::Success;
  });
}

ExitStatus run_plugin_rebuild(const Options& /*options*/) {
  return with_files([] {
    std::string failures;
    for (const Manifest& manifest : Manifest::all_in(user_plugin_folder())) {
      const fs::path source = kept_source(manifest.plugin);
      try {
        if (manifest.misfit().empty()) {
          print_output(concat(manifest.plugin, " fits already\n"));
        } else if (is_source(source)) {
          const WorkFolder scratch;
          std::vector<Manifest> built = build(source, scratch);
          std::erase_if(built,
                        [&](const Manifest& other) { return other.plugin != manifest.plugin; });
          install(built, source);
        } else {
          throw Error("it was installed without its source");
        }
      } catch (const Error& error) {
        failures += concat(failures.empty() ? "" : "\n", "cannot rebuild `", manifest.plugin,
                           "`: ", error.what());
      }
    }
    if (!failures.empty()) {
      throw Error(failures);
    }
    return ExitStatus::Success;
  });
}

ExitStatus run_plugin_remove(const Options& options) {
  return with_files([&] {
    const std::string stem = concat(user_plugin_folder(), '/', options.subject);
    if (options.subject.find('/') != std::string::npos || !fs::remove(stem + ".manifest")) {
      throw Error(concat("there is no plugin `", options.subject, "` in ", user_plugin_folder()))
          .hint("to do without one of the installation's, name it under `plugins.disabled`");
    }
    fs::remove(stem + ".so");
    fs::remove_all(kept_source(options.subject));
    return ExitStatus::Success;
  });
}

} // namespace quoin::cli
