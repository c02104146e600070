// Builds the introspector from the tags in the pages. Content that is drawn apart from the place
// where it was written, such as a footnote's entry, is put right after its parent's start.

#include "kernel/introspect/introspector.h"
#include "kernel/introspect/marks.h"

#include <quoin/library/model.h>
#include <quoin/support/relocation.h>

namespace quoin {

class IntrospectorBuilder {
public:
  explicit IntrospectorBuilder(Introspector& index) : index_(index) {}

  void build(const Document& document, Memo* memo) {
    is_bundle_ = document.info.get(targets::current) == targets::bundle;
    for (const Page& page : document.pages) {
      index_.pages_.push_back({page.numbering, page.supplement});
    }
    const Marks marks = find_marks(document, memo);
    std::size_t count = marks.own.size();
    for (const Marks::Adopted& adopted : marks.adopted) {
      insertions_[adopted.parent.hash()].push_back(&adopted);
      count += adopted.marks.size();
    }
    index_.entries_.reserve(count / 2);
    index_.keys_.reserve(count / 2);
    enter_all(marks.own);
  }

private:
  using Rank = Introspector::Rank;

  /// The start or end of an element.
  struct Edge {
    Rank rank = Introspector::unknown;
    std::size_t ink = 0;
    std::size_t page = 0;
  };

  void enter_all(const std::vector<Mark>& marks) {
    for (const Mark& mark : marks) {
      if (mark.element != nullptr) {
        open(mark);
      } else {
        close(mark);
      }
    }
  }

  /// An element that is repeated, as in a table's header, counts where it first appears.
  void open(const Mark& mark) {
    const Hash location = mark.location.hash();
    if (const Rank* known = index_.by_location_.find(location)) {
      Position& position = index_.entries_[*known].position;
      if (mark.key == relocation_key && mark.position.page != position.page) {
        position = mark.position;
      }
      return;
    }
    const Content& element = *mark.element;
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
    index_.by_element_[mark.kind.hash()].push_back(rank);
    if (mark.has_label) {
      index_.by_label_[mark.label].push_back(rank);
    }
    open_.push_back({rank, mark.ink});
    if (std::vector<const Marks::Adopted*>* groups = insertions_.find(location)) {
      for (const Marks::Adopted* adopted : std::exchange(*groups, {})) {
        enter_all(adopted->marks);
      }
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
    index_.keys_.push_back({mark.key, mark.location});
    const Rank rank = index_.rank_of(mark.location);
    const auto found = std::find_if(open_.rbegin(), open_.rend(),
                                    [&](const Edge& start) { return start.rank == rank; });
    if (found != open_.rend()) {
      if (index_.document_of(rank) == rank) {
        index_.page_counts_[mark.location.hash()] =
            mark.position.page - index_.entries_[rank].sheet - 2;
      }
      last_ = found->ink != mark.ink ? Edge{rank, mark.ink, mark.position.page} : last_;
      open_.erase(std::next(found).base());
    }
  }

  Introspector& index_;
  HashMap<std::vector<const Marks::Adopted*>> insertions_;
  std::vector<Edge> open_;
  /// The end of the last element that drew something.
  Edge last_;
  bool is_bundle_ = false;
};

Introspector::Introspector(const Library& library, const Document& document, Memo* memo)
    : library_(&library) {
  IntrospectorBuilder(*this).build(document, memo);
}

} // namespace quoin
