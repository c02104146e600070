#pragma once

#include "kernel/eval/pattern.h"

namespace quoin::eval {

/// The code of a closure, shared by all closures that one expression makes.
struct Routine final : Counted {
  struct Receiver {
    Parameter::Form form = Parameter::Form::Required;
    Str name;
    Pattern pattern;
    /// For a named one: the index of its default among the closure's values.
    std::uint32_t default_index = 0;
  };

  Str name;
  Hash hash = 0;
  std::vector<Receiver> receivers;
  /// Borrows the receivers' names.
  std::vector<Parameter> parameters;
  std::size_t required_count = 0;
  bool has_sink = false;
  /// Today, a sink holds the named arguments first.
  bool keeps_order = false;
  std::uint32_t slot_count = 0;
  ExprPointer body;
  mutable CallHistory history;
};

class Closure final : public Func::Node {
public:
  /// `values` are the captured variables, then the defaults.
  Closure(Ref<const Routine> routine, std::vector<Value> values, Span written_at)
      : routine_(std::move(routine)), values_(std::move(values)) {
    span = written_at;
  }

  /// Null for any other function.
  static const Closure* in(const Func::Node& function) {
    return &typeid(function) == &typeid(Closure) ? static_cast<const Closure*>(&function) : nullptr;
  }

  Value call(Call& call) const override;
  /// Like `call`, where the first of the `slots` already hold all parameters, in their order.
  Value call_prepared(Runtime& runtime, const Context& context, Value* slots, Span at) const;

  /// Like `call`, for as many `arguments` as it requires, and no sink.
  Value call_with(Runtime& runtime, const Context& context, std::span<const Value> arguments) const;

  const Routine& routine() const { return *routine_; }
  const Value& default_of(const Routine::Receiver& named) const {
    return values_[named.default_index];
  }

  std::string_view name() const override { return routine_->name; }
  Hash hash() const override;
  std::span<const Parameter> parameters() const override { return routine_->parameters; }

private:
  template <class Key, class Run>
  Value recall_or_run(Runtime& runtime, const Context& context, const Key& key,
                      const Run& run) const;
  Hash key_of(const Args& args) const;
  template <class Receive>
  Value run(Runtime& runtime, const Context& context, Value* slots, Span at,
            const Receive& receive) const;
  template <class Next> void receive_required(Activation& activation, const Next& next) const;
  void receive(Activation& activation, Args& args) const;
  void receive_any(Activation& activation, Args& args) const;

  Ref<const Routine> routine_;
  std::vector<Value> values_;
  mutable Hash hash_ = 0;
};

} // namespace quoin::eval
