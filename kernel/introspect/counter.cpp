// A counter's values are worked out once a pass, as a timeline over the elements that change it.

#include "kernel/host/session.h"
#include "kernel/introspect/declarations.h"

#include <quoin/library/layout.h>
#include <quoin/limits.h>
#include <quoin/operators.h>

#include <algorithm>

namespace quoin {
namespace {

namespace counter_update {
constexpr Name element{"counter-update"};
constexpr Field<Counter> counter{element, "#counter"};
constexpr Field<CounterUpdate> change{element, "#change"};
constexpr Field<Value> key{element, "key"};
} // namespace counter_update

namespace counter_display {
constexpr Name element{"counter-display"};
constexpr Field<Counter> counter{element, "#counter"};
constexpr Field<Numbering> numbering{element, "#numbering"};
constexpr Field<bool> both{element, "#both"};
} // namespace counter_display

void advance(Numbers& numbers, std::size_t level, std::uint64_t by) {
  if (level > limits::array_items) {
    throw Error(concat("a counter cannot have more than ", limits::array_items, " levels"));
  }
  numbers.resize(level, 0);
  numbers.back() += std::min(by, ~std::uint64_t{0} - numbers.back());
}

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

Array to_array(const Numbers& numbers) {
  Array array = Array::with_capacity(numbers.size());
  for (const std::uint64_t number : numbers) {
    array.push(number);
  }
  return array;
}

class CounterTimeline {
public:
  CounterTimeline(Session& session, const Counter& counter)
      : counts_pages_(counter.counts_pages()) {
    Introspector& document = session.introspector();
    const Selector updates(counter_update::element);
    const Selector* counted = counter.selector();
    stops_.push_back({{counts_pages_ ? 1U : 0U}, 1});
    for (const Introspector::Rank rank :
         document.select(counted != nullptr ? Selector::any_of({updates, *counted}) : updates)) {
      if (const std::optional<CounterUpdate> change =
              change_by(session, counter, document.element(rank))) {
        Numbers numbers = on_page(stops_.back(), document.page_of(rank));
        change->apply(session, numbers);
        ranks_.push_back(rank);
        stops_.push_back({std::move(numbers), document.page_of(rank)});
      }
    }
  }

  static const CounterTimeline& of(Session& session, const Counter& counter) {
    static constexpr Id computation("counter");
    return session.introspector().derive<CounterTimeline>(
        hash_all(computation, counter), [&] { return CounterTimeline(session, counter); });
  }

  /// The numbers just after the element of this rank, which lies on `page`.
  Numbers after(Introspector::Rank rank, std::size_t page) const {
    return on_page(stops_[std::ranges::upper_bound(ranks_, rank) - ranks_.begin()], page);
  }

private:
  struct Stop {
    Numbers numbers;
    std::size_t page = 1;
  };

  static std::optional<CounterUpdate> change_by(Session& session, const Counter& counter,
                                                const Content& element) {
    if (element.is(counter_update::element)) {
      return counter.update_in(element);
    }
    const auto count = session.library().element(element.element()).hooks().count;
    return count != nullptr ? count(element) : CounterUpdate{CounterUpdate::Step()};
  }

  Numbers on_page(const Stop& stop, std::size_t page) const {
    Numbers numbers = stop.numbers;
    if (counts_pages_ && page > stop.page) {
      advance(numbers, 1, page - stop.page);
    }
    return numbers;
  }

