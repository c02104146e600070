// `quoin.mend`, by which a document chooses among the mends. Each is carried out by the plugin
// whose layout it changes.

#include <quoin/support/switches.h>

namespace quoin::plugins {
namespace {

Content refuse_construction(Call& /*call*/, const Element& /*element*/) {
  throw Error("`quoin.mend` is only for set rules").hint("write `set quoin.mend(all: true)`");
}

void declare(Registry& registry) {
  registry.module("quoin", "What Quoin adds to Typst's library.");
  Element& element =
      registry
          .element(
              Mend::element,
              "Which of Typst's faults of layout to mend. A mend that is `auto` follows `all`.")
          .style_only(Mend::all, Auto(), "Whether to mend them all; `auto` follows `--mend`.")
          .construct(refuse_construction);
  for (const Mend* mend : mends::all) {
    element.style_only(mend->field, Auto(), mend->rule);
  }
}

} // namespace
} // namespace quoin::plugins

QUOIN_PLUGIN(quoin::plugins::declare);
