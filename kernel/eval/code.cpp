// Code blocks, literals and collections.

#include "kernel/eval/rules.h"

namespace quoin::eval {
namespace {

class CodeBlock final : public Expr {
public:
  struct Step {
    ExprPointer expr;
    bool is_rule = false;
  };

  CodeBlock(Span span, std::vector<Step> steps) : Expr(span), steps_(std::move(steps)) {}

  Value evaluate(Activation& activation) const override {
    return with_span(run(activation, steps_), span);
  }

private:
  /// A jump from earlier in the same expression is put aside until the block has ended.
  static Value run(Activation& activation, std::span<const Step> steps) {
    const Activation::Jump pending = std::exchange(activation.jump, Activation::Jump::None);
    activation.runtime.machine().steps += steps.size();
    Value output;
    for (const Step& step : steps) {
      if (step.is_rule) {
        const std::span<const Step> rest(&step + 1, steps.data() + steps.size());
        const auto show_rest = [&] {
          return Content::display(run(activation, rest), activation.runtime.library());
        };
        accumulate(output, static_cast<const Rule&>(*step.expr).apply(activation, show_rest),
                   step.expr->span);
      } else {
        accumulate(output, step.expr->evaluate(activation), step.expr->span);
      }
      if (activation.is_jumping()) {
        warn_of_lost_content(activation, output);
        break;
      }
      if (step.is_rule) {
        break;
      }
    }
    activation.jump = pending != Activation::Jump::None ? pending : activation.jump;
    return output;
  }

  static void warn_of_lost_content(Activation& activation, const Value& output) {
    if (activation.jump == Activation::Jump::Return && activation.returned &&
        !activation.jump_is_conditional && output.is(Kind::Content)) {
      activation.runtime.warn(activation.jump_span,
                              "this `return` always throws away the content before it",
                              {"without `return`, all values are joined; updates of counters and "
                               "states are content too"});
    }
  }

  std::vector<Step> steps_;
};

class ArrayMaker final : public Expr {
public:
  ArrayMaker(Translator& translator, Node node) : Expr(node.span()) {
    for (const Node item : ast::items(node)) {
      const bool is_spread = item.is(SyntaxKind::Spread);
      items_.push_back(
          {translator.translate(is_spread ? ast::operand(item) : item), is_spread, item.span()});
    }
  }

  Value evaluate(Activation& activation) const override {
    Array array = Array::with_capacity(items_.size());
    for (const Item& item : items_) {
      Value value = item.value->get(activation);
      if (!item.is_spread) {
        array.push(std::move(value));
      } else if (value.is(Kind::Array)) {
        at(item.span, [&] { array.append(value.as<Array>()); });
      } else if (!value.is_none()) {
        Error error(item.span, concat("expected an array to spread into an array, found ",
                                      value.type().title));
        throw value.is(Kind::Dict)
            ? std::move(error).hint("to make a dictionary, start with a colon: `(: ..a, ..b)`")
            : error;
      }
    }
    return array;
  }

private:
  struct Item {
    ExprPointer value;
    bool is_spread = false;
    Span span;
  };
  std::vector<Item> items_;
};

class DictMaker final : public Expr {
public:
  DictMaker(Translator& translator, Node node) : Expr(node.span()) {
    for (const Node item : ast::items(node)) {
      if (item.is(SyntaxKind::Named)) {
        const ast::Named named{item};
        items_.push_back(
            {make_constant(item.span(), named.name().text()), translator.translate(named.value())});
      } else if (item.is(SyntaxKind::Keyed)) {
        items_.push_back({translator.translate(ast::Keyed{item}.key()),
                          translator.translate(ast::Keyed{item}.value())});
      } else {
        items_.push_back({nullptr, translator.translate(ast::operand(item)), item.span()});
      }
    }
  }

  Value evaluate(Activation& activation) const override {
    Dict dict;
    dict.reserve(items_.size());
    for (const Item& item : items_) {
      if (item.key) {
        Str key = item.key->evaluate_as<Str>(activation);
        dict.insert(std::move(key), item.value->get(activation));
      } else if (const Value value = item.value->evaluate(activation); value.is(Kind::Dict)) {
        dict.merge(value.as<Dict>());
      } else if (!value.is_none()) {
        throw Error(item.spread_span,
                    concat("expected a dictionary to spread into a dictionary, found ",
                           value.type().title));
      }
    }
    return dict;
  }

private:
  struct Item {
    /// Null for a spread.
    ExprPointer key;
    ExprPointer value;
    Span spread_span;
  };
  std::vector<Item> items_;
};

Value quantity(ast::Numeric numeric) {
  const double number = numeric.number();
  switch (numeric.unit()) {
  case ast::Unit::Pt: return Abs::pt(number);
  case ast::Unit::Mm: return Abs::mm(number);
  case ast::Unit::Cm: return Abs::cm(number);
  case ast::Unit::In: return Abs::inches(number);
  case ast::Unit::Rad: return Angle::rad(number);
  case ast::Unit::Deg: return Angle::deg(number);
  case ast::Unit::Em: return Em(number);
  case ast::Unit::Fr: return Fr(number);
  default: return Ratio(number / 100);
  }
}

Value literal_value(Node node) {
  switch (node.kind()) {
  case SyntaxKind::Auto: return Auto();
  case SyntaxKind::Bool: return ast::bool_value(node);
  case SyntaxKind::Int: return ast::int_value(node);
  case SyntaxKind::Float: return ast::float_value(node);
  case SyntaxKind::Numeric: return quantity({node});
  case SyntaxKind::Str: return ast::string_value(node);
  case SyntaxKind::Label: return Label(ast::label_name(node));
  default: return {};
  }
}

} // namespace

ExprPointer translate_code(Translator& translator, Node code) {
  std::vector<CodeBlock::Step> steps;
  for (const Node node : ast::expressions(code)) {
    steps.push_back({is_rule(node) ? translate_rule(translator, node) : translator.translate(node),
                     is_rule(node)});
  }
  return std::make_unique<CodeBlock>(code.span(), std::move(steps));
}

ExprPointer translate_literal(Node node) { return make_constant(node.span(), literal_value(node)); }

ExprPointer translate_array(Translator& translator, Node node) {
  return std::make_unique<ArrayMaker>(translator, node);
}

ExprPointer translate_dict(Translator& translator, Node node) {
  return std::make_unique<DictMaker>(translator, node);
}

} // namespace quoin::eval
