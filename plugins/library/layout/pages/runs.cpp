#include "pages/runs.h"

#include "flow/material.h"
#include "pages/binder.h"

#include <algorithm>

namespace quoin::plugins {
namespace {

bool is_tag(const Realized& child) { return child.content.is(tag::element); }
bool is_pagebreak(const Realized& child) { return child.content.is(pagebreak::element); }
bool is_boundary(const Realized& child) {
  return is_pagebreak(child) && child.content.given(pagebreak::boundary).value_or(false);
}

/// Moves the start tags that directly precede the breaks at `end` behind them, so that an element
/// which begins with a page break is found on the new page. Gives where the breaks start now.
std::size_t carry_open_tags_over(std::span<Realized> children, std::size_t end) {
  const auto breaks = children.begin() + static_cast<std::ptrdiff_t>(end);
  const auto tags = std::find_if_not(std::reverse_iterator(breaks), children.rend(), is_tag).base();
  HashMap<bool> ended;
  for (const Realized& child : std::span(tags, breaks)) {
    if (!tag_in(child.content).is_start()) {
      ended[tag_in(child.content).location.hash()] = true;
    }
  }
  const auto open = std::stable_partition(tags, breaks, [&](const Realized& child) {
    return ended.find(tag_in(child.content).location.hash()) != nullptr;
  });
  std::rotate(open, breaks, std::find_if_not(breaks, children.end(), is_pagebreak));
  return static_cast<std::size_t>(open - children.begin());
}

class RunCutter {
public:
  RunCutter(Engine& engine, LocatorSequence& locators, const StyleChain& root)
      : binder_(engine), locators_(locators), root_(root), at_break_(root) {}

  std::vector<Page> cut(std::span<Realized> rest) && {
    while (!rest.empty()) {
      if (is_pagebreak(rest.front())) {
        take_break(rest.front());
        rest = rest.subspan(1);
        continue;
      }
      const auto end =
          static_cast<std::size_t>(std::ranges::find_if(rest, is_pagebreak) - rest.begin());
      const std::span<Realized> run = rest.first(carry_open_tags_over(rest, end));
      rest = rest.subspan(run.size());
      take_run(run, rest);
    }
    if (owes_page_) {
      add_pages({}, {});
    }
    return std::move(binder_).finish();
  }

private:
  void take_break(const Realized& child) {
    const auto& [content, styles] = child;
    if (!content.get(pagebreak::weak, styles) && std::exchange(owes_page_, true)) {
      add_pages({}, content.span());
    }
    if (const std::optional<Parity> parity = content.get(sheet::break_to, styles)) {
      binder_.skip_to(*parity, page_styles(styles, styles), locators_.next(content.span()));
    }
    if (!is_boundary(child)) {
      at_break_ = styles;
    }
  }

  /// Tags alone make no page, unless the document ends in a page that is owed anyway.
  void take_run(std::span<const Realized> run, std::span<const Realized> rest) {
    if (run.empty()) {
      return;
    }
    if (std::ranges::all_of(run, is_tag) &&
        !(owes_page_ && std::ranges::all_of(rest, is_boundary))) {
      binder_.add_tags(run);
    } else {
      add_pages(run, run.front().content.span());
      owes_page_ = false;
    }
  }

  void add_pages(std::span<const Realized> run, Span span) {
    binder_.add_run(run, page_styles(trunk_styles(run, at_break_), at_break_),
                    locators_.next(span));
  }

  /// The styles that reach headers, footers and footnotes: of those that the whole run shares, the
  /// top-level ones that come from set rules or were already in force at its page break.
  StyleChain page_styles(const StyleChain& shared, const StyleChain& at_break) const {
    const Styles candidates = shared.suffix(root_.depth());
    const Styles earlier = at_break.suffix(root_.depth());
    const auto is_same = [](const Style& a, const Style& b) {
      return a.element == b.element && a.field == b.field && a.recipe == b.recipe &&
             a.span == b.span && a.value.hash() == b.value.hash();
    };
    const Style* first_new = std::ranges::mismatch(candidates, earlier, is_same).in1;
    Styles lifted;
    for (const Style& style : candidates) {
      if (style.outside && (&style < first_new || style.liftable || !style.is_property())) {
        lifted.push(style);
      }
    }
    return root_.with(lifted);
  }

  Binder binder_;
  LocatorSequence& locators_;
  StyleChain root_;
  /// The styles at the last page break, which an empty page after it gets.
  StyleChain at_break_;
  /// Whether a page must follow even if no content does.
  bool owes_page_ = true;
};

} // namespace

Document layout_pages(Engine& engine, const Content& content, const StyleChain& styles) {
  LocatorSequence locators({});
  Realization realized = realize(engine, Setting::Document, content, locators, styles);
  return {RunCutter(engine, locators, styles).cut(realized.children),
          styles.with(realized.document_styles).with(realized.locale_styles)};
}

} // namespace quoin::plugins
