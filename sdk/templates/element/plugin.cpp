// An element: `#starter[Text]`, with set rules, show rules, queries and a counter.
#include <quoin/engine.h>
#include <quoin/library/layout.h>
#include <quoin/library/model.h>

using namespace quoin;

namespace {

constexpr Name element{"starter"};
constexpr Field<Content> mark{element, "mark"};
constexpr Field<Content> body{element, "body"};

/// Turns the element into more basic content, which every exporter knows.
Content show(Engine& /*engine*/, const Content& self, const StyleChain& styles) {
  const Content heading = Content(strong::element).with(strong::body, self.get(mark, styles));
  return block::of(heading + Content(space::element) + self.get(body));
}

void declare(Registry& registry) {
  registry.element(element, "A marked remark.")
      .settable(mark, Content::text("Note:"), "What stands before the body.")
      .required(body, "The remark.")
      .locatable()
      .show(targets::any, show);
}

} // namespace

QUOIN_PLUGIN(declare);
