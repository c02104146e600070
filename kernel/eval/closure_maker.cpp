#include "kernel/content/builtin.h"
#include "kernel/eval/closure.h"

namespace quoin::eval {
namespace {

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
