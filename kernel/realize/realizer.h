#pragma once

// Realization walks content once, from start to end. Each element is first offered to the show
// rules, whose output is walked in its place. What no rule changes goes to the output, where it may
// join an open group; a group that ends is taken out again and replaced by one element, which is
// walked in turn.

#include "kernel/content/recipe.h"
#include "kernel/runtime/runtime.h"

namespace quoin {

/// Drops the spaces from `start` on that stand at an edge, beside another space, or beside
/// something that swallows them.
void collapse_spaces(std::vector<Realized>& children, std::size_t start);

class Realizer {
public:
  Realizer(Runtime& runtime, Setting setting, LocatorSequence& locators)
      : runtime_(runtime), library_(runtime.catalog()), setting_(setting), locators_(locators),
        is_outside_(setting == Setting::Document) {}

  Realization run(const Content& content, const StyleChain& styles) &&;

private:
  struct OpenGroup {
    const GroupingRule* rule = nullptr;
    /// Where its members start in the output.
    std::size_t start = 0;
    /// Whether a set rule ended it, though it stays open in case nothing follows.
    bool is_interrupted = false;
    /// What `previous_` was when it opened.
    std::optional<Content> predecessor;
  };
  /// What the show rules in force do with one element.
  struct Verdict {
    Styles show_set;
    const NumberedRecipe* recipe = nullptr;
  };
  /// Where a text rule matched in a run of text.
  struct TextMatch {
    Regex::Range range;
    std::string text;
    NumberedRecipe recipe;
    StyleChain styles;
  };

  /// A location that was given to an element with this hash.
  struct Drawn {
    Hash key;
    Location location;
  };
  struct Stretch;

  // The walk: realize.cpp.
  void visit(const Content& content, const StyleChain& styles);
  void check_size(Span span) const;
  void emit(const Content& content, const Element& element, const StyleChain& styles);
  void visit_all(std::span<const Realized> children);
  bool adapt_to_setting(const Content& content, const Element& element, const StyleChain& styles);
  void visit_styled(const Content& content, Styles local, const StyleChain& outer);
  bool take_document_styles(const Styles& local, const StyleChain& outer);
  bool is_filtered(const Content& content);

  // Sequences, and the reuse of their parts: stretches.cpp.
  void visit_children(std::span<const Value> children, const StyleChain& styles);
  void visit_each(std::span<const Value> children, const StyleChain& styles);
  void visit_stretch(std::span<const Value> children, const StyleChain& styles);
  Ref<Stretch> record_stretch(std::span<const Value> children, const StyleChain& styles);
  bool repeat_stretch(const Stretch& stretch, const StyleChain& styles, Hash& key);
  void give_location(Content& content, Hash key);

  // Show rules: show.cpp.
  bool show(const Content& content, const Element& element, const StyleChain& styles);
  Verdict judge(const Content& content, const Element& element, const StyleChain& styles,
                const Recipes& recipes);

  std::optional<Tag> prepare(Content& content, const Element& element, Styles& local,
                             const StyleChain& styles);
  Content apply(const NumberedRecipe& recipe, const Content& content, const StyleChain& styles);
  Content transform(Content content, const NumberedRecipe* recipe, ShowRule rule,
                    const StyleChain& styles);
  void push_tag(Tag tag, const StyleChain& styles);

  // Selectors by context: relatives.cpp.
  bool matches(const Selector& selector, const Content& content, const StyleChain& styles) const;
  bool is_preceded_by(const Selector& sibling, const Content& content,
                      const StyleChain& styles) const;
  void mark_ancestry(const Selector& selector, const Content& content, const StyleChain& styles,
                     Styles& marks) const;

  // Groups: grouping.cpp.
  static const GroupingRule& text_run_rule();
  bool join_group(const Content& content, const Element& element, const StyleChain& styles);
  const GroupingRule* rule_for(const Content& content, const Element& element,
                               const StyleChain& styles) const;
  bool is_member(const GroupingRule& rule, const Content& content) const;
  bool is_neutral(const Realized& child) const;
  bool is_all_inline() const;
  void finish_groups_while(Callback<bool()> condition, Span cause = {});
  void finish_interrupted(const Styles& local);
  void finish_all_groups();
  void finish_group();
  void finish_text_run(std::size_t start);
  std::vector<Realized> take_from(std::size_t start);

  // Show rules on text: text_rules.cpp.
  static std::optional<TextMatch> match_text(std::string_view text, const StyleChain& styles);
  static std::optional<TextMatch> match_run(std::span<const Realized> run);
  void visit_match(std::span<const Realized> run, const TextMatch& match);

  Runtime& runtime_;
  const Catalog& library_;
  Setting setting_;
  LocatorSequence& locators_;
  Realization result_;
  std::vector<Realized>& output_ = result_.children;
  std::vector<OpenGroup> groups_;
  /// The last element that has shown something, as it was before its show rules.
  std::optional<Content> previous_;
  /// Counts the elements that have shown something.
  std::size_t shown_ = 0;
  /// Counts the selectors that have looked at `previous_`.
  mutable std::size_t looks_back_ = 0;
  /// Only kept for the document's top level.
  std::vector<Drawn> drawn_;
  int nesting_ = 0;
  /// Whether the walk is outside all show rules, so that styles may reach the page's margins.
  bool is_outside_;
  bool follows_paragraph_ = false;
  bool saw_parbreak_ = false;
};

} // namespace quoin
