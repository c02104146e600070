#include "kernel/host/element_factory.h"

#include "kernel/host/plugin_library.h"
#include "kernel/runtime/runtime.h"

#include <quoin/support/element_factory.h>

namespace quoin {
namespace {

class LibraryElementFactory final : public ElementFactory {
public:
  const Element& declare(Engine& engine, std::string_view name, Hash identity,
                         Callback<void(Element&, NameKeeper)> describe) override {
    auto& library = static_cast<PluginLibrary&>(Runtime::of(engine).catalog());
    // Messages only show what follows the last dot. Where ids collide, the next attempt has
    // another.
    for (int attempt = 0;; ++attempt) {
      const std::string qualified = concat(identity, '-', attempt, '.', name);
      const Element* known = library.declarations().find_element(Id(qualified));
      if (known != nullptr && known->id().text == qualified) {
        return *known;
      }
      if (known == nullptr && !library.has_element(Id(qualified))) {
        const auto keep = [&](std::string_view text) {
          return Name(library.intern(std::string(text)));
        };
        Element& element = library.add_element(keep(qualified));
        describe(element, keep);
        return element;
      }
    }
  }
};

} // namespace

void declare_element_factory(Registry& registry) {
  registry.service<ElementFactory, LibraryElementFactory>("kernel");
}

} // namespace quoin
