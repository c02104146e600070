#include "kernel/eval/rules.h"

#include "kernel/content/recipe.h"
#include "kernel/eval/arguments.h"
#include "kernel/eval/editions.h"
#include "kernel/eval/fields.h"

#include <quoin/library/layout.h>
#include <quoin/library/text.h>

namespace quoin::eval {
namespace {

/// What a rule is about.
class RuleSubject {
public:
  RuleSubject(Translator& translator, Node node)
      : expr_(translator.translate_optional(node)),
        name_(node && node.is(SyntaxKind::Ident) ? node.text() : "") {}

  explicit operator bool() const { return expr_ != nullptr; }
  Span span() const { return expr_->span; }

  template <class T> T evaluate_as(Activation& activation) const {
    const Value value = as_element(activation.runtime, expr_->evaluate(activation), span());
    try {
      return cast<T>(value);
    } catch (Error& error) {
      error.locate(span());
      if (!Cast<Func>::accepts(value) && activation.runtime.catalog().has_global(name_)) {
        throw std::move(error).hint(
            concat("a variable hides the library's `", name_, "`: write `std.", name_, '`'));
      }
      throw;
    }
  }

private:
  ExprPointer expr_;
  /// Empty unless it is written as a plain name.
  Str name_;
};

class SetRule final : public Rule {
public:
  SetRule(Translator& translator, ast::SetRule rule)
      : Rule(rule.node.span()), condition_(translator.translate_optional(rule.condition())),
        target_(translator, rule.target()), arguments_(translator, rule.args()),
        edition_(translator.edition()) {}

  Value evaluate(Activation& activation) const override {
    if (condition_ && !condition_->evaluate_as<bool>(activation)) {
      return Styles();
    }
    const Func target = target_.evaluate_as<Func>(activation);
    if (target.element() == nullptr) {
      throw Error(target_.span(),
                  "a set rule needs an element function, such as `text` or `heading`")
          .hint("to change another function's defaults, make a new one with `.with(..)`");
    }
    Machine::LentArgs args(activation.runtime.machine(), span);
    arguments_.evaluate(activation, args);
    Call call{activation.runtime, activation.context, args};
    Styles styles = at(span, [&] {
      return guard_plugin(target.element()->id().text, [&] {
        return !is_early(edition_) ? target.element()->parse_styles(call)
                                   : old_library(activation.runtime)
                                         .set_rule(year_of(edition_), call, *target.element());
      });
    });
    reject_leftovers(activation.runtime, args, target);
    for (Style& style : styles.edit()) {
      style.span = span;
      style.liftable = true;
    }
    return styles;
  }

  Content apply(Activation& activation, Callback<Content()> rest) const override {
    const Styles styles = evaluate(activation).as<Styles>();
    return activation.is_jumping() ? Content() : rest().styled(styles);
  }

private:
  ExprPointer condition_;
  RuleSubject target_;
  Arguments arguments_;
  syntax::Edition edition_;
};

void require_showable(const Selector& selector, bool is_nested) {
  using Form = Selector::Form;
  if (selector->form == Form::Location || selector->form == Form::Before ||
      selector->form == Form::After) {
    throw Error("a show rule cannot select by place in the document")
        .hint("such a selector only works with `query`, `locate` and counters");
  }
  if (selector->form == Form::Regex && is_nested) {
    throw Error("a show rule cannot combine text with other selectors");
  }
  for (const Selector& operand : selector->operands) {
    require_showable(operand, true);
  }
}

class ShowRule final : public Rule {
public:
  ShowRule(Translator& translator, ast::ShowRule rule)
      : Rule(rule.node.span()), selector_(translator, rule.selector()),
        is_of_2022_(rule.is_of_2022()),
        is_show_set_(!is_of_2022_ && rule.transform().is(SyntaxKind::SetRule)),
        transformation_(is_of_2022_    ? translate_rule_body(translator, rule)
                        : is_show_set_ ? translate_rule(translator, rule.transform())
                                       : translator.translate(rule.transform())) {}

  Value evaluate(Activation& activation) const override {
    const Ref<Recipe> recipe = make_ref<Recipe>();
    recipe->span = span;
    if (selector_) {
      recipe->selector = selector_.evaluate_as<Selector>(activation);
      at(selector_.span(), [&] { require_showable(*recipe->selector, false); });
    }
    if (is_show_set_) {
      recipe->transformation = transformation_->evaluate(activation).as<Styles>();
    } else if (is_of_2022_ && recipe->selector) {
      recipe->transformation =
          old_library(activation.runtime)
              .show_rule(*recipe->selector, transformation_->evaluate_as<Func>(activation), span);
    } else {
      std::visit([&](auto held) { recipe->transformation = std::move(held); },
                 transformation_->evaluate_as<std::variant<Content, Func>>(activation));
    }
    warn_if_futile(activation.runtime, *recipe);
    Styles styles;
    styles.push({.recipe = recipe, .span = span});
    return styles;
  }

  Content apply(Activation& activation, Callback<Content()> rest) const override {
    const Styles styles = evaluate(activation).as<Styles>();
    if (activation.is_jumping()) {
      return {};
    }
    return selector_
               ? rest().styled(styles)
               : styles.begin()->recipe->apply(activation.runtime, activation.context, rest());
  }

private:
  void warn_if_futile(Runtime& runtime, const Recipe& recipe) const {
    const Id subject = recipe.selector ? (*recipe.selector)->element : Id();
    const Styles* styles = std::get_if<Styles>(&recipe.transformation);
    if (subject == page::element) {
      runtime.warn(span, "a show rule on `page` has no effect",
                   {"change pages with `set page(..)`"});
    } else if (subject == par::element && styles != nullptr &&
               (styles->has(block::element, block::above.name) ||
                styles->has(block::element, block::below.name))) {
      runtime.warn(span, "a block's spacing has no effect on paragraphs",
                   {"write `set par(spacing: ..)`"});
    }
  }

  RuleSubject selector_;
  bool is_of_2022_;
  bool is_show_set_;
  ExprPointer transformation_;
};

} // namespace

ExprPointer translate_rule(Translator& translator, Node node) {
  if (node.is(SyntaxKind::SetRule)) {
    return std::make_unique<SetRule>(translator, ast::SetRule{node});
  }
  return std::make_unique<ShowRule>(translator, ast::ShowRule{node});
}

} // namespace quoin::eval