  bool counts_pages_;
  std::vector<Introspector::Rank> ranks_;
  /// The initial numbers, and those after each change.
  std::vector<Stop> stops_;
};

struct CounterAt {
  Counter counter;
  Location location;
  std::string repr(const Library& library) const { return counter.repr(library); }
  Hash hash() const { return hash_all(counter, location); }
};

/// The numbering that the counted element has under these styles.
Numbering usual_numbering(const Counter& counter, const StyleChain& styles) {
  const Selector* selector = counter.selector();
  const Id element = counter.counts_pages() ? page::element
                     : selector != nullptr  ? (*selector)->element
                                            : Id();
  constexpr Id field("numbering");
  if (element && styles.library().element(element).field(field) != nullptr) {
    const Value numbering = styles.get_stored(element, field).reveal();
    if (Numbering::accepts(numbering)) {
      return cast<Numbering>(numbering);
    }
  }
  return Numbering(Str("1.1"));
}

Value write_numbers(Engine& engine, const Context& context, const Counter& counter,
                    const Numbering& numbering, bool both) {
  Numbers numbers = counter.at(engine, context.location());
  if (both) {
    const Numbers last = counter.final(engine);
    numbers = {numbers.empty() ? 1 : numbers.front(), last.empty() ? 1 : last.front()};
  }
  return numbering.apply(engine, context, numbers);
}

Content show_display(Engine& engine, const Content& element, const StyleChain& styles) {
  const Value shown = write_numbers(
      engine, Context(element.location(), styles), element.get(counter_display::counter),
      element.get(counter_display::numbering), element.get(counter_display::both));
  return Content::display(shown, engine.library());
}

Counter construct_counter(Call& call, const Spanned<std::variant<Str, Selector>>& key) {
  if (const Str* name = std::get_if<Str>(&key.value)) {
    return Counter(*name);
  }
  const auto& selector = std::get<Selector>(key.value);
  if (selector->element == page::element && !selector->fields) {
    return Counter::of(page::element);
  }
  at(key.span, [&] { selector.require_locatable(call.engine.library()); });
  return Counter(selector);
}

/// An update as documents get it, whose key they can read.
Content visible_update(const Call& call, const Counter& counter, CounterUpdate change) {
  Content update = counter.update(call.span(), std::move(change));
  const Selector* counted = counter.selector();
  const Id element = counter.counts_pages()                      ? page::element
                     : counted != nullptr && !(*counted)->fields ? (*counted)->element
                                                                 : Id();
  if (element) {
    update.set(counter_update::key, call.engine.library().element(element).constructor());
  } else if (counted != nullptr) {
    update.set(counter_update::key, (*counted)->form == Selector::Form::Label ? (*counted)->subject
                                                                              : to_value(*counted));
  }
  return update;
}

void declare_counter_methods(Scope& methods) {
  methods.function(
      {"get(self)", "Its numbers in the context.", [](Call& call, const Counter& self) {
         return to_array(self.at(call.engine, call.context.location()));
       }});
  methods.function(
      {"display(self, numbering?, both: false)",
       "Its numbers in the context, written out. With `both`, the first level now and at the end.",
       [](Call& call, const Counter& self, const Given<Smart<Numbering>>& numbering,
          Given<bool> both) {
         call.context.location();
         const Numbering chosen =
             numbering && *numbering ? **numbering : usual_numbering(self, call.context.styles());
         return write_numbers(call.engine, call.context, self, chosen, both.value_or(false));
       }});
  methods.function({"at(self, selector)", "Its numbers at the one element that a selector picks.",
                    [](Call& call, const Counter& self, const Spanned<Selector>& selector) {
                      return to_array(self.at(call.engine, locate_unique(call, selector)));
                    }});
  methods.function(
      {"final(self)", "Its numbers at the document's end.", [](Call& call, const Counter& self) {
         call.context.require();
         return to_array(self.final(call.engine));
       }});
  methods.function(
      {"step(self, level: 1)", "Content that advances a level by one, wherever it is placed.",
       [](Call& call, const Counter& self, Given<Positive> level) {
         return visible_update(call, self,
                               {CounterUpdate::Step{static_cast<std::size_t>(level.value_or(1))}});
       }});
  methods.function({"update(self, update)",
                    "Content that sets it, wherever it is placed: to a number, an array, or what a "
                    "function makes of its numbers.",
                    [](Call& call, const Counter& self,
                       const Spanned<std::variant<Natural, Array, Func>>& update) {
                      if (const Func* function = std::get_if<Func>(&update.value)) {
                        return visible_update(call, self, {*function});
                      }
                      return visible_update(call, self, {at(update.span, [&] {
                                              return to_numbers(to_value(update.value));
                                            })});
                    }});
}

} // namespace

void CounterUpdate::apply(Engine& engine, Numbers& numbers) const {
  if (const Step* step = std::get_if<Step>(&change)) {
    advance(numbers, step->level, 1);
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
  Session& session = Session::of(engine);
  static constexpr Name topic{"the value of"};
  return session.memo().observe(
      topic, CounterAt{*this, location}, [&session](const CounterAt& asked) {
        const Introspector& document = session.introspector();
        return CounterTimeline::of(session, asked.counter)
            .after(document.rank_of(asked.location), document.position(asked.location).page);
      });
}

Numbers Counter::final(Engine& engine) const {
  Session& session = Session::of(engine);
  static constexpr Name topic{"the final value of"};
  return session.memo().observe(topic, *this, [&session](const Counter& asked) {
    return CounterTimeline::of(session, asked)
        .after(Introspector::unknown, session.introspector().page_count());
  });
}

Content Counter::display_at(Engine& engine, Location location, const StyleChain& styles,
                            const Numbering& numbering) const {
  return Content::display(write_numbers(engine, Context(location, styles), *this, numbering, false),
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

void declare_counter(Registry& registry) {
  declare_counter_methods(
      registry.type(Counter::type, "Counts pages, elements, or whatever is stepped under a name.",
                    Native("counter(key)", "The counter of `page`, of a selector or of a name.",
                           construct_counter)));
  registry.unnamed_element(counter_update::element)
      .required(counter_update::key, "What the counter counts.")
      .locatable()
      .show(targets::any, [](Engine&, const Content&, const StyleChain&) { return Content(); });
  registry.unnamed_element(counter_display::element).located().show(targets::any, show_display);
}

} // namespace quoin
