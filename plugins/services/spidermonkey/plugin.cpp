#include "machine.h"

#include <quoin/registry.h>

namespace quoin::plugins {
namespace {

class MonkeyEngine final : public WasmEngine {
public:
  explicit MonkeyEngine(const Library& library)
      : prelude_file_(library.data_folder() + "/spidermonkey.prelude") {}

  std::unique_ptr<WasmMachine> start() override {
    return std::make_unique<MonkeyMachine>(prelude_file_);
  }

private:
  std::string prelude_file_;
};

void declare(Registry& registry) { registry.service<WasmEngine, MonkeyEngine>("spidermonkey"); }

} // namespace
} // namespace quoin::plugins

QUOIN_PLUGIN(quoin::plugins::declare);
