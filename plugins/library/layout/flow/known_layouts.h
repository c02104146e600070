#pragma once

#include "flow/material.h"

namespace quoin::plugins {

/// The layouts of a flow's blocks and footnotes, for when several breaks are tried. One that left
/// room in its first region is taken to hold for all heights that would break it no differently.
class KnownLayouts {
public:
  /// Gives what `layout` makes of `subject` in `regions`.
  template <class F> SharedFragment get(Hash subject, const Regions& regions, const F& layout) {
    const Hash whole_key = hash_all(subject, regions.base());
    if (const SharedFragment* whole = whole_.find(whole_key);
        whole != nullptr && regions.size.y.fits(first_height(*whole))) {
      return *whole;
    }
    const Hash key = hash_all(whole_key, regions.backlog, regions.last, regions.may_progress());
    for (const auto& [room, parts] : broken_[key]) {
      if (regions.size.y <= room && regions.size.y.fits(first_height(parts))) {
        return parts;
      }
    }

    SharedFragment parts = layout();
    if (parts->value.size() == 1 && !first_height(parts).fits(regions.size.y)) {
      whole_[whole_key] = parts;
    } else if (!first_height(parts).fits(regions.size.y)) {
      broken_[key].emplace_back(regions.size.y, parts);
    }
    return parts;
  }

private:
  static Abs first_height(const SharedFragment& parts) { return parts->value.front().height(); }

  HashMap<SharedFragment> whole_;
  /// With the height of their first region.
  HashMap<std::vector<std::pair<Abs, SharedFragment>>> broken_;
};

} // namespace quoin::plugins
