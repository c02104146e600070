#include "kernel/eval/closure.h"

#include "kernel/value/descent.h"

#include <quoin/limits.h>

namespace quoin::eval {
namespace {

/// Takes arguments as `Args` does, but leaves gaps in their list until the end.
class Dealer {
public:
  explicit Dealer(Args& args) : args_(args), next_(args.items.begin()) {}
  Dealer(const Dealer&) = delete;
  Dealer& operator=(const Dealer&) = delete;
  ~Dealer() { finish(); }

  Value take_positional(const Str& name) {
    if (!find_positional()) {
      finish();
      return args_.take_required(name).value;
    }
    return take(*next_++);
  }
  void skip_positional(std::size_t count) {
    for (; count > 0 && find_positional(); --count) {
      ++next_;
    }
  }
  Value take_named(const Str& name, const Value& otherwise) {
    Value last = otherwise;
    for (Argument& argument : args_.items) {
      if (argument.name.is(Kind::Str) && Str::of(argument.name) == name) {
        last = take(argument);
      }
    }
    return last;
  }
  /// Closes the gaps.
  void finish() {
    if (gaps_ == args_.items.size()) {
      args_.items.clear();
    } else if (gaps_ > 0) {
      std::erase_if(args_.items, [](const Argument& argument) { return argument.name.is_auto(); });
    }
    gaps_ = 0;
  }

private:
  bool find_positional() {
    while (next_ != args_.items.end() && next_->is_named()) {
      ++next_;
    }
    return next_ != args_.items.end();
  }
  /// A gap is an argument with the name `auto`.
  Value take(Argument& argument) {
    ++gaps_;
    argument.name = Auto();
    return std::move(argument.value);
  }

  Args& args_;
  std::vector<Argument>::iterator next_;
  std::size_t gaps_ = 0;
};

} // namespace

template <class Key, class Run>
Value Closure::recall_or_run(Runtime& runtime, const Context& context, const Key& key,
                             const Run& run) const {
  Machine& machine = runtime.machine();
  CallHistory& history = routine_->history;
  if (history.wants_lookup()) {
    return machine.calls.call(runtime, context, key(), history, run);
  }
  const std::uint64_t steps = machine.steps;
  Value result = run();
  history.note_cost(machine.steps - steps);
  return result;
}

template <class Receive>
Value Closure::run(Runtime& runtime, const Context& context, Value* slots, Span at,
                   const Receive& receive) const {
  Machine& machine = runtime.machine();
  const Nesting level(machine.call_depth, limits::call_depth, at, "function calls",
                      "check that the recursion has a case that ends it");
  ++machine.steps;
  runtime.check_budget();
  Activation activation{runtime, context, slots, values_.data(), this};
  receive(activation);
  Value output = routine_->body->evaluate(activation);
  if (activation.jump == Activation::Jump::Return) {
    if (activation.returned) {
      output = *std::move(activation.returned);
    }
  } else if (activation.is_jumping()) {
    activation.forbid_jump();
  }
  return output;
}

template <class Next>
void Closure::receive_required(Activation& activation, const Next& next) const {
  for (const Routine::Receiver& receiver : routine_->receivers) {
    receiver.pattern.bind(
        activation, receiver.form == Parameter::Form::Named ? Value(default_of(receiver)) : next());
  }
}

Value Closure::call(Call& call) const {
  Runtime& runtime = Runtime::of(call.engine);
  return recall_or_run(
      runtime, call.context, [&] { return key_of(call.args); },
      [&] {
        const Machine::Slots slots(runtime.machine(), routine_->slot_count);
        return run(runtime, call.context, slots.get(), call.span(),
                   [&](Activation& activation) { receive(activation, call.args); });
      });
}

Value Closure::call_prepared(Runtime& runtime, const Context& context, Value* slots,
                             Span at) const {
  return recall_or_run(
      runtime, context,
      [&] { return hash_all(hash(), std::span(slots, routine_->receivers.size())); },
      [&] {
        const bool may_be_kept = routine_->history.wants_lookup();
        Value result = run(runtime, context, slots, at, [](Activation& /*activation*/) {});
        // The cache weighs what only the result holds.
        std::fill_n(slots, may_be_kept ? routine_->slot_count : 0, Value());
        return result;
      });
}

Value Closure::call_with(Runtime& runtime, const Context& context,
                         std::span<const Value> arguments) const {
  return recall_or_run(
      runtime, context, [&] { return hash_all(hash(), arguments, Parameter::Form::Required); },
      [&] {
        const Machine::Slots slots(runtime.machine(), routine_->slot_count);
        const Value* next = arguments.data();
        return run(runtime, context, slots.get(), span, [&](Activation& activation) {
          receive_required(activation, [&] { return *next++; });
        });
      });
}

Hash Closure::hash() const {
  if (hash_ == 0) {
    const Descent step;
    hash_ = hash_all(routine_->hash, values_);
  }
  return hash_;
}

/// Where arguments were written only matters to a function that keeps them.
Hash Closure::key_of(const Args& args) const {
  Hash key = routine_->has_sink ? mix(hash(), args.hash()) : hash();
  for (const Argument& argument : routine_->has_sink ? std::span<const Argument>() : args.items) {
    key = mix(mix(key, argument.name.hash()), argument.value.hash());
  }
  return key;
}

void Closure::receive(Activation& activation, Args& args) const {
  const Routine& routine = *routine_;
  if (routine.has_sink || args.items.size() != routine.required_count ||
      std::ranges::any_of(args.items, &Argument::is_named)) {
    receive_any(activation, args);
    return;
  }
  Argument* next = args.items.data();
  receive_required(activation, [&] { return std::move(next++->value); });
  args.items.clear();
}

void Closure::receive_any(Activation& activation, Args& args) const {
  const std::size_t positional = args.count_positional();
  Dealer dealer(args);
  const Pattern* sink = nullptr;
  for (const Routine::Receiver& receiver : routine_->receivers) {
    if (receiver.form == Parameter::Form::Required) {
      receiver.pattern.bind(activation, dealer.take_positional(receiver.name));
    } else if (receiver.form == Parameter::Form::Named) {
      receiver.pattern.bind(activation, dealer.take_named(receiver.name, default_of(receiver)));
    } else {
      sink = &receiver.pattern;
      // The last ones belong to the parameters after the sink.
      dealer.skip_positional(positional - std::min(positional, routine_->required_count));
    }
  }
  dealer.finish();
  if (sink != nullptr) {
    Args rest(args.span);
    rest.items.reserve(args.items.size());
    for (const bool is_first : {true, false}) {
      for (Argument& argument : args.items) {
        if ((routine_->keeps_order || argument.is_named()) == is_first) {
          rest.items.push_back(
              {argument.span, argument.value_span, argument.name, std::move(argument.value)});
        }
      }
    }
    args.items.clear();
    sink->bind(activation, {Kind::Object, make_ref<Boxed<Args>>(std::move(rest))});
  }
  args.finish();
}

} // namespace quoin::eval

/// It is here since most callbacks are closures, which need no list of arguments.
quoin::Value quoin::Func::call(Engine& engine, const Context& context,
                               std::initializer_list<Value> arguments) const {
  const eval::Closure* closure = eval::Closure::in(borrow());
  if (closure == nullptr || closure->routine().has_sink ||
      closure->routine().required_count != arguments.size()) {
    return call(engine, context, Args::of(span(), arguments));
  }
  return at(span(), [&] { return closure->call_with(Runtime::of(engine), context, arguments); });
}
