// Names. Most are slots of the running function, or copies that its closure took when it was made.
// A name that an `import ..: *` might define is looked up when it is reached, and all others are
// globals, looked up once.

#include "kernel/eval/editions.h"
#include "kernel/eval/fields.h"
#include "kernel/eval/habits.h"
#include "kernel/eval/modules.h"
#include "kernel/eval/translator.h"

#include <quoin/support/spelling.h>

namespace quoin::eval {
namespace {

/// Stands for a name that no wildcard import defined. Documents never see it.
constexpr Type undefined{Name("#undefined"), "undefined"};

bool is_undefined(const Value& value) {
  return value.is(Kind::Type) && &value.as_type() == &undefined;
}

class Local final : public Expr {
public:
  Local(Span span, std::uint32_t slot) : Expr(span, Home::Slot, slot), slot_(slot) {}
  Value evaluate(Activation& activation) const override { return activation.slots[slot_]; }
  Value& place(Activation& activation) const override { return activation.slots[slot_]; }

private:
  std::uint32_t slot_;
};

class Outside : public Expr {
public:
  using Expr::Expr;
  Value& place(Activation& /*activation*/) const override {
    throw Error(span,
                "a function or `context` expression cannot change variables from outside of it")
        .hint("return the new value, or use a `state` for one that changes along the document");
  }
};

class Captured final : public Outside {
public:
  Captured(Span span, std::uint32_t index) : Outside(span, Home::Capture, index), index_(index) {}
  Value evaluate(Activation& activation) const override { return activation.captures[index_]; }

private:
  std::uint32_t index_;
};

class OwnName final : public Outside {
public:
  using Outside::Outside;
  Value evaluate(Activation& activation) const override {
    return {Kind::Func, Ref<const Func::Node>(activation.self)};
  }
};

/// A wildcard's slot holds what was imported from, until an assignment makes it a dictionary.
class Imported final : public Expr {
public:
  Imported(Span span, Str name, std::vector<std::uint32_t> wildcards, ExprPointer otherwise,
           syntax::Edition edition)
      : Expr(span), name_(std::move(name)), wildcards_(std::move(wildcards)),
        otherwise_(std::move(otherwise)), edition_(edition) {}

  Value evaluate(Activation& activation) const override {
    for (const std::uint32_t slot : wildcards_) {
      if (std::optional<Binding> binding = find(activation, slot)) {
        return read_binding(activation.runtime, *std::move(binding), span);
      }
    }
    return otherwise_ ? otherwise_->evaluate(activation) : Value(undefined);
  }

  Value& place(Activation& activation) const override {
    for (const std::uint32_t slot : wildcards_) {
      if (find(activation, slot)) {
        Value& source = activation.slots[slot];
        if (!source.is(Kind::Dict)) {
          source = definitions_of(source, activation.runtime.library(), edition_);
        }
        return *edit_dict(source, [&](Dict& definitions) { return definitions.edit(name_); });
      }
    }
    return otherwise_->place(activation);
  }

private:
  std::optional<Binding> find(const Activation& activation, std::uint32_t slot) const {
    const Value& source = activation.slots[slot];
    if (source.is(Kind::Dict)) {
      const Value* value = source.as<Dict>().find(name_);
      return value != nullptr ? std::optional(Binding{name_, *value}) : std::nullopt;
    }
    return find_member(source, name_, activation.runtime.library(), edition_);
  }

  Str name_;
  /// Innermost first.
  std::vector<std::uint32_t> wildcards_;
  ExprPointer otherwise_;
  syntax::Edition edition_;
};

class Global final : public Expr {
public:
  /// `advice` is for the case that there is no such global.
  Global(Node name, std::optional<std::string> advice)
      : Expr(name.span()), name_(name.text()), in_math_(name.is(SyntaxKind::MathIdent)),
        edition_(name.tree().edition), advice_(std::move(advice)) {}

  Value evaluate(Activation& activation) const override {
    return peek(activation) != nullptr ? value_ : look_up(activation.runtime);
  }

  Value& place(Activation& activation) const override {
    look_up(activation.runtime);
    throw Error(span, concat('`', name_, "` is a constant, so it cannot be changed"))
        .hint(concat("`let ", name_, " = ..` makes a variable of that name"));
  }

private:
  Value look_up(Runtime& runtime) const {
    const std::optional<Binding> binding =
        at(span, [&] { return find_global(runtime, name_, in_math_, edition_); });
    if (!binding) {
      throw unknown(runtime);
    }
    Value value = with_span(read_binding(runtime, *binding, span), span);
    if (value.is(Kind::Func)) {
      value = value.as<Func>().spanned(span);
    }
    if (binding->deprecation == nullptr && !Runtime::is_volatile(name_)) {
      value_ = value;
      settle_on(value_);
    }
    return value;
  }

