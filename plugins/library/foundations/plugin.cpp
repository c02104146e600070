#include "declarations.h"

namespace quoin::plugins {
namespace {

void declare_foundations(Registry& registry) {
  declare_numbers(registry);
  declare_strings(registry);
  declare_bytes(registry);
  declare_arrays(registry);
  declare_dictionaries(registry);
  declare_reflection(registry);
  declare_time(registry);
  declare_quantities(registry);
  declare_path(registry);
  declare_program(registry);
  declare_calc(registry);
}

} // namespace
} // namespace quoin::plugins

QUOIN_PLUGIN(quoin::plugins::declare_foundations);
