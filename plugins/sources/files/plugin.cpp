#include "pipes.h"

#include <quoin/helpers/folder.h>
#include <quoin/registry.h>
#include <quoin/source.h>

#include <filesystem>

namespace quoin::plugins {
namespace {

/// The files below the project's root. Without a root there are none.
class ProjectFolder final : public Source {
public:
  explicit ProjectFolder(const Library& library)
      : root_(cast<std::optional<Str>>(library.setting("root"))), links_(configured_links(library)),
        reads_pipes_(cast<bool>(library.setting("files.pipes"))) {}

  std::optional<Bytes> read(const FilePath& file) override {
    const std::optional<std::string> path =
        serves(file) ? find_below(root_->string(), file.path, links_) : std::nullopt;
    if (!path) {
      return std::nullopt;
    }
    std::error_code reported_on_reading;
    return reads_pipes_ && std::filesystem::is_fifo(*path, reported_on_reading)
               ? pipes_.read(*path)
               : read_plain_file(*path);
  }
  std::optional<std::string> path_on_disk(const FilePath& file) override {
    return serves(file) ? std::optional(concat(*root_ == "/" ? Str() : *root_, file.path))
                        : std::nullopt;
  }

private:
  bool serves(const FilePath& file) const { return root_ && !file.package; }

  std::optional<Str> root_;
  Links links_;
  bool reads_pipes_;
  NamedPipes pipes_;
};

void declare(Registry& registry) {
  registry.source("files",
                  [](const Library& library) { return std::make_unique<ProjectFolder>(library); });
}

} // namespace
} // namespace quoin::plugins

QUOIN_PLUGIN(quoin::plugins::declare);
