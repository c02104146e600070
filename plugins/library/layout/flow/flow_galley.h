#pragma once

#include "flow/composer.h"

namespace quoin::plugins {

/// A flow at the top of one of its regions.
class FlowGalley final : public Galley {
public:
  FlowGalley(const Flow& flow, Progress progress, const Regions& regions)
      : flow_(flow), progress_(std::move(progress)), regions_(regions) {}

  std::unique_ptr<Galley> clone() const override { return std::make_unique<FlowGalley>(*this); }
  Frame fill_page(Abs reserve, bool flush) override;
  Fit try_page(Abs reserve) override;
  Hash state() const override;
  /// A flow that must fill its regions gives a frame for each of those that are listed.
  bool is_exhausted() const override {
    return progress_.is_done() && (!regions_.expand.y || regions_.backlog.empty());
  }

  /// Fills each region as far as it goes. Gives at least one frame.
  Fragment fill_all() &&;
  const Progress& progress() const { return progress_; }

private:
  void enter_region();
  Fit try_region(Progress& progress, const Regions& regions, Abs reserve) const;
  /// The reserve that evens out the columns, if the flow ends in them. An infinite height among the
  /// `regions` becomes finite.
  std::optional<Abs> balance(Regions& regions) const;

  const Flow& flow_;
  Progress progress_;
  Regions regions_;
  std::size_t entered_ = 0;
};

} // namespace quoin::plugins
