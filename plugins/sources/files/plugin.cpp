#include <quoin/helpers/folder.h>
#include <quoin/registry.h>
#include <quoin/source.h>

namespace quoin::plugins {
namespace {

/// The files below the project's root. Without a root there are none.
class ProjectFolder final : public Source {
public:
  explicit ProjectFolder(const Library& library)
      : root_(cast<std::optional<Str>>(library.setting("root"))) {}

  std::optional<Bytes> read(const FilePath& file) override {
    return serves(file) ? read_below(root_->string(), file.path) : std::nullopt;
  }
  std::optional<std::string> path_on_disk(const FilePath& file) override {
    return serves(file) ? std::optional(concat(*root_ == "/" ? Str() : *root_, file.path))
                        : std::nullopt;
  }

private:
  bool serves(const FilePath& file) const { return root_ && !file.package; }

  std::optional<Str> root_;
};

void declare(Registry& registry) {
  registry.source("files",
                  [](const Library& library) { return std::make_unique<ProjectFolder>(library); });
}

} // namespace
} // namespace quoin::plugins

QUOIN_PLUGIN(quoin::plugins::declare);
