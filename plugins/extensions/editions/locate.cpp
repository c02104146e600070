// `locate(target, callback)` of 2022: content that stands for what the callback makes of the
// elements that were found.
#include "editions.h"

namespace quoin::editions {
namespace {

namespace located {
constexpr Name element{"locate-of-2022"};
constexpr Field<Selector> target{element, "#target"};
constexpr Field<Func> callback{element, "#callback"};
} // namespace located

/// The elements that have ended before `here`. A heading's own show rule so finds those above it.
std::size_t count_before(Engine& engine, const Selector& target, const Selector& here) {
  const Array started = engine.query(target.before(here, false));
  const auto is_within = [&](const Selector& outer) {
    return !engine.query(here.within(outer)).empty();
  };
  std::size_t count = started.size();
  for (std::size_t index = started.size(); index-- > 0;) {
    const Selector candidate(started[index].as<Content>().location().value());
    if (!is_within(target.before(candidate))) {
      break;
    }
    count -= is_within(candidate) ? 1 : 0;
  }
  return count;
}

Content show_located(Engine& engine, const Content& element, const StyleChain& styles) {
  return must_settle(engine, element.span(), [&] {
    const Selector target = element.get(located::target);
    const Func callback = element.get(located::callback);
    const Selector here(element.location().value());
    const auto wanted = std::ranges::count(callback.borrow().parameters(),
                                           Parameter::Form::Required, &Parameter::form);
    Args args = Args::of(element.span(), {engine.query(target)});
    if (wanted > 1) {
      args.push(count_before(engine, target, here), element.span());
    }
    if (wanted > 2) {
      args.push(engine.query(target.after(here, false)).size(), element.span());
    }
    return Content::display(
        callback.call(engine, Context(element.location(), styles), std::move(args)),
        engine.library());
  });
}

Content make_located(Call& call, const Spanned<Value>& target, const Func& callback) {
  const Selector selector = at(target.span, [&] {
    Selector wanted = target.value.is(Kind::Str) ? Selector(Label(target.value.as_text()))
                                                 : cast<Selector>(target.value);
    wanted.require_locatable(call.engine.library());
    return wanted;
  });
  return Content(located::element, call.span(), 2)
      .with(located::target, selector)
      .with(located::callback, callback);
}

} // namespace

Func old_locate() {
  return Native("locate(target, callback)",
                "Shows what a function makes of all elements of a kind or with a label.",
                make_located);
}

void declare_locate(Registry& registry) {
  registry.unnamed_element(located::element).located().show(targets::any, show_located);
}

} // namespace quoin::editions
