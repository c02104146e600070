// Show rules on text. A run is searched as one string, stretch by stretch of equal styles. The
// leftmost match is cut out and shown, and what surrounds it is walked again.

#include "kernel/realize/realizer.h"
#include "kernel/runtime/listener.h"

#include <quoin/library/text.h>
#include <quoin/limits.h>

namespace quoin {
namespace {

/// The characters that an element of a run stands for.
Str searched_text(const Realized& child) {
  if (child.content.is(space::element)) {
    return " ";
  }
  if (child.content.is(linebreak::element)) {
    return "\n";
  }
  if (child.content.is(smartquote::element)) {
    return child.content.get(smartquote::is_double, child.styles) ? "\"" : "'";
  }
  return child.content.is(tag::element) ? Str() : child.content.get(text::characters);
}

} // namespace

std::optional<Realizer::TextMatch> Realizer::match_text(std::string_view text,
                                                        const StyleChain& styles) {
  std::optional<TextMatch> leftmost;
  for (const NumberedRecipe& candidate : recipes_in(styles).for_text) {
    const std::optional<Regex::Match> found =
        unbox<Regex>((*candidate.recipe->selector)->subject)->find(text);
    if (found && found->end > found->start && (!leftmost || found->start < leftmost->range.start)) {
      const std::string matched(text.substr(found->start, found->end - found->start));
      leftmost = TextMatch{{found->start, found->end}, matched, candidate, styles};
    }
  }
  return leftmost;
}

/// The match's range counts the run's bytes with its spaces collapsed.
std::optional<Realizer::TextMatch> Realizer::match_run(std::span<const Realized> run) {
  std::vector<Realized> collapsed(run.begin(), run.end());
  collapse_spaces(collapsed, 0);
  std::erase_if(collapsed, [](const Realized& child) { return child.content.is(tag::element); });
  std::size_t offset = 0;
  for (std::size_t index = 0; index < collapsed.size();) {
    const StyleChain& styles = collapsed[index].styles;
    std::string stretch;
    for (; index < collapsed.size() && collapsed[index].styles == styles; ++index) {
      stretch += searched_text(collapsed[index]);
    }
    if (std::optional<TextMatch> match = match_text(stretch, styles)) {
      match->range = {offset + match->range.start, offset + match->range.end};
      return match;
    }
    offset += stretch.size();
  }
  return std::nullopt;
}

void Realizer::visit_match(std::span<const Realized> run, const TextMatch& match) {
  runtime_.check_budget();
  bool is_shown = false;
  const auto show_match = [&](const Realized& first) {
    if (std::exchange(is_shown, true)) {
      return;
    }
    const Recipe& recipe = *match.recipe.recipe;
    if (recipes_in(match.styles).revocations > limits::show_rule_depth) {
      throw Error(recipe.span, concat("show rules on text are nested more than ",
                                      limits::show_rule_depth, " deep"));
    }
    const bool is_symbol = run.size() == 1 && first.content.is(symbol::element);
    const Content piece = is_symbol ? Content::symbol(match.text, first.content.span())
                                    : Content::text(match.text, first.content.span());
    const Ref<Recipe> revocation = make_ref<Recipe>();
    revocation->revokes = match.recipe.number;
    Styles revoked;
    revoked.push({.recipe = revocation});
    const Content shown = recipe.apply(runtime_, Context(std::nullopt, match.styles), piece);
    if (runtime_.listener() != nullptr) {
      runtime_.listener()->show(piece, recipe.span, shown);
    }
    visit(shown, match.styles.with(revoked));
  };
  const auto visit_part = [&](const Realized& child, std::string_view part) {
    visit(child.content.with(text::characters, part), child.styles);
  };

  std::size_t start = 0;
  for (const Realized& child : run) {
    const Str characters = searched_text(child);
    const std::size_t end = start + characters.size();
    if (end <= match.range.start || start >= match.range.end || child.content.is(tag::element)) {
      visit(child.content, child.styles);
    } else {
      if (start < match.range.start) {
        visit_part(child, characters.view().substr(0, match.range.start - start));
      }
      show_match(child);
      if (end > match.range.end) {
        visit_part(child, characters.view().substr(match.range.end - start));
      }
    }
    start = end;
  }
}

} // namespace quoin
