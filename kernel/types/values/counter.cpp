#include <quoin/draft/introspection.h>
#include <quoin/library/layout.h>
#include <quoin/limits.h>

namespace quoin {
namespace {

void step_level(Numbers& numbers, std::size_t level) {
  if (level > limits::array_items) {
    throw Error(concat("a counter cannot have more than ", limits::array_items, " levels"));
  }
  numbers.resize(level, 0);
  numbers.back() += numbers.back() < ~std::uint64_t{0} ? 1 : 0;
}

} // namespace

Numbers to_numbers(const Value& value) {
  Numbers numbers;
  const auto written = cast<std::variant<Natural, std::vector<Natural>>>(value);
  if (const auto* levels = std::get_if<std::vector<Natural>>(&written)) {
    numbers.assign(levels->begin(), levels->end());
  } else {
    numbers.push_back(std::get<Natural>(written));
  }
  return numbers;
}

void CounterUpdate::apply(Engine& engine, Numbers& numbers) const {
  if (const Step* step = std::get_if<Step>(&change)) {
    step_level(numbers, step->level);
  } else if (const Func* function = std::get_if<Func>(&change)) {
    Args args(function->span());
    for (const std::uint64_t number : numbers) {
      args.push(number, function->span());
    }
    const Value result = function->call(engine, Context(), std::move(args));
    numbers = quoin::at(function->span(), [&] { return to_numbers(result); });
  } else {
    numbers = std::get<Numbers>(change);
  }
}

Counter Counter::of(Id element) {
  return element == page::element ? Counter() : Counter(Selector(element));
}

Numbers Counter::at(Engine& engine, Location location) const {
  return engine.library().service<Counting>().numbers(engine, *this, location);
}

Numbers Counter::final(Engine& engine) const {
  return engine.library().service<Counting>().numbers(engine, *this, std::nullopt);
}

Content Counter::display_at(Engine& engine, Location location, const StyleChain& styles,
                            const Numbering& numbering) const {
  return Content::display(numbering.apply(engine, Context(location, styles), at(engine, location)),
                          engine.library());
}

Content Counter::display(Span span, const Numbering& numbering, bool both) const {
  return Content(counter_display::element, span, 3)
      .with(counter_display::counter, *this)
      .with(counter_display::numbering, numbering)
      .with(counter_display::both, both);
}

Content Counter::update(Span span, CounterUpdate change) const {
  Content update(counter_update::element, span, 3);
  if (const Str* name = std::get_if<Str>(&key_)) {
    update.set(counter_update::key, *name);
  }
  return std::move(update)
      .with(counter_update::counter, *this)
      .with(counter_update::change, std::move(change));
}

std::optional<CounterUpdate> Counter::update_in(const Content& element) const {
  const Value* owner =
      element.is(counter_update::element) ? element.find(counter_update::counter.name) : nullptr;
  return owner != nullptr && *unbox<Counter>(*owner) == *this
             ? std::optional(element.get(counter_update::change))
             : std::nullopt;
}

std::string Counter::repr(const Library& library) const {
  const Str* name = std::get_if<Str>(&key_);
  return concat("counter(",
                name != nullptr  ? repr_text(*name)
                : counts_pages() ? "page"
                                 : selector()->repr(library),
                ')');
}

} // namespace quoin
