// Builds the introspector from the tags in the pages. Content that is drawn apart from the place
// where it was written, such as a footnote's entry, is put right after its parent's start.

#include "kernel/introspect/introspector.h"

#include <quoin/library/model.h>
#include <quoin/support/aside.h>
#include <quoin/support/relocation.h>

namespace quoin {

class IntrospectorBuilder {
public:
  explicit IntrospectorBuilder(Introspector& index) : index_(index) {}

  void build(const Document& document) {
    is_bundle_ = document.info.get(targets::current) == targets::bundle;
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
    /// How many things were drawn before it.
    std::size_t ink = 0;
  };

  /// The start or end of an element.
  struct Edge {
    Rank rank = Introspector::unknown;
    std::size_t ink = 0;
    std::size_t page = 0;
  };

  void discover(const Frame& frame, const Transform& transform, std::vector<Mark>& marks) {
    for (const Item& item : frame.items()) {
      if (const Tag* tag = item.tag()) {
        if (tag->introspectable) {
          marks.push_back({tag, {index_.pages_.size(), transform.apply(item.position)}, ink_});
        } else if (tag->location == aside::location) {
          aside_depth_ += tag->key != 0 ? 1 : -1;
        }
      } else if (const Group* group = item.group()) {
        discover_group(*group, transform * Transform::translate(item.position), marks);
      } else if (aside_depth_ == 0) {
        ++ink_;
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
        close(mark);
      }
    }
  }

  /// An element that is repeated, as in a table's header, counts where it first appears.
  void open(const Mark& mark) {
    const Hash location = mark.tag->location.hash();
    if (const Rank* known = index_.by_location_.find(location)) {
      Position& position = index_.entries_[*known].position;
      if (mark.tag->key == relocation_key && mark.position.page != position.page) {
        position = mark.position;
      }
      return;
    }
    const Content& element = *mark.tag->element;
    const Rank rank = index_.entries_.size();
    const Rank parent = open_.empty() ? Introspector::unknown : open_.back().rank;
    // Between pages lie their headers and footers, which part no siblings.
    const bool is_adjacent = last_.ink == mark.ink || last_.page < mark.position.page;
    index_.entries_.push_back(
        {element, mark.position, parent, is_adjacent ? last_.rank : Introspector::unknown});
    index_.entries_.back().sheet = static_cast<std::uint32_t>(mark.position.page - 1);
    if (is_bundle_) {
      place_in_bundle(rank);
    }
    index_.by_location_[location] = rank;
    index_.by_element_[element.element().hash()].push_back(rank);
    if (const std::optional<Label> label = element.label()) {
      index_.by_label_[label->hash()].push_back(rank);
    }
    open_.push_back({rank, mark.ink});
    if (std::vector<Mark>* adopted = insertions_.find(location)) {
      enter_all(std::exchange(*adopted, {}));
    }
  }

  void place_in_bundle(Rank rank) {
    Introspector::Entry& entry = index_.entries_[rank];
    const Rank owner = index_.document_of(entry.parent);
    const bool is_inside = owner != Introspector::unknown;
    entry.document = !is_inside && entry.element.is(document::element) ? rank : owner;
    entry.position.page = is_inside ? entry.sheet - index_.entries_[owner].sheet : 1;
  }

  void close(const Mark& mark) {
    index_.keys_.push_back({mark.tag->key, mark.tag->location});
    const Rank rank = index_.rank_of(mark.tag->location);
    const auto found = std::find_if(open_.rbegin(), open_.rend(),
                                    [&](const Edge& start) { return start.rank == rank; });
    if (found != open_.rend()) {
      if (index_.document_of(rank) == rank) {
        index_.page_counts_[mark.tag->location.hash()] =
            mark.position.page - index_.entries_[rank].sheet - 2;
      }
      last_ = found->ink != mark.ink ? Edge{rank, mark.ink, mark.position.page} : last_;
      open_.erase(std::next(found).base());
    }
  }

  Introspector& index_;
  HashMap<std::vector<Mark>> insertions_;
  std::vector<Edge> open_;
  /// The end of the last element that drew something.
  Edge last_;
  std::size_t ink_ = 0;
  int aside_depth_ = 0;
  bool is_bundle_ = false;
};

Introspector::Introspector(const Library& library, const Document& document) : library_(&library) {
  IntrospectorBuilder(*this).build(document);
}

} // namespace quoin
