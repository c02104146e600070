#pragma once

#include <quoin/document.h>
#include <quoin/draft/introspection.h>
#include <quoin/selector.h>

#include <memory>

namespace quoin {

class Memo;

class Introspector final : public DocumentIndex {
public:
  /// Describes an empty document.
  explicit Introspector(const Library& library) : library_(&library) {}
  /// A `memo` keeps what was found in each page, which pays where pages return after an edit.
  Introspector(const Library& library, const Document& document, Memo* memo = nullptr);

  Ranks select(const Selector& selector) override;
  const Content& only_match(const Selector& selector) override;
  Array query(const Selector& selector);
  const Content& element(Rank rank) const override { return entries_[rank].element; }
  std::size_t page_of(Rank rank) const override { return entries_[rank].position.page; }
  Rank rank_of(Location location) const override;
  Position position(Location location) const;
  /// Among the elements whose hash was `key`, the first from `anchor` on, or else the very first.
  std::optional<Location> nearest_with_key(Hash key, Location anchor);

  std::size_t page_count() const override { return std::max<std::size_t>(pages_.size(), 1); }
  Rank document_of(Rank rank) const override {
    return rank != unknown ? entries_[rank].document : unknown;
  }
  std::size_t page_count_of(Rank document) const override;
  std::optional<Numbering> page_numbering(Location location) const;
  Content page_supplement(Location location) const;

private:
  friend class IntrospectorBuilder;

  struct Entry {
    Content element;
    Position position;
    /// The innermost element around it.
    Rank parent = unknown;
    /// The element that ended right before it, with nothing drawn between.
    Rank predecessor = unknown;
    /// See `document_of`.
    Rank document = unknown;
    /// The index of its page among those of all documents.
    std::uint32_t sheet = 0;
  };
  struct PageInfo {
    std::optional<Numbering> numbering;
    Content supplement;
  };
  struct Keyed {
    Hash key = 0;
    Location location{0};
  };

  const PageInfo& page_at(Location location) const;
  std::vector<Rank> compute_selection(const Selector& selector);
  const std::vector<std::string>& label_names();
  Ranks select_bounded(const Selector& selector);
  bool is_related(Rank rank, Selector::Form form, Ranks others) const;

  const Library* library_;
  std::vector<Entry> entries_;
  std::vector<PageInfo> pages_;
  HashMap<Rank> by_location_;
  HashMap<std::vector<Rank>> by_element_;
  HashMap<std::vector<Rank>> by_label_;
  std::vector<Keyed> keys_;
  /// By the location of each document of a bundle. The other pages hold its top level.
  HashMap<std::size_t> page_counts_;
};

} // namespace quoin
