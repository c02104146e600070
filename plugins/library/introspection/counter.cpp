// A counter's values are worked out once a pass, as a timeline over the elements that change it.

#include "declarations.h"

#include <quoin/draft/introspection.h>
#include <quoin/library/layout.h>
#include <quoin/limits.h>
#include <quoin/operators.h>
#include <quoin/support/switches.h>

#include <algorithm>

namespace quoin::plugins {
namespace {

Array to_array(const Numbers& numbers) {
  Array array = Array::with_capacity(numbers.size());
  for (const std::uint64_t number : numbers) {
    array.push(number);
  }
  return array;
}

class CounterTimeline {
public:
  /// Pages are counted only in the document `owner` of a bundle.
  CounterTimeline(Engine& engine, DocumentIndex& document, const Counter& counter,
                  DocumentIndex::Rank owner)
      : counts_pages_(counter.counts_pages()) {
    const Selector updates(counter_update::element);
    const Selector* counted = counter.selector();
    stops_.push_back({{counts_pages_ ? 1U : 0U}, 1});
    for (const DocumentIndex::Rank rank :
         document.select(counted != nullptr ? Selector::any_of({updates, *counted}) : updates)) {
      if (counts_pages_ && document.document_of(rank) != owner) {
        continue;
      }
      if (const std::optional<CounterUpdate> change =
              change_by(engine, counter, document.element(rank))) {
        Numbers numbers = on_page(stops_.back(), document.page_of(rank));
        change->apply(engine, numbers);
        ranks_.push_back(rank);
        stops_.push_back({std::move(numbers), document.page_of(rank)});
      }
    }
  }

  /// The numbers just after the element of this rank, which lies on `page`.
  Numbers after(DocumentIndex::Rank rank, std::size_t page) const {
    Numbers numbers =
        on_page(stops_[std::ranges::upper_bound(ranks_, rank) - ranks_.begin()], page);
    numbers.resize(counts_pages_ ? 1 : numbers.size());
    return numbers;
  }

private:
  struct Stop {
    Numbers numbers;
    std::size_t page = 1;
  };

  static std::optional<CounterUpdate> change_by(Engine& engine, const Counter& counter,
                                                const Content& element) {
    if (element.is(counter_update::element)) {
      return counter.update_in(element);
    }
    const auto hook = engine.library().element(element.element()).hooks().count;
    return hook != nullptr ? hook(element) : CounterUpdate{CounterUpdate::Step()};
  }

  Numbers on_page(const Stop& stop, std::size_t page) const {
    Numbers numbers = stop.numbers;
    if (counts_pages_ && page > stop.page) {
      numbers.resize(1, 0);
      numbers.back() +=
          std::min<std::uint64_t>(page - stop.page, ~std::uint64_t{0} - numbers.back());
    }
    return numbers;
  }

