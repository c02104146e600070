#pragma once

#include "raster.h"

#include <functional>

namespace quoin::plugins::svg {

/// The box around both, where one without an area counts for nothing.
Rect joined(const Rect& a, const Rect& b);

/// The steps of one filter on one element. They run only when an exporter asks for pixels, at its
/// resolution, and over no more than the area where the result can show.
class FilterGraph {
public:
  /// The number of a step, which stands for its result.
  using Result = std::size_t;
  /// Makes a result from its own copies of the inputs.
  using Operation = std::function<Raster(const Grid& grid, std::span<Raster> inputs)>;

  struct Step {
    std::vector<Result> inputs;
    Operation run;
    /// Outside of this, the result is transparent.
    Rect extent;
    /// How far from a pixel lie those that it is made from.
    Size reach;
    /// Whether the inputs come in linear light; nothing takes them as they are.
    std::optional<bool> is_linear;
    /// What the result is cut to.
    std::optional<Rect> region;
    /// Whether it only lays its first input over its second.
    bool is_overlay = false;
  };

  static constexpr Result source = 0;
  static constexpr Result nothing = 1;

  FilterGraph(const scene::Placed& content, const Rect& region);

  const Rect& region() const { return region_; }
  const Rect& extent_of(Result result) const { return steps_[result].extent; }
  Rect region_of(Result result) const { return steps_[result].region.value_or(region_); }

  /// Throws if one more step would pass `limits::svg_filter_steps`.
  static void check_steps(std::size_t count);
  Result add(Step step);
  Result add_drawing(const scene::Placed& content);
  Result add_matrix(Result input, const ColorMatrix& matrix, std::optional<bool> is_linear);
  Result add_transfer(Result input, const Transfer& transfer, bool is_linear);
  Result add_blur(Result input, Size deviation, bool is_linear);
  Result add_offset(Result input, Point by);
  Result add_overlay(Result top, Result bottom, bool is_linear);
  Result add_shadow(Result input, Point offset, Size deviation, const Color& color, bool is_linear);
  /// Cuts the last step's result.
  void limit_last(const Rect& region);

  /// What takes the content's place. Only `visible` need be right, if that is given.
  scene::Placed finish(Engine& engine, Result result, const std::optional<Rect>& visible) &&;
  Raster run(const Grid& grid, Result result) const;

private:
  scene::Placed as_bitmap(Engine& engine, Result result, const std::optional<Rect>& visible) &&;
  /// For each step up to `result`, how many others that lead to it take its result.
  std::vector<int> count_uses(Result result) const;

  scene::Placed content_;
  Rect region_;
  std::vector<Step> steps_;
  /// Of all that the steps draw.
  scene::Cost cost_;
};

} // namespace quoin::plugins::svg
