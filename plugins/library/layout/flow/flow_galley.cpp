#include "flow/flow_galley.h"

#include "flow/flow.h"

namespace quoin::plugins {

void FlowGalley::enter_region() {
  check_region_count(entered_, flow_.span);
  flow_.engine.check_budget();
  if (entered_++ > 0) {
    regions_.next();
  }
}

Frame FlowGalley::fill_page(Abs reserve, bool flush) {
  enter_region();
  Regions regions = regions_;
  Filling filling{reserve, flush};
  if (flow_.columns.is_balanced && reserve <= Abs()) {
    if (const std::optional<Abs> evening = balance(regions)) {
      filling = {*evening, false};
    }
  }
  return Composer(flow_, progress_, filling).compose(regions, entered_ - 1);
}

Galley::Fit FlowGalley::try_page(Abs reserve) {
  const auto is_in_long_block = [this] {
    return progress_.broken_block &&
           progress_.broken_block->parts->value.size() > 2 * flow_.columns.count;
  };
  enter_region();
  const bool starts_in_long_block = is_in_long_block();
  Fit fit = try_region(progress_, regions_, reserve);
  fit.has_long_block = starts_in_long_block || is_in_long_block();
  return fit;
}

Galley::Fit FlowGalley::try_region(Progress& progress, const Regions& regions, Abs reserve) const {
  if (!flow_.known) {
    flow_.known.emplace();
  }
  Composer composer(flow_, progress, {.reserve = reserve, .is_trial = true});
  composer.compose(regions, entered_ - 1);
  return composer.fit();
}

// Bisects for the shortest columns that still hold everything.
std::optional<Abs> FlowGalley::balance(Regions& regions) const {
  constexpr Abs precision = Abs::pt(0.25);
  constexpr int most_steps = 32;

  Progress rest = progress_;
  Regions finite = regions;
  if (!finite.size.y.is_finite()) {
    finite.size.y = Composer(flow_, rest, {}).compose(regions, entered_ - 1).height();
    rest = progress_;
  }
  const Fit natural = try_region(rest, finite, {});
  if (!rest.is_done()) {
    return std::nullopt;
  }

  Abs holds = {};
  Abs low = natural.least_slack.max({});
  Abs high = finite.size.y;
  for (int step = 0; step < most_steps && high - low > precision; ++step) {
    const Abs reserve = (low + high) / 2;
    rest = progress_;
    const Fit fit = try_region(rest, finite, reserve);
    if (rest.is_done() && fit.least_slack.fits(reserve) && fit.strays <= natural.strays) {
      holds = reserve;
      low = fit.least_slack.max(reserve);
    } else {
      high = reserve;
    }
  }
  regions = finite;
  return holds;
}

Hash FlowGalley::state() const {
  const auto& [pieces, block, note, floats, notes, tags, inserted, held_back] = progress_;
  return hash_all(pieces.size(), block ? block->placed_height : -Abs::infinity(),
                  note ? note->parts->value[note->next].height() : -Abs::infinity(), floats.size(),
                  notes.size());
}

Fragment FlowGalley::fill_all() && {
  Fragment frames;
  while (frames.empty() || !is_exhausted()) {
    frames.push_back(fill_page({}, false));
  }
  return frames;
}

} // namespace quoin::plugins