  bool counts_pages_;
  std::vector<DocumentIndex::Rank> ranks_;
  /// The initial numbers, and those after each change.
  std::vector<Stop> stops_;
};

constexpr Name final_value_in_document{"the last value in its document of"};

Value count(Engine& engine, DocumentIndex& document, const Question& question) {
  static constexpr Id computation("counter");
  const Counter& counter = *unbox<Counter>(question.subject);
  const DocumentIndex::Rank rank =
      question.place ? document.rank_of(*question.place) : DocumentIndex::unknown;
  const DocumentIndex::Rank owner =
      counter.counts_pages() ? document.document_of(rank) : DocumentIndex::unknown;
  const auto& timeline =
      document.derive<CounterTimeline>(hash_all(computation, counter, owner), [&] {
        return CounterTimeline(engine, document, counter, owner);
      });
  if (question.topic == final_value_in_document) {
    return to_array(timeline.after(DocumentIndex::unknown, document.page_count_of(owner)));
  }
  const std::size_t page = rank != DocumentIndex::unknown ? document.page_of(rank)
                           : question.place               ? 1
                                                          : document.page_count();
  return to_array(timeline.after(rank, page));
}

/// The pages of a bundle are counted up to the end of the context's document.
Numbers final_numbers(Engine& engine, const Context& context, const Counter& counter) {
  return counter.counts_pages() && engine.target() == targets::bundle
             ? to_numbers(ask(
                   engine, {final_value_in_document, count, to_value(counter), context.location()}))
             : counter.final(engine);
}

class TimelineCounting final : public Counting {
public:
  Numbers numbers(Engine& engine, const Counter& counter, std::optional<Location> place) override {
    static constexpr Name at_place{"the value of"};
    static constexpr Name at_end{"the final value of"};
    Numbers numbers;
    for (const Value& number :
         ask(engine, {place ? at_place : at_end, count, to_value(counter), place}).as<Array>()) {
      numbers.push_back(static_cast<std::uint64_t>(number.as_int()));
    }
    return numbers;
  }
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

Value find_own_numbering(Engine& engine, DocumentIndex& document, const Question& question) {
  const DocumentIndex::Rank rank = document.rank_of(*question.place);
  const Id counted = (*unbox<Counter>(question.subject)->selector())->element;
  return rank != DocumentIndex::unknown && document.element(rank).is(counted)
             ? document.element(rank).reflect("numbering", engine.library()).value_or(Value())
             : Value();
}

/// The numbering of the counted element, if one stands at `place`.
std::optional<Numbering> own_numbering(Engine& engine, const Counter& counter, Location place) {
  static constexpr Name topic{"the numbering of"};
  const Selector* counted = counter.selector();
  if (counted == nullptr || !(*counted)->element || !switches::numbering_of_counted.is_on(engine)) {
    return std::nullopt;
  }
  const Value found = ask(engine, {topic, find_own_numbering, to_value(counter), place});
  return Numbering::accepts(found) ? std::optional(cast<Numbering>(found)) : std::nullopt;
}

Value write_numbers(Engine& engine, const Context& context, const Counter& counter,
                    const Numbering& numbering, bool both) {
  Numbers numbers = counter.at(engine, context.location());
  if (both) {
    const Numbers last = final_numbers(engine, context, counter);
    numbers = {numbers.empty() ? 1 : numbers.front(), last.empty() ? 1 : last.front()};
  }
  return numbering.apply(engine, context, numbers);
}

Value display_counter(Call& call, const Counter& self, const Given<Smart<Numbering>>& numbering,
                      const Given<Spanned<Smart<Selector>>>& where, Given<bool> both) {
  const bool is_elsewhere = where && where->value;
  const Location place =
      is_elsewhere ? locate_unique(call, {*where->value, where->span}) : call.context.location();
  std::optional<Numbering> chosen = numbering.value_or(Auto());
  if (!chosen) {
    chosen = self.counts_pages() && is_elsewhere ? call.engine.page_numbering(place)
                                                 : own_numbering(call.engine, self, place);
  }
  if (!chosen) {
    chosen = usual_numbering(self, call.context.styles());
  }
  const Context there = is_elsewhere ? Context(place, call.context.styles_if_known()) : Context();
  return write_numbers(call.engine, is_elsewhere ? there : call.context, self, *chosen,
                       both.value_or(false));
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
  methods.function({"display(self, numbering?, at: auto, both: false)",
                    "Its numbers in the context or at an element, written out. With `both`, the "
                    "first level there and at the end.",
                    display_counter});
  methods.function({"at(self, selector)", "Its numbers at the one element that a selector picks.",
                    [](Call& call, const Counter& self, const Spanned<Selector>& selector) {
                      return to_array(self.at(call.engine, locate_unique(call, selector)));
                    }});
  methods.function(
      {"final(self)", "Its numbers at the document's end.", [](Call& call, const Counter& self) {
         call.context.require();
         return to_array(final_numbers(call.engine, call.context, self));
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

void declare_counter(Registry& registry) {
  registry.service<Counting, TimelineCounting>("timeline");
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

} // namespace quoin::plugins
