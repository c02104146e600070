// A state's values are worked out once a pass, as a timeline over its updates.

#include "kernel/host/session.h"
#include "kernel/introspect/declarations.h"

#include <quoin/operators.h>

#include <algorithm>

namespace quoin {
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
  Introspector::Ranks ranks;
  /// The initial value, and the one after each update.
  std::vector<Value> values;
};

const StateTimeline& timeline_of(Session& session, const State& state) {
  Introspector& document = session.introspector();
  static constexpr Id computation("state");
  return document.derive<StateTimeline>(hash_all(computation, state), [&] {
    const Selector updates(state_update::element,
                           Dict::of({{state_update::key.name.text, state.key}}));
    StateTimeline timeline{document.select(updates), {state.initial}};
    for (const Introspector::Rank rank : timeline.ranks) {
      Value change = document.element(rank).get(state_update::change);
      if (change.is(Kind::Func)) {
        change = change.as<Func>().call(session, Context(), {timeline.values.back()});
      }
      timeline.values.push_back(std::move(change));
    }
    return timeline;
  });
}

struct StateAt {
  State state;
  /// Nothing for the document's end.
  std::optional<Location> location;
  std::string repr(const Library& /*library*/) const {
    return concat("state(", repr_text(state.key), ')');
  }
  Hash hash() const { return hash_all(state, location); }
};

Value value_at(Engine& engine, const State& state, std::optional<Location> location) {
  Session& session = Session::of(engine);
  static constexpr Name topic{"a value of"};
  return session.memo().observe(topic, StateAt{state, location}, [&session](const StateAt& asked) {
    const StateTimeline& timeline = timeline_of(session, asked.state);
    const Introspector::Rank rank =
        asked.location ? session.introspector().rank_of(*asked.location) : Introspector::unknown;
    return timeline.values[std::ranges::upper_bound(timeline.ranks, rank) - timeline.ranks.begin()];
  });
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

} // namespace quoin
