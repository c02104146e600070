#include "kernel/content/builtin.h"
#include "kernel/eval/pattern.h"
#include "kernel/value/descent.h"

#include <quoin/limits.h>

namespace quoin::eval {
namespace {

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

class Closure final : public Func::Node {
public:
  /// `values` are the captured variables, then the defaults.
  Closure(Ref<const Routine> routine, std::vector<Value> values, Span written_at)
      : routine_(std::move(routine)), values_(std::move(values)) {
    span = written_at;
  }

  Value call(Call& call) const override {
    Runtime& runtime = Runtime::of(call.engine);
    Machine& machine = runtime.machine();
    CallHistory& history = routine_->history;
    if (history.wants_lookup()) {
      return machine.calls.call(runtime, call.context, key_of(call.args), history,
                                [&] { return run(runtime, call); });
    }
    const std::uint64_t steps = machine.steps;
    Value result = run(runtime, call);
    history.note_cost(machine.steps - steps);
    return result;
  }
  std::string_view name() const override { return routine_->name; }
  Hash hash() const override {
    if (hash_ == 0) {
      const Descent step;
      hash_ = hash_all(routine_->hash, values_);
    }
    return hash_;
  }
  std::span<const Parameter> parameters() const override { return routine_->parameters; }

private:
  /// Where arguments were written only matters to a function that keeps them.
  Hash key_of(const Args& args) const {
    Hash key = routine_->has_sink ? mix(hash(), args.hash()) : hash();
    for (const Argument& argument : routine_->has_sink ? std::span<const Argument>() : args.items) {
      key = mix(mix(key, argument.name.hash()), argument.value.hash());
    }
    return key;
  }

  Value run(Runtime& runtime, Call& call) const {
    Machine& machine = runtime.machine();
    const Nesting level(machine.call_depth, limits::call_depth, call.span(), "function calls",
                        "check that the recursion has a case that ends it");
    ++machine.steps;
    runtime.check_budget();
    const Machine::Slots slots(machine, routine_->slot_count);
    Activation activation{runtime, call.context, slots.get(), values_.data(), this};
    receive(activation, call.args);
    Value output = routine_->body->evaluate(activation);
    if (activation.jump == Activation::Jump::Return) {
      return activation.returned ? *std::move(activation.returned) : std::move(output);
    }
    if (activation.is_jumping()) {
      activation.forbid_jump();
    }
    return output;
  }

  void receive(Activation& activation, Args& args) const {
    const Routine& routine = *routine_;
    if (routine.has_sink || args.items.size() != routine.required_count ||
        std::ranges::any_of(args.items, &Argument::is_named)) {
      receive_any(activation, args);
      return;
    }
    Argument* next = args.items.data();
    for (const Routine::Receiver& receiver : routine.receivers) {
      if (receiver.form == Parameter::Form::Named) {
        receiver.pattern.bind(activation, values_[receiver.default_index]);
      } else {
        receiver.pattern.bind(activation, std::move(next++->value));
      }
    }
    args.items.clear();
  }

  void receive_any(Activation& activation, Args& args) const {
    const std::size_t positional = args.count_positional();
    Dealer dealer(args);
    const Pattern* sink = nullptr;
    for (const Routine::Receiver& receiver : routine_->receivers) {
      if (receiver.form == Parameter::Form::Required) {
        receiver.pattern.bind(activation, dealer.take_positional(receiver.name));
      } else if (receiver.form == Parameter::Form::Named) {
        receiver.pattern.bind(activation,
                              dealer.take_named(receiver.name, values_[receiver.default_index]));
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

  Ref<const Routine> routine_;
  std::vector<Value> values_;
  mutable Hash hash_ = 0;
};

class ClosureMaker final : public Expr {
public:
  /// `parameters` may be null.
  ClosureMaker(Translator& outer, Node whole, const Str& name, Node parameters, Node body)
      : Expr(whole.span()), blamed_(parameters ? parameters.span() : body.span()) {
    const Ref<Routine> routine = make_ref<Routine>();
    Translator inner(outer, name);
    std::vector<ExprPointer> defaults;
    if (parameters) {
      for (const Node parameter : ast::items(parameters)) {
        routine->receivers.push_back(translate_parameter(outer, inner, parameter, defaults));
      }
    }
    routine->name = name;

    routine->hash = hash_all(whole, outer.edition());
    routine->body = inner.translate(body);
    routine->slot_count = inner.slot_count();
    values_ = inner.take_captures();
    for (Routine::Receiver& receiver : routine->receivers) {
      receiver.default_index += values_.size();
      routine->parameters.push_back({receiver.name, receiver.form});
      routine->required_count += receiver.form == Parameter::Form::Required ? 1 : 0;
      routine->has_sink |= receiver.form == Parameter::Form::Variadic;
    }
    routine->keeps_order = routine->has_sink && is_early(outer.edition());
    std::ranges::move(defaults, std::back_inserter(values_));
    routine_ = routine;
    if (values_.empty()) {
      only_closure_ = Value(Kind::Func, make_ref<Closure>(routine_, std::vector<Value>(), blamed_));
    }
  }

  Value evaluate(Activation& activation) const override {
    if (values_.empty()) {
      return only_closure_;
    }
    std::vector<Value> values;
    values.reserve(values_.size());
    for (const ExprPointer& value : values_) {
      values.push_back(value->get(activation));
    }
    return {Kind::Func, make_ref<Closure>(routine_, std::move(values), blamed_)};
  }

private:
  static Routine::Receiver translate_parameter(Translator& outer, Translator& inner, Node node,
                                               std::vector<ExprPointer>& defaults) {
    const auto declare = [&](Node pattern) {
      return Pattern(inner, pattern, Pattern::Use::Declare);
    };
    if (node.is(SyntaxKind::Named)) {
      const ast::Named named{node};
      defaults.push_back(outer.translate(named.value()));
      return {Parameter::Form::Named, named.name().text(), declare(named.name()),
              static_cast<std::uint32_t>(defaults.size() - 1)};
    }
    if (node.is(SyntaxKind::Spread)) {
      return {Parameter::Form::Variadic, node.text().substr(2), declare(ast::operand(node))};
    }
    return {Parameter::Form::Required, node.text(), declare(node)};
  }

  Span blamed_;
  Ref<const Routine> routine_;
  std::vector<ExprPointer> values_;
  /// What it always gives, if it takes nothing from around it.
  Value only_closure_;
};

class ContextMaker final : public Expr {
public:
  ContextMaker(Translator& translator, Node node)
      : Expr(node.span()), body_(translator, node, {}, {}, ast::operand(node)) {}

  Value evaluate(Activation& activation) const override {
    return Content(contextual::element, span)
        .with(contextual::body, body_.evaluate(activation).as<Func>());
  }

private:
  ClosureMaker body_;
};

} // namespace

ExprPointer translate_closure(Translator& translator, ast::Closure closure) {
  return std::make_unique<ClosureMaker>(translator, closure.node,
                                        closure.name() ? closure.name().text() : "",
                                        closure.params(), closure.body());
}

ExprPointer translate_rule_body(Translator& translator, ast::ShowRule rule) {
  return std::make_unique<ClosureMaker>(translator, rule.node, "", rule.binding(),
                                        rule.transform());
}

ExprPointer translate_context(Translator& translator, Node node) {
  return std::make_unique<ContextMaker>(translator, node);
}

} // namespace quoin::eval
