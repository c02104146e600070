#include "declarations.h"

namespace quoin::plugins {
namespace {

void declare_introspection(Registry& registry) {
  declare_counter(registry);
  declare_state(registry);
  declare_queries(registry);
}

} // namespace
} // namespace quoin::plugins

QUOIN_PLUGIN(quoin::plugins::declare_introspection);
