// What lets a document's code see sizes: `measure` and `layout`.

#include "elements.h"
#include "flow/flow.h"

#include <quoin/elements/shared_fields.h>

namespace quoin::plugins {
namespace {

constexpr auto layout_element = known::layout;
constexpr auto layout_function = known::layout_function;

Dict describe_size(Size size) { return Dict::of({{"width", size.x}, {"height", size.y}}); }

Dict measure(Call& call, const Given<Smart<Length>>& width, const Given<Smart<Length>>& height,
             const Content& content) {
  const Location here = call.context.location();
  StyleChain styles = call.context.styles();
  if (styles.get(targets::current) != targets::paged) {
    styles = styles.with(targets::current, targets::paged);
  }
  const auto limit = [&](const Given<Smart<Length>>& length) {
    return length && *length ? styles.resolve(**length) : Abs::infinity();
  };
  const Region region{{limit(width), limit(height)}, {}};
  const Locator locator{0, here};
  static constexpr Id computation("measure");
  return describe_size(
      call.engine.memoize<Size>(hash_all(computation, content, locator, styles, region), [&] {
        return layout_in_one(call.engine, content, locator, styles, region).size();
      }));
}

Fragment layout_by_function(Engine& engine, const Content& element, Locator locator,
                            const StyleChain& styles, const Regions& regions) {
  const Value result =
      element.get(layout_function)
          .spanned(element.span())
          .call(engine, Context(element.location(), styles), {describe_size(regions.base())});
  return layout_content(engine, Content::display(result, engine.library()), locator, styles,
                        regions);
}

Content make_layout(Call& call, const Spanned<Func>& function) {
  return Content(layout_element, call.span())
      .with(layout_function, function.value.spanned(function.span));
}

} // namespace

void declare_measuring(Registry& registry) {
  registry.function({"measure(width:, height:, content)",
                     "The `width` and `height` that content takes in the context's styles, in a "
                     "region that is unlimited unless a size is given.",
                     measure});
  registry.function({"layout(func)",
                     "Content that `func` makes from the `width` and `height` of its container.",
                     make_layout});
  registry.unnamed_element(layout_element)
      .required(layout_function, "The function that makes the content.")
      .located()
      .show(targets::paged, show_as_block<layout_by_function>);
}

} // namespace quoin::plugins
