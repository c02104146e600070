// A state's values are worked out once a pass, as a timeline over its updates.

#include "declarations.h"

#include <quoin/draft/introspection.h>
#include <quoin/operators.h>

#include <algorithm>

namespace quoin::plugins {
namespace {

namespace state_update {
constexpr Name element{"state-update"};
constexpr Field<Str> key{element, "key"};
/// The new value, or a function of the old one.
constexpr Field<Value> change{element, "#change"};
} // namespace state_update

struct State {
  static constexpr Type type{Name("state"), "state"};

  Str key;
  Value initial;

  std::string repr(const Library& library) const {
    return concat("state(", repr_text(key), ", ", quoin::repr(initial, library), ')');
  }
  Hash hash() const { return hash_all(key, initial); }
  bool operator==(const State&) const = default;
};

struct StateTimeline {
  DocumentIndex::Ranks ranks;
  /// The initial value, and the one after each update.
  std::vector<Value> values;
};

const StateTimeline& timeline_of(Engine& engine, DocumentIndex& document, const State& state) {
  static constexpr Id computation("state");
  return document.derive<StateTimeline>(hash_all(computation, state), [&] {
    const Selector updates(state_update::element,
                           Dict::of({{state_update::key.name.text, state.key}}));
    StateTimeline timeline{document.select(updates), {state.initial}};
    for (const DocumentIndex::Rank rank : timeline.ranks) {
      Value change = document.element(rank).get(state_update::change);
      if (change.is(Kind::Func)) {
        change = change.as<Func>().call(engine, Context(), {timeline.values.back()});
      }
      timeline.values.push_back(std::move(change));
    }
    return timeline;
  });
}

Value find_value(Engine& engine, DocumentIndex& document, const Question& question) {
  const StateTimeline& timeline =
      timeline_of(engine, document, {Str::of(question.subject), question.detail});
  const DocumentIndex::Rank rank =
      question.place ? document.rank_of(*question.place) : DocumentIndex::unknown;
  return timeline.values[std::ranges::upper_bound(timeline.ranks, rank) - timeline.ranks.begin()];
}

/// Without a place, at the document's end.
Value value_at(Engine& engine, const State& state, std::optional<Location> place) {
  static constexpr Name topic{"a value of the state"};
  return ask(engine, {topic, find_value, state.key, place, state.initial});
}

} // namespace

void declare_state(Registry& registry) {
  Scope& methods =
      registry.type(State::type, "A value that changes along the document.",
                    Native("state(key, init?)", "The state of this name, which starts as `init`.",
                           [](const Str& key, const Given<Value>& initial) {
                             return State{key, initial.value_or(Value())};
                           }));
  methods.function({"get(self)", "Its value in the context.", [](Call& call, const State& self) {
                      return value_at(call.engine, self, call.context.location());
                    }});
  methods.function({"at(self, selector)", "Its value at the one element that a selector picks.",
                    [](Call& call, const State& self, const Spanned<Selector>& selector) {
                      return value_at(call.engine, self, locate_unique(call, selector));
                    }});
  methods.function(
      {"final(self)", "Its value at the document's end.", [](Call& call, const State& self) {
         call.context.require();
         return value_at(call.engine, self, std::nullopt);
       }});
  methods.function({"update(self, update)",
                    "Content that sets it, wherever it is placed: to a value, or to what a "
                    "function makes of the old one.",
                    [](Call& call, const State& self, const Value& update) {
                      return Content(state_update::element, call.span(), 2)
                          .with(state_update::key, self.key)
                          .with(state_update::change, update);
                    }});
  registry.unnamed_element(state_update::element)
      .required(state_update::key, "The state's name.")
      .locatable()
      .show(targets::any, [](Engine&, const Content&, const StyleChain&) { return Content(); });
}

} // namespace quoin::plugins
