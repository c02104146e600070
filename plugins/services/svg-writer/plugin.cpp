#include "picture.h"

#include <quoin/registry.h>

namespace quoin::plugins {
namespace {

class DirectSvgWriter final : public SvgWriter {
public:
  std::string write(Engine& engine, const Frame& frame, const Options& options) override {
    return Picture(engine, options).write(frame);
  }
};

void declare(Registry& registry) { registry.service<SvgWriter, DirectSvgWriter>("direct"); }

} // namespace
} // namespace quoin::plugins

QUOIN_PLUGIN(quoin::plugins::declare);