  Error unknown(Runtime& runtime) const {
    Error error(span, concat("unknown variable: ", name_));
    if (find_global(runtime, name_, in_math_, syntax::Edition::Current)) {
      return std::move(error).hint(too_new(name_, edition_).diagnostics().front().hints.front());
    }
    Error advised = advice_    ? std::move(error).hint(*advice_)
                    : in_math_ ? advise_in_math(std::move(error), runtime)
                               : advise(std::move(error), runtime);
    return in_math_ ? advised : hint_at_edition(std::move(advised), runtime, "", name_);
  }

  Error advise(Error error, Runtime& runtime) const {
    std::vector<std::string> globals = runtime.catalog().names_of(Claim::Form::Global);
    std::ranges::copy(runtime.catalog().names_of(Claim::Form::Module), std::back_inserter(globals));
    error = suggest(std::move(error), name_, globals);
    return name_.view().find('-') == std::string_view::npos
               ? error
               : std::move(error).hint("to subtract, put spaces around the minus sign");
  }

  Error advise_in_math(Error error, Runtime& runtime) const {
    if (runtime.catalog().has_global(name_) || name_ == "none" || name_ == "auto" ||
        name_ == "true" || name_ == "false") {
      return std::move(error).hint(
          concat("in an equation, write `#", name_, '`',
                 runtime.catalog().has_global(name_) ? concat(" or `std.", name_, '`') : "",
                 " to reach it"));
    }
    const std::vector<std::string> names =
        member_names(runtime.global("math").value().value.as<Module>().scope());

    return suggest(std::move(error), name_, names)
        .hint(concat("for single letters, put spaces between them; for a word, write \"", name_,
                     '"'));
  }

  Str name_;
  bool in_math_;
  syntax::Edition edition_;
  mutable Value value_;
  std::optional<std::string> advice_;
};

class VariableOrGlobal final : public Expr {
public:
  VariableOrGlobal(ExprPointer variable, ExprPointer global)
      : Expr(global->span), variable_(std::move(variable)), global_(std::move(global)) {}

  Value evaluate(Activation& activation) const override {
    Value value = variable_->get(activation);
    if (is_undefined(value)) {
      return global_->get(activation);
    }
    return value;
  }
  Value& place(Activation& activation) const override {
    const bool is_global = is_undefined(variable_->evaluate(activation));
    return (is_global ? global_ : variable_)->place(activation);
  }

private:
  ExprPointer variable_;
  ExprPointer global_;
};

} // namespace

Translator::Lookup Translator::look_up(const Str& name, Span span) {
  const auto innermost = [&](const Str& wanted) {
    const std::uint32_t* position = innermost_.find(wanted.hash());
    return position != nullptr ? *position : 0;
  };
  const std::uint32_t position = innermost(name);
  Lookup lookup = position > 0 ? Lookup{std::make_unique<Local>(span, position - 1)}
                               : look_up_outside(name, span);
  std::vector<std::uint32_t> wildcards;
  for (std::uint32_t wildcard = innermost(Str()); wildcard > position;
       wildcard = variables_[wildcard - 1].hidden) {
    wildcards.push_back(wildcard - 1);
  }
  if (wildcards.empty()) {
    return lookup;
  }
  const bool is_uncertain = !lookup.expr || lookup.is_uncertain;
  return {std::make_unique<Imported>(span, name, std::move(wildcards), std::move(lookup.expr),
                                     edition_),
          is_uncertain};
}

Translator::Lookup Translator::look_up_outside(const Str& name, Span span) {
  if (outer_ == nullptr) {
    return {};
  }
  if (name == own_name_) {
    return {std::make_unique<OwnName>(span)};
  }
  if (captured_.find(name.hash()) == nullptr) {
    Lookup source = outer_->look_up(name, span);
    if (!source.expr) {
      return {};
    }
    captured_[name.hash()] = {static_cast<std::uint32_t>(captures_.size()), source.is_uncertain};
    captures_.push_back(std::move(source.expr));
  }
  const Capture capture = captured_[name.hash()];
  return {std::make_unique<Captured>(span, capture.index), capture.is_uncertain};
}

ExprPointer translate_name(Translator& translator, Node name) {
  const Str text = name.text();
  Translator::Lookup lookup = translator.look_up(text, name.span());
  if (lookup.expr && !lookup.is_uncertain) {
    return std::move(lookup.expr);
  }
  const bool in_math = name.is(SyntaxKind::MathIdent);
  const bool is_surely_unknown =
      !lookup.expr && !in_math && text != "std" && !translator.runtime().catalog().has_global(text);
  const std::optional<std::string> near =
      is_surely_unknown ? nearest_name(text, translator.visible_names()) : std::nullopt;
  ExprPointer global = std::make_unique<Global>(name, near ? concat("did you mean `", *near, "`?")
                                                      : in_math ? latex_advice(name)
                                                                : std::nullopt);
  return lookup.expr ? std::make_unique<VariableOrGlobal>(std::move(lookup.expr), std::move(global))
                     : std::move(global);
}

} // namespace quoin::eval
