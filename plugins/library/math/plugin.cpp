#include "elements/declarations.h"
#include "layout/math_font.h"
#include "mathml/reader.h"

namespace quoin::plugins {
namespace {

/// The module also has all of `sym`, and `text`.
Scope::Supplier borrowed_names(const Library& library) {
  const auto symbols = [&library] {
    const std::optional<Binding> module = library.global("sym");
    return module ? module->value.as<Module>() : Module("sym");
  };
  return {[&library, symbols](std::string_view name) {
            return name == "text" ? library.global("text") : symbols().scope().find(name);
          },
          [symbols] {
            std::vector<Str> names{"text"};
            for (const Binding& binding : symbols().scope().bindings()) {
              names.push_back(binding.name);
            }
            return names;
          }};
}

void declare_math(Registry& registry) {
  Scope& module = registry.module(
      "math", "What equations are made of. Inside one, these names need no prefix.");
  declare_equation(registry);
  declare_scripts(registry);
  declare_accents(registry);
  declare_structures(registry, module);
  declare_matrices(registry);
  declare_operators(registry, module);
  declare_math_styles(module);
  registry.service<MathFonts, MathFonts>("math");
  registry.service<FormulaReader>("mathml", make_formula_reader);
  module.supply(borrowed_names(registry.library()));
}

} // namespace
} // namespace quoin::plugins

QUOIN_PLUGIN(quoin::plugins::declare_math);
