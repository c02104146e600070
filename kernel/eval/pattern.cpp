#include "kernel/eval/pattern.h"

#include "kernel/eval/fields.h"

namespace quoin::eval {
namespace {

/// `let pattern = value`, or `pattern = value`.
class Binder final : public Expr {
public:
  /// The value is translated first, since it does not see the pattern's variables.
  Binder(Translator& translator, Span span, Node pattern, Node value, Pattern::Use use)
      : Expr(span), value_(translator.translate_optional(value)),
        pattern_(translator, pattern, use) {}

  Value evaluate(Activation& activation) const override {
    Value value = value_ ? value_->evaluate(activation) : Value();
    if (!activation.is_jumping()) {
      pattern_.bind(activation, std::move(value));
    }
    return {};
  }

private:
  ExprPointer value_;
  Pattern pattern_;
};

} // namespace

Pattern::Pattern(Translator& translator, Node node, Use use) {
  while (node.is(SyntaxKind::Parenthesized)) {
    node = ast::operand(node);
  }
  if (!node || node.is(SyntaxKind::Underscore)) {
    return;
  }
  span_ = node.span();
  if (node.is(SyntaxKind::Destructuring)) {
    form_ = Form::Destructuring;
    for (const Node item : ast::items(node)) {
      if (item.is(SyntaxKind::Named)) {
        const ast::Named named{item};
        parts_.push_back({Part::Role::Named, named.name().text(), named.name().span(),
                          Pattern(translator, named.value(), use)});
      } else if (item.is(SyntaxKind::Spread)) {
        parts_.push_back(
            {Part::Role::Rest, {}, item.span(), Pattern(translator, ast::operand(item), use)});
      } else {
        parts_.push_back({Part::Role::Positional, item.is(SyntaxKind::Ident) ? item.text() : "",
                          item.span(), Pattern(translator, item, use)});
      }
    }
  } else if (use == Use::Declare) {
    form_ = Form::Variable;
    slot_ = translator.declare(node.text());
  } else {
    form_ = Form::Place;
    place_ = translator.translate(node);
  }
}

void Pattern::bind_other(Activation& activation, Value value) const {
  if (form_ == Form::Place) {
    place_->place(activation) = std::move(value);
  } else if (form_ == Form::Ignored) {
    return;
  } else if (value.is(Kind::Array)) {
    bind_array(activation, std::move(value).as<Array>());
  } else if (value.is(Kind::Dict)) {
    bind_dict(activation, std::move(value).as<Dict>());
  } else {
    throw Error(span_, concat("expected an array or a dictionary to take apart, found ",
                              value.type().title));
  }
}

void Pattern::bind_array(Activation& activation, const Array& array) const {
  const auto mismatch = [&] {
    const std::size_t fixed = std::ranges::count(parts_, Part::Role::Positional, &Part::role);
    return Error(span_,
                 concat("the pattern expects ", fixed < parts_.size() ? "at least " : "", fixed,
                        fixed == 1 ? " item" : " items", ", but the array has ", array.size()));
  };
  std::size_t next = 0;
  for (const Part& part : parts_) {
    if (part.role == Part::Role::Named) {
      throw Error(
          part.key_span,
          "an array has no names, so this part of the pattern cannot take anything from it");
    }
    if (part.role == Part::Role::Positional ? next == array.size()
                                            : array.size() + 1 < parts_.size()) {
      throw mismatch();
    }
    if (part.role == Part::Role::Positional) {
      part.pattern.bind(activation, array[next++]);
    } else {
      const std::size_t count = array.size() + 1 - parts_.size();
      part.pattern.bind(activation, Array::copy_of({array.begin() + next, count}));
      next += count;
    }
  }
  if (next < array.size()) {
    throw mismatch();
  }
}

void Pattern::bind_dict(Activation& activation, const Dict& dict) const {
  const Part* rest = nullptr;
  for (const Part& part : parts_) {
    if (part.role == Part::Role::Rest) {
      rest = &part;
    } else if (part.key.empty()) {
      throw Error(part.key_span,
                  "a dictionary has no positions, so this part of the pattern needs a name");
    } else if (const Value* value = dict.find(part.key)) {
      part.pattern.bind(activation, *value);
    } else {
      Error error = missing_key(dict, part.key);
      error.locate(part.key_span);
      throw error;
    }
  }
  if (rest != nullptr && rest->pattern.form_ != Form::Ignored) {
    Dict others;
    for (const auto& [key, value] : dict) {
      if (key.empty() || std::ranges::find(parts_, key, &Part::key) == parts_.end()) {
        others.insert(key, value);
      }
    }
    rest->pattern.bind(activation, std::move(others));
  }
}

ExprPointer translate_let(Translator& translator, ast::LetBinding binding) {
  return std::make_unique<Binder>(translator, binding.node.span(), binding.pattern(),
                                  binding.value(), Pattern::Use::Declare);
}

ExprPointer translate_destructuring_assignment(Translator& translator,
                                               ast::DestructAssignment assignment) {
  return std::make_unique<Binder>(translator, assignment.node.span(), assignment.pattern(),
                                  assignment.value(), Pattern::Use::Assign);
}

} // namespace quoin::eval
