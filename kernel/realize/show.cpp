// Show rules on elements. An element is prepared when it is first met: it gets its location, its
// show-set rules and its synthesized fields. Then the innermost rule that it has not been through
// transforms it, and the default rule comes last.

#include "kernel/content/builtin.h"
#include "kernel/content/lifecycle.h"
#include "kernel/realize/realizer.h"
#include "kernel/runtime/listener.h"

#include <quoin/limits.h>

#include <algorithm>
#include <quoin/library/html.h>
#include <quoin/support/roles.h>

namespace quoin {
namespace {

bool is_prepared(const Content& content) {
  return lifecycle_of(content) != nullptr && lifecycle_of(content)->prepared;
}

bool is_guarded(const Content& content, const NumberedRecipe& recipe) {
  const Lifecycle* lifecycle = lifecycle_of(content);
  return lifecycle != nullptr &&
         std::ranges::find(lifecycle->guards, recipe.number) != lifecycle->guards.end();
}

bool has_location(const Content& content) {
  return lifecycle_of(content) != nullptr && lifecycle_of(content)->location;
}

bool is_introspectable(const Content& content, const Element& element) {
  return element.traits().locatable || element.traits().located || content.label() ||
         has_location(content);
}

bool needs_preparation(const Content& content, const Element& element) {
  const bool has_hooks =
      element.hooks().synthesize != nullptr || element.hooks().show_set != nullptr;
  return !is_prepared(content) &&
         (has_hooks || element.traits().structural || is_introspectable(content, element));
}

/// `inner` with `outer` around it.
Styles enclosed(const Styles& inner, Styles outer) {
  outer.append(inner);
  return outer;
}

/// A rule that gives the element back, or writes HTML itself, has seen to its role.
Content with_role_kept(const Content& element, Content output, const StyleChain& styles) {
  const auto is_plain = [&](const Content& part) {
    return !part.is(html::element) && !part.is(element.element());
  };
  const bool needs_keeping = restyled::has_role(element, styles) &&
                             styles.get(targets::current) != targets::paged && !output.is_empty() &&
                             output.traverse(is_plain);
  return needs_keeping ? restyled::of(element, std::move(output)) : output;
}

} // namespace

bool Realizer::show(const Content& content, const Element& element, const StyleChain& styles) {
  const Recipes& recipes = recipes_in(styles);
  const bool may_match = (recipes.elements & element_bit(content.element())) != 0 ||
                         (!recipes.for_elements.empty() && content.label());
  std::optional<Verdict> verdict;
  if (may_match) {
    verdict = judge(content, element, styles, recipes);
  }
  const NumberedRecipe* recipe = verdict ? verdict->recipe : nullptr;
  const ShowRule rule = recipe == nullptr ? library_.show_rule(element, styles) : nullptr;
  if (recipe == nullptr && rule == nullptr && (!verdict || verdict->show_set.empty()) &&
      !needs_preparation(content, element)) {
    return false;
  }

  Content output = content;
  Styles local = verdict ? verdict->show_set : Styles();
  std::optional<Tag> start =
      is_prepared(content) ? std::nullopt : prepare(output, element, local, styles);
  if (recipe != nullptr || rule != nullptr) {
    output = transform(std::move(output), recipe, rule, styles.with(local));
    if (runtime_.listener() != nullptr) {
      runtime_.listener()->show(
          content, recipe != nullptr ? std::optional(recipe->recipe->span) : std::nullopt, output);
    }
  }
  if (start) {
    push_tag(*start, styles);
  }
  const std::size_t shown_before = shown_;
  const bool was_outside = is_outside_;
  is_outside_ &= content.is(contextual::element);
  {
    const Nesting level(runtime_.show_depth(), limits::show_rule_depth, content.span(),
                        "show rules", "check whether a show rule matches its own output");
    visit_styled(output, std::move(local), styles);
  }
  is_outside_ = was_outside;
  if (shown_ != shown_before && !content.is(contextual::element)) {
    previous_ = start ? *start->element : content;
  }
  if (start) {
    start->element.reset();
    push_tag(*std::move(start), styles);
  }
  return true;
}

Realizer::Verdict Realizer::judge(const Content& content, const Element& element,
                                  const StyleChain& styles, const Recipes& recipes) {
  const bool prepared = is_prepared(content);
  Content subject = content;
  if (!prepared && element.hooks().synthesize != nullptr) {
    // Selectors see synthesized fields. A failure is reported when the element is prepared.
    try {
      const Machine::Running running(runtime_.machine(), content.span());
      element.hooks().synthesize(runtime_, subject, styles);
    } catch (const Error&) {
      subject = content;
    }
  }
  Verdict verdict;
  for (const NumberedRecipe& candidate : recipes.for_elements) {
    const Recipe& recipe = *candidate.recipe;
    if (!prepared && recipe.selector && !(*recipe.selector)->operands.empty()) {
      mark_ancestry(*recipe.selector, subject, styles, verdict.show_set);
    }
    const Styles* show_set = std::get_if<Styles>(&recipe.transformation);
    const bool is_wanted = show_set != nullptr
                               ? !prepared
                               : verdict.recipe == nullptr && !is_guarded(content, candidate);
    if (!is_wanted || !recipe.selector || !matches(*recipe.selector, subject, styles)) {
      continue;
    }
    if (show_set != nullptr) {
      verdict.show_set = enclosed(verdict.show_set, *show_set);
    } else {
      verdict.recipe = &candidate;
    }
  }
  return verdict;
}

/// Gives the element's start tag if it has a location.
std::optional<Tag> Realizer::prepare(Content& content, const Element& element, Styles& local,
                                     const StyleChain& styles) {
  Tag tag{.introspectable = is_introspectable(content, element),
          .structural = element.traits().structural};
  const bool is_tagged = tag.introspectable || tag.structural;
  if (is_tagged) {
    tag.key = content.hash();
    if (!has_location(content)) {
      give_location(content, tag.key);
    }
    tag.location = *lifecycle_of(content)->location;
  }
  if (element.hooks().show_set != nullptr) {
    local = enclosed(local, element.hooks().show_set(content, styles));
  }
  const StyleChain own_styles = styles.with(local);
  if (element.hooks().synthesize != nullptr) {
    const Machine::Running running(runtime_.machine(), content.span());
    at(content.span(), [&] { element.hooks().synthesize(runtime_, content, own_styles); });
  }
  if (adopted_styles(content) == nullptr) {
    edit_lifecycle(content).styles = own_styles;
  }
  if (is_tagged) {
    tag.element = content;
  }
  edit_lifecycle(content).prepared = true;
  return is_tagged ? std::optional(std::move(tag)) : std::nullopt;
}

Content Realizer::apply(const NumberedRecipe& recipe, const Content& content,
                        const StyleChain& styles) {
  const Lifecycle& lifecycle = *lifecycle_of(content);
  const Context context(lifecycle.location, styles);
  const std::size_t mark = runtime_.memo().mark();
  // A remembered call that read the location logs the loan of its first caller, and not this one.
  const auto settle_loan = [&] {
    if (lifecycle.loan && (context.uses() > 0 || runtime_.memo().mark() != mark)) {
      lifecycle.loan->note_use();
    }
  };
  try {
    Content output = recipe.recipe->apply(runtime_, context, content);
    settle_loan();
    return output;
  } catch (const Error&) {
    settle_loan();
    throw;
  }
}

/// A failure gives nothing for now, since a later pass may have the answers that were missing.
Content Realizer::transform(Content content, const NumberedRecipe* recipe, ShowRule rule,
                            const StyleChain& styles) {
  const Machine::Running running(runtime_.machine(), content.span());
  try {
    if (recipe == nullptr) {
      Content shown = guard_plugin(rule, [&] { return rule(runtime_, content, styles); });
      return std::move(shown).spanned(content.span());
    }
    edit_lifecycle(content).guards.push_back(recipe->number);
    return with_role_kept(content, apply(*recipe, content, styles), styles);
  } catch (Error& error) {
    error.locate(content.span());
    runtime_.delay(std::move(error));
    return {};
  }
}

void Realizer::push_tag(Tag tag, const StyleChain& styles) {
  output_.push_back({Content(tag::element).with(tag::value, std::move(tag)), styles});
}

} // namespace quoin
