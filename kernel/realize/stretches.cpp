// Most of a document's top level is realized to the same in each pass and after each edit. So its
// sequences are cut into stretches at paragraph breaks, where no group is open, and the memo keeps
// what each stretch did to the realizer.

#include "kernel/realize/realizer.h"

#include <quoin/library/model.h>
#include <quoin/library/text.h>

namespace quoin {
namespace {

/// Carries chains that extend one chain over to its equal, and keeps the links that they share.
class Rebaser {
public:
  explicit Rebaser(const StyleChain& base) : base_(base) {}

  StyleChain operator()(const StyleChain& chain) {
    if (chain.depth() <= base_.depth()) {
      return base_;
    }
    const Hash link = hash_of(&chain.innermost());
    if (const std::optional<StyleChain>* known = made_.find(link)) {
      return **known;
    }
    const StyleChain result = (*this)(chain.outer()).with(chain.innermost());
    return *(made_[link] = result);
  }

private:
  const StyleChain& base_;
  HashMap<std::optional<StyleChain>> made_;
};

bool is_same_node(const std::optional<Content>& one, const std::optional<Content>& other) {
  return one && other ? &one->borrow() == &other->borrow() : !one && !other;
}

} // namespace

struct Realizer::Stretch final : Counted {
  /// False if it left a group open, or had to do with what lies outside of it.
  bool is_reusable = false;
  std::vector<Realized> output;
  std::vector<Drawn> locations;
  /// Nothing if it left `previous_` alone.
  std::optional<Content> previous;
  std::size_t shown = 0;
  bool is_outside = false;
  bool follows_paragraph = false;
};

void Realizer::visit_children(std::span<const Value> children, const StyleChain& styles) {
  std::size_t start = 0;
  const bool is_cut = setting_ == Setting::Document && runtime_.listener() == nullptr;
  // A list goes on across paragraph breaks.
  Id last_group;
  for (std::size_t index = 0; is_cut && index < children.size(); ++index) {
    const Id element = children[index].node<Content::Node>().element;
    if (element == parbreak::element && (!last_group || last_group == paragraph_grouping)) {
      visit_stretch(children.subspan(start, index + 1 - start), styles);
      start = index + 1;
    } else if (element != parbreak::element && element != space::element) {
      last_group = library_.element(element).traits().group;
    }
  }
  visit_each(children.subspan(start), styles);
}

void Realizer::visit_each(std::span<const Value> children, const StyleChain& styles) {
  for (const Value& child : children) {
    visit(child.as<Content>(), styles);
  }
}

void Realizer::visit_stretch(std::span<const Value> children, const StyleChain& styles) {
  if (!groups_.empty() || children.size() == 1) {
    visit_each(children, styles);
    return;
  }
  static constexpr Id computation("stretch");
  Hash key = hash_all(computation, children, styles, is_outside_, follows_paragraph_,
                      result_.locale_styles.empty());
  Memo& memo = runtime_.memo();
  // Equal elements are told apart by how many came before. If that has changed, so has the key.
  for (int attempt = 0; attempt < 2; ++attempt) {
    const std::size_t mark = memo.mark();
    bool was_visited = false;
    const Ref<const Counted> known = memo.remember(key, [&] {
      was_visited = true;
      return Ref<const Counted>(record_stretch(children, styles));
    });
    const auto& stretch = static_cast<const Stretch&>(*known);
    if (was_visited || (stretch.is_reusable && repeat_stretch(stretch, styles, key))) {
      return;
    }
    memo.seal(mark);
    if (!stretch.is_reusable) {
      break;
    }
  }
  visit_each(children, styles);
}

Ref<Realizer::Stretch> Realizer::record_stretch(std::span<const Value> children,
                                                const StyleChain& styles) {
  const auto outer_ties = [&] {
    return std::array{looks_back_, result_.document_styles.size(), result_.locale_styles.size()};
  };
  const auto ties = outer_ties();
  const auto first_output = static_cast<std::ptrdiff_t>(output_.size());
  const auto first_location = static_cast<std::ptrdiff_t>(drawn_.size());
  const std::optional<Content> previous = previous_;
  const std::size_t shown = shown_;
  visit_each(children, styles);

  Ref<Stretch> stretch = make_ref<Stretch>();
  stretch->is_reusable = groups_.empty() && outer_ties() == ties;
  if (stretch->is_reusable) {
    stretch->output.assign(output_.begin() + first_output, output_.end());
    stretch->locations.assign(drawn_.begin() + first_location, drawn_.end());
    stretch->previous = is_same_node(previous, previous_) ? std::nullopt : previous_;
    stretch->shown = shown_ - shown;
    stretch->is_outside = is_outside_;
    stretch->follows_paragraph = follows_paragraph_;
  }
  return stretch;
}

/// If its elements would get other locations now, this only mixes those into `key`.
bool Realizer::repeat_stretch(const Stretch& stretch, const StyleChain& styles, Hash& key) {
  bool is_same = true;
  for (const Drawn& drawn : stretch.locations) {
    const Location location = locators_.next_location(runtime_, drawn.key);
    is_same &= location == drawn.location;
    key = mix(key, location.hash());
  }
  if (!is_same) {
    for (const Drawn& drawn : stretch.locations) {
      locators_.take_back(drawn.key);
    }
    return false;
  }
  drawn_.insert(drawn_.end(), stretch.locations.begin(), stretch.locations.end());
  Rebaser rebased(styles);
  for (const Realized& child : stretch.output) {
    output_.push_back({child.content, rebased(child.styles)});
  }
  previous_ = stretch.previous ? stretch.previous : previous_;
  shown_ += stretch.shown;
  is_outside_ = stretch.is_outside;
  follows_paragraph_ = stretch.follows_paragraph;
  check_size(first_span(stretch.output));
  return true;
}

void Realizer::give_location(Content& content, Hash key) {
  const auto [path, anchor] = locators_.next(key);
  if (anchor) {
    runtime_.lender().lend(content, *anchor,
                           [&] { return locators_.next_location(runtime_, key); });
    return;
  }
  content.set_location(Location(path));
  if (setting_ == Setting::Document) {
    drawn_.push_back({key, Location(path)});
  }
}

} // namespace quoin
