// A font provider: it offers the files that the configuration lists under `settings.starter.files`.
#include <quoin/font.h>
#include <quoin/registry.h>

using namespace quoin;

namespace {

class ListedFonts final : public FontProvider {
public:
  explicit ListedFonts(const Library& library) {
    const auto listed =
        cast<std::optional<std::vector<Str>>>(library.setting("settings.starter.files"));
    for (const Str& path : listed.value_or(std::vector<Str>())) {
      files_.emplace_back(path.string());
    }
  }

  /// Each is a path, or a font's bytes.
  std::vector<File> files() override { return files_; }

private:
  std::vector<File> files_;
};

void declare(Registry& registry) {
  registry.font_provider(
      "starter", [](const Library& library) { return std::make_unique<ListedFonts>(library); });
}

} // namespace

QUOIN_PLUGIN(declare);
