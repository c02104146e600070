#pragma once

#include <quoin/geometry.h>

#include <span>

namespace quoin {

/// A space to lay content into. Either side may be infinite.
struct Region {
  Size size;
  /// On which axes the result must fill the region, and not shrink to its content.
  Axes<bool> expand;

  Hash hash() const { return hash_all(size, expand); }
};

/// A series of regions of one width, such as the rest of this page and the pages after it.
struct Regions {
  /// What is left of the first region.
  Size size;
  Axes<bool> expand;
  /// The first region's whole height.
  Abs full;
  /// The heights of the following regions. Borrowed from the caller.
  std::span<const Abs> backlog;
  /// The height of all regions after those, if there are any more.
  std::optional<Abs> last;

  Regions() = default;
  /// Only this region.
  Regions(Region region) : size(region.size), expand(region.expand), full(region.size.y) {}
  /// This region, without end.
  static Regions repeat(Size size, Axes<bool> expand) {
    Regions regions(Region{size, expand});
    regions.last = size.y;
    return regions;
  }

  /// What relative lengths refer to.
  Size base() const { return {size.x, full}; }
  /// Whether there is another region.
  bool may_break() const { return !backlog.empty() || last.has_value(); }
  /// Whether moving on could give more room.
  bool may_progress() const { return !backlog.empty() || (last.has_value() && size.y != *last); }
  /// Whether the first region is used up and a break is called for.
  bool is_full() const { return Abs().fits(size.y) && may_progress(); }
  /// The height of the region `index` after the first, if there is one.
  std::optional<Abs> height_at(std::size_t index) const {
    return index == 0 ? size.y : index <= backlog.size() ? backlog[index - 1] : last;
  }
  /// Moves on to the next region, if there is one.
  void next() {
    if (const std::optional<Abs> height = height_at(1)) {
      size.y = full = *height;
      backlog = backlog.subspan(backlog.empty() ? 0 : 1);
    }
  }

  Hash hash() const { return hash_all(size, expand, full, backlog, last); }
};

} // namespace quoin
