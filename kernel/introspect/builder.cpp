// Builds the introspector from the tags in the pages. Content that is drawn apart from the place
// where it was written, such as a footnote's entry, is put right after its parent's start.

#include "kernel/introspect/introspector.h"

namespace quoin {

class IntrospectorBuilder {
public:
  explicit IntrospectorBuilder(Introspector& index) : index_(index) {}

  void build(const Document& document) {
    std::vector<Mark> marks;
    for (const Page& page : document.pages) {
      index_.pages_.push_back({page.numbering, page.supplement});
      discover(page.frame, Transform(), marks);
    }
    enter_all(marks);
  }

private:
  using Rank = Introspector::Rank;

  struct Mark {
    const Tag* tag = nullptr;
    Position position;
    /// Whether something was drawn since the mark before.
    bool follows_ink = false;
  };

  void discover(const Frame& frame, const Transform& transform, std::vector<Mark>& marks) {
    for (const Item& item : frame.items()) {
      if (const Tag* tag = item.tag()) {
        if (tag->introspectable) {
          marks.push_back({tag,
                           {index_.pages_.size(), transform.apply(item.position)},
                           std::exchange(saw_ink_, false)});
        }
      } else if (const Group* group = item.group()) {
        discover_group(*group, transform * Transform::translate(item.position), marks);
      } else {
        saw_ink_ = true;
      }
    }
  }

  void discover_group(const Group& group, const Transform& transform, std::vector<Mark>& marks) {
    const GroupEffects* effects = group.effects();
    if (effects == nullptr || !effects->parent) {
      discover(group.frame, effects != nullptr ? transform * effects->transform : transform, marks);
      return;
    }
    std::vector<Mark> nested;
    discover(group.frame, transform * effects->transform, nested);
    std::vector<Mark>& adopted = insertions_[effects->parent->location.hash()];
    adopted.insert(adopted.end(), nested.begin(), nested.end());
  }

  void enter_all(const std::vector<Mark>& marks) {
    for (const Mark& mark : marks) {
      if (mark.tag->is_start()) {
        open(mark);
      } else {
        close(*mark.tag);
      }
    }
  }

  /// An element that is repeated, as in a table's header, counts where it first appears.
  void open(const Mark& mark) {
    const Hash location = mark.tag->location.hash();
    if (index_.by_location_.find(location) != nullptr) {
      return;
    }
    const Content& element = *mark.tag->element;
    const Rank rank = index_.entries_.size();
    const Rank parent = open_.empty() ? Introspector::unknown : open_.back();
    index_.entries_.push_back(
        {element, mark.position, parent, mark.follows_ink ? Introspector::unknown : last_closed_});
    index_.by_location_[location] = rank;
    index_.by_element_[element.element().hash()].push_back(rank);
    if (const std::optional<Label> label = element.label()) {
      index_.by_label_[label->hash()].push_back(rank);
    }
    open_.push_back(rank);
    last_closed_ = Introspector::unknown;
    if (std::vector<Mark>* adopted = insertions_.find(location)) {
      enter_all(std::exchange(*adopted, {}));
    }
  }

  void close(const Tag& tag) {
    index_.keys_.push_back({tag.key, tag.location});
    const Rank rank = index_.rank_of(tag.location);
    const auto found = std::find(open_.rbegin(), open_.rend(), rank);
    if (found != open_.rend()) {
      open_.erase(std::next(found).base());
      last_closed_ = rank;
    }
  }

  Introspector& index_;
  HashMap<std::vector<Mark>> insertions_;
  std::vector<Rank> open_;
  Rank last_closed_ = Introspector::unknown;
  bool saw_ink_ = false;
};

Introspector::Introspector(const Library& library, const Document& document) : library_(&library) {
  IntrospectorBuilder(*this).build(document);
}

} // namespace quoin
