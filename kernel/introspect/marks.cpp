#include "kernel/introspect/marks.h"

#include "kernel/cache/memo.h"

#include <quoin/support/aside.h>

namespace quoin {
namespace {

class MarkFinder {
public:
  explicit MarkFinder(int aside_depth = 0) : aside_depth_(aside_depth) {}

  void search_page(const Frame& frame, Memo* memo) {
    ++page_;
    for (const Item& item : frame.items()) {
      const Group* group = memo != nullptr ? item.group() : nullptr;
      if (group != nullptr && group->effects() == nullptr) {
        recall(group->frame, item.position, *memo);
      } else {
        search(item, Transform(), found_.own);
      }
    }
  }

  Marks finish() && { return std::move(found_); }

private:
  /// A finder that has searched one frame, as if nothing came before it.
  struct Remembered;

  void recall(const Frame& frame, Point at, Memo& memo);

  void search(const Frame& frame, const Transform& transform, std::vector<Mark>& marks) {
    for (const Item& item : frame.items()) {
      search(item, transform, marks);
    }
  }

  void search(const Item& item, const Transform& transform, std::vector<Mark>& marks) {
    if (const Tag* tag = item.tag()) {
      if (tag->introspectable) {
        marks.push_back(mark_of(*tag, transform.apply(item.position)));
      } else if (tag->location == aside::location) {
        aside_depth_ += tag->key != 0 ? 1 : -1;
      }
    } else if (const Group* group = item.group()) {
      search_group(*group, transform * Transform::translate(item.position), marks);
    } else if (aside_depth_ == 0) {
      ++ink_;
    }
  }

  void search_group(const Group& group, const Transform& transform, std::vector<Mark>& marks) {
    const GroupEffects* effects = group.effects();
    if (effects == nullptr || !effects->parent) {
      search(group.frame, effects != nullptr ? transform * effects->transform : transform, marks);
      return;
    }
    std::vector<Mark> nested;
    search(group.frame, transform * effects->transform, nested);
    found_.adopted.push_back({effects->parent->location, std::move(nested)});
  }

  Mark mark_of(const Tag& tag, Point at) const {
    Mark mark{.location = tag.location, .key = tag.key, .position = {page_, at}, .ink = ink_};
    if (tag.element) {
      const std::optional<Label> label = tag.element->label();
      mark.element = &*tag.element;
      mark.kind = tag.element->element();
      mark.label = label ? label->hash() : 0;
      mark.has_label = label.has_value();
    }
    return mark;
  }

  void append(std::span<const Mark> more, std::vector<Mark>& marks) const {
    for (const Mark& mark : more) {
      Mark& added = marks.emplace_back(mark);
      added.position.page = page_;
      added.ink += ink_;
    }
  }

  Marks found_;
  std::size_t page_ = 0;
  std::size_t ink_ = 0;
  int aside_depth_;
};

struct MarkFinder::Remembered final : Counted {
  Remembered(Frame searched, Point at, int aside_depth)
      : frame(std::move(searched)), finder(aside_depth) {
    finder.search(frame, Transform() * Transform::translate(at), finder.found_.own);
    finder.found_.own.shrink_to_fit();
  }

  /// It keeps its items as they are, and their address, which is the key, from being used again.
  Frame frame;
  MarkFinder finder;
};

void MarkFinder::recall(const Frame& frame, Point at, Memo& memo) {
  static constexpr Id computation("marks");
  const Ref<const Counted> known =
      memo.remember(hash_all(computation, frame.items().data(), at, aside_depth_), [&] {
        return Ref<const Counted>(make_ref<Remembered>(frame, at, aside_depth_));
      });
  const MarkFinder& inner = static_cast<const Remembered&>(*known).finder;
  append(inner.found_.own, found_.own);
  for (const auto& [parent, marks] : inner.found_.adopted) {
    append(marks, found_.adopted.emplace_back(Marks::Adopted{parent, {}}).marks);
  }
  ink_ += inner.ink_;
  aside_depth_ = inner.aside_depth_;
}

} // namespace

Marks find_marks(const Document& document, Memo* memo) {
  MarkFinder finder;
  for (const Page& page : document.pages) {
    finder.search_page(page.frame, memo);
  }
  return std::move(finder).finish();
}

} // namespace quoin
