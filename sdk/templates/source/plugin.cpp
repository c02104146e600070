// A source of files: documents can import "/starter/greeting.typ", which is on no disk.
#include <quoin/registry.h>
#include <quoin/source.h>

using namespace quoin;

namespace {

class MadeUpFiles final : public Source {
public:
  /// Nothing leaves the file to the next source.
  std::optional<Bytes> read(const FilePath& file) override {
    if (file.package || file.path != "/starter/greeting.typ") {
      return std::nullopt;
    }
    return Bytes("#let greeting = [Hello from a plugin]");
  }

  std::optional<std::string> path_on_disk(const FilePath& /*file*/) override {
    return std::nullopt;
  }
};

void declare(Registry& registry) {
  registry.source("starter",
                  [](const Library& /*library*/) { return std::make_unique<MadeUpFiles>(); });
}

} // namespace

QUOIN_PLUGIN(declare);
