// Groups of neighbouring elements. The open ones form a stack whose priorities rise inwards. Runs
// of text are a group of the kernel's own, opened only where a show rule looks for text.

#include "kernel/realize/realizer.h"

#include <quoin/library/text.h>
#include <quoin/limits.h>

#include <algorithm>

namespace quoin {
namespace {

bool is_textual(const Content& content) {
  return content.is(text::element) || content.is(linebreak::element) ||
         content.is(smartquote::element);
}

bool is_paragraph_rule(const GroupingRule& rule) { return rule.name == paragraph_grouping; }

const Tag* tag_of(const Realized& child) {
  return child.content.is(tag::element) ? peek<Tag>(child.content.slots().front().value) : nullptr;
}

/// Widens `[start, end)` over the tags at its edges whose partners lie in it or at the other edge.
void take_in_tags(std::span<const Realized> children, std::size_t& start, std::size_t& end) {
  std::size_t low = start;
  std::size_t high = end;
  while (low > 0 && tag_of(children[low - 1]) != nullptr) {
    --low;
  }
  while (high < children.size() && tag_of(children[high]) != nullptr) {
    ++high;
  }
  if (low == start && high == end) {
    return;
  }
  HashMap<std::size_t> opened_at;
  const std::size_t old_start = start;
  const std::size_t old_end = end;
  for (std::size_t index = low; index < high; ++index) {
    const Tag* tag = tag_of(children[index]);
    const std::size_t* opened = tag != nullptr ? opened_at.find(tag->location.hash()) : nullptr;
    if (tag != nullptr && tag->is_start()) {
      opened_at[tag->location.hash()] = index;
    } else if (opened != nullptr && index >= old_start && *opened < old_end) {
      start = std::min(start, *opened);
      end = std::max(end, index + 1);
    }
  }
}

} // namespace

const GroupingRule& Realizer::text_run_rule() {
  static const GroupingRule rule{.name = Name("text-run"), .priority = 3, .keeps_tags = true};
  return rule;
}

bool Realizer::join_group(const Content& content, const Element& element,
                          const StyleChain& styles) {
  const GroupingRule* rule = rule_for(content, element, styles);
  bool is_joined = false;
  const auto is_in_the_way = [&] {
    if (groups_.empty() || (rule != nullptr && rule->priority > groups_.back().rule->priority)) {
      return false;
    }
    const GroupingRule* active = groups_.back().rule;
    const bool is_filler = content.is(space::element) ||
                           (active->spans_parbreaks && content.is(parbreak::element)) ||
                           (element.traits().neutral && is_all_inline());
    is_joined =
        !groups_.back().is_interrupted &&
        (active == rule || is_filler || (active == &text_run_rule() && is_textual(content)));
    return !is_joined;
  };
  finish_groups_while(is_in_the_way, content.span());
  if (!is_joined && rule != nullptr) {
    groups_.push_back({rule, output_.size(), false, previous_});
    is_joined = true;
  }
  if (is_joined) {
    output_.push_back({content, styles});
  }
  return is_joined;
}

const GroupingRule* Realizer::rule_for(const Content& content, const Element& element,
                                       const StyleChain& styles) const {
  if (setting_ != Setting::Equation && is_textual(content) &&
      !recipes_in(styles).for_text.empty()) {
    return &text_run_rule();
  }
  const Id name = element.traits().group;
  const bool has_paragraphs = setting_ == Setting::Document || setting_ == Setting::Container;
  return name && (has_paragraphs || name != paragraph_grouping) ? &library_.grouping(name)
                                                                : nullptr;
}

bool Realizer::is_member(const GroupingRule& rule, const Content& content) const {
  return &rule == &text_run_rule()
             ? is_textual(content)
             : library_.element(content.element()).traits().group == rule.name;
}

bool Realizer::is_neutral(const Realized& child) const {
  return library_.element(child.content.element()).traits().neutral;
}

/// Whether a container has held nothing but one paragraph's worth of inline content so far. Neutral
/// elements wait in that group, until something makes paragraphs of the runs between them.
bool Realizer::is_all_inline() const {
  return setting_ == Setting::Container && !saw_parbreak_ && groups_.size() == 1 &&
         is_paragraph_rule(*groups_.front().rule) &&
         std::ranges::all_of(
             std::span(output_).first(groups_.front().start),
             [&](const Realized& child) { return tag_of(child) != nullptr || is_neutral(child); });
}

void Realizer::finish_groups_while(Callback<bool()> condition, Span cause) {
  // Finishing a group may open another, without end if a show rule gives back what formed it. A
  // text rule cannot do that, since it is revoked for its own output.
  for (int steps = 0; condition();) {
    steps += groups_.back().rule == &text_run_rule() ? 0 : 1;
    if (steps > limits::grouping_steps) {
      throw Error(
          cause.or_else(first_span(std::span(output_).subspan(groups_.back().start))),
          concat("this content is still being regrouped after ", limits::grouping_steps, " steps"))
          .hint("a show rule may be giving back the parts of the element that it took");
    }
    finish_group();
  }
}

void Realizer::finish_interrupted(const Styles& local) {
  Id previous;
  for (const Style& style : local) {
    const Id subject = subject_of(style);
    if (groups_.empty() || !subject || std::exchange(previous, subject) == subject) {
      continue;
    }
    const auto is_ended = [&](const OpenGroup& group) {
      return group.rule == &text_run_rule() ||
             std::ranges::find(group.rule->interrupted_by, subject) !=
                 group.rule->interrupted_by.end();
    };
    finish_groups_while([&] {
      if (!std::ranges::any_of(groups_, is_ended)) {
        return false;
      }
      const bool stays_open = is_all_inline();
      groups_.front().is_interrupted |= stays_open;
      return !stays_open;
    });
  }
}

void Realizer::finish_all_groups() {
  finish_groups_while([&] { return !groups_.empty() && !is_all_inline(); });
  if (!groups_.empty()) {
    result_.is_inline = true;
    groups_.clear();
    collapse_spaces(output_, 0);
  }
}

void Realizer::finish_group() {
  const GroupingRule& rule = *groups_.back().rule;
  std::size_t start = groups_.back().start;
  previous_ = std::move(groups_.back().predecessor);
  groups_.pop_back();
  const auto neutral =
      !is_paragraph_rule(rule) || setting_ != Setting::Container
          ? output_.end()
          : std::find_if(output_.begin() + static_cast<std::ptrdiff_t>(start), output_.end(),
                         [&](const Realized& child) { return is_neutral(child); });
  auto end = static_cast<std::size_t>(neutral - output_.begin());
  while (end > start && !is_member(rule, output_[end - 1].content)) {
    --end;
  }
  if (is_paragraph_rule(rule)) {
    const auto is_space = [](const Realized& child) { return child.content.is(space::element); };
    output_.erase(
        std::remove_if(output_.begin() + static_cast<std::ptrdiff_t>(end), neutral, is_space),
        neutral);
  }
  if (rule.keeps_tags) {
    take_in_tags(output_, start, end);
  }
  std::vector<Realized> rest = take_from(end);
  if (&rule == &text_run_rule()) {
    finish_text_run(start);
    visit_all(rest);
    return;
  }
  if (is_paragraph_rule(rule)) {
    collapse_spaces(output_, start);
  }
  std::vector<Realized> members = take_from(start);
  if (!rule.keeps_tags) {
    const auto tags = std::ranges::stable_partition(
        members, [](const Realized& child) { return tag_of(child) == nullptr; });
    rest.insert(rest.begin(), tags.begin(), tags.end());
    members.erase(tags.begin(), tags.end());
  }
  const StyleChain trunk = trunk_styles(members, library_.default_styles());
  visit(rule.finish(runtime_, members, trunk), trunk);
  visit_all(rest);
}

/// Applies the first text rule that matches in the run, or else hands the run to a paragraph.
void Realizer::finish_text_run(std::size_t start) {
  if (const std::optional<TextMatch> match = match_run(std::span(output_).subspan(start))) {
    collapse_spaces(output_, start);
    visit_match(take_from(start), *match);
    return;
  }
  const auto is_in_other_group = [&] {
    return !groups_.empty() &&
           (!is_paragraph_rule(*groups_.back().rule) || groups_.back().is_interrupted);
  };
  if (is_in_other_group()) {
    const std::vector<Realized> run = take_from(start);
    finish_groups_while(is_in_other_group);
    start = output_.size();
    output_.insert(output_.end(), run.begin(), run.end());
  }
  if (groups_.empty() && setting_ != Setting::Paragraph) {
    groups_.push_back({&library_.grouping(paragraph_grouping), start, false, previous_});
  }
  previous_ = output_.back().content;
}

std::vector<Realized> Realizer::take_from(std::size_t start) {
  const auto first = output_.begin() + static_cast<std::ptrdiff_t>(start);
  std::vector<Realized> taken(std::make_move_iterator(first),
                              std::make_move_iterator(output_.end()));
  output_.erase(first, output_.end());
  return taken;
}

} // namespace quoin
