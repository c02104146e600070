#include "graph.h"

#include "svg/builder.h"
#include "svg/svg_limits.h"

namespace quoin::plugins::svg {
namespace {

class FilteredImage final : public Image {
public:
  FilteredImage(Engine& engine, FilterGraph graph, FilterGraph::Result result, const Rect& area)
      : engine_(engine), graph_(std::move(graph)), result_(result), area_(area) {}

  ImageFormat format() const override { return ImageFormat::Pixels; }
  std::string_view data() const override { return {}; }
  Axes<double> natural_size() const override {
    return area_.size().map([](Abs side) { return side.to_pt(); });
  }
  std::optional<double> density() const override { return std::nullopt; }
  Hash hash() const override { return hash_all(this, area_.min, area_.max); }

  Pixels pixels(std::uint32_t width, std::uint32_t height) const override {
    // A long filter keeps more results at once.
    constexpr std::size_t steps_at_full_size = 16;
    const double most = static_cast<double>(limits::svg_filter_pixels) /
                        std::max(static_cast<double>(result_) / steps_at_full_size, 1.0);
    const double scale = std::min(std::sqrt(most / width / height), 1.0);
    const auto side = [&](std::uint32_t wanted) {
      return std::max(static_cast<int>(wanted * scale), 1);
    };
    return graph_.run({engine_, area_, side(width), side(height)}, result_).to_pixels();
  }

private:
  Engine& engine_;
  FilterGraph graph_;
  FilterGraph::Result result_;
  Rect area_;
};

} // namespace

Rect joined(const Rect& a, const Rect& b) {
  return !scene::has_area(a) ? b : !scene::has_area(b) ? a : scene::united(a, b);
}

FilterGraph::FilterGraph(const scene::Placed& content, const Rect& region)
    : content_(content), region_(region) {
  add_drawing(content);
  add_drawing({});
}

void FilterGraph::check_steps(std::size_t count) {
  if (count >= limits::svg_filter_steps) {
    throw Error(concat("a filter in this SVG image takes more than the limit of ",
                       limits::svg_filter_steps, " steps"));
  }
}

FilterGraph::Result FilterGraph::add(Step step) {
  check_steps(steps_.size());
  step.extent = scene::shared(step.extent, region_);
  steps_.push_back(std::move(step));
  return steps_.size() - 1;
}

FilterGraph::Result FilterGraph::add_drawing(const scene::Placed& content) {
  cost_.include(content ? content.part->cost : scene::Cost(), true);
  return add({.run = [content](const Grid& grid, auto) { return grid.draw(content); },
              .extent = content.bounds()});
}

FilterGraph::Result FilterGraph::add_matrix(Result input, const ColorMatrix& matrix,
                                            std::optional<bool> is_linear) {
  const auto run = [matrix](const Grid&, std::span<Raster> inputs) {
    apply_matrix(inputs[0], matrix);
    return std::move(inputs[0]);
  };
  return add({{input}, run, matrix.back() > 0 ? region_ : extent_of(input), {}, is_linear});
}

FilterGraph::Result FilterGraph::add_transfer(Result input, const Transfer& transfer,
                                              bool is_linear) {
  const auto run = [transfer](const Grid&, std::span<Raster> inputs) {
    apply_transfer(inputs[0], transfer);
    return std::move(inputs[0]);
  };
  return add({{input}, run, transfer[3][0] > 0 ? region_ : extent_of(input), {}, is_linear});
}

FilterGraph::Result FilterGraph::add_blur(Result input, Size deviation, bool is_linear) {
  const auto run = [deviation](const Grid& grid, std::span<Raster> inputs) {
    blur(grid, inputs[0], grid.in_pixels(deviation));
    return std::move(inputs[0]);
  };
  return add(
      {{input}, run, scene::grown(extent_of(input), deviation * 3), deviation * 3, is_linear});
}

FilterGraph::Result FilterGraph::add_offset(Result input, Point by) {
  const auto run = [by](const Grid& grid, std::span<Raster> inputs) {
    return shifted(grid, inputs[0], grid.in_pixels(by));
  };
  return add(
      {{input}, run, scene::mapped(extent_of(input), Transform::translate(by)), max(by, -by)});
}

FilterGraph::Result FilterGraph::add_overlay(Result top, Result bottom, bool is_linear) {
  const auto run = [](const Grid&, std::span<Raster> inputs) {
    composite(inputs[0], inputs[1], {});
    return std::move(inputs[0]);
  };
  return add({.inputs = {top, bottom},
              .run = run,
              .extent = joined(extent_of(top), extent_of(bottom)),
              .is_linear = is_linear,
              .is_overlay = true});
}

FilterGraph::Result FilterGraph::add_shadow(Result input, Point offset, Size deviation,
                                            const Color& color, bool is_linear) {
  const auto [red, green, blue, alpha] = color.components();
  const ColorMatrix tint{0, 0, 0, 0, red, 0, 0, 0, 0, green, 0, 0, 0, 0, blue, 0, 0, 0, alpha, 0};
  // In one colour, a blur is the same in either space.
  const Result shadow =
      add_offset(add_blur(add_matrix(input, tint, false), deviation, false), offset);
  return add_overlay(input, shadow, is_linear);
}

void FilterGraph::limit_last(const Rect& region) {
  Step& step = steps_.back();
  step.region = region;
  step.extent = scene::shared(step.extent, region);
}

std::vector<int> FilterGraph::count_uses(Result result) const {
  std::vector<int> uses(result + 1);
  uses[result] = 1;
  for (Result index = result + 1; index-- > 0;) {
    for (const Result input : steps_[index].inputs) {
      uses[input] += uses[index] > 0 ? 1 : 0;
    }
  }
  return uses;
}

Raster FilterGraph::run(const Grid& grid, Result result) const {
  std::vector<int> uses = count_uses(result);
  std::vector<Raster> results(uses.size());
  for (Result index = 0; index <= result; ++index) {
    if (uses[index] == 0) {
      continue;
    }
    grid.engine.check_budget();
    const Step& step = steps_[index];
    std::vector<Raster> inputs;
    for (const Result input : step.inputs) {
      Raster& own = --uses[input] > 0 ? inputs.emplace_back(results[input])
                                      : inputs.emplace_back(std::move(results[input]));
      own.convert(step.is_linear.value_or(own.is_linear));
    }
    results[index] = step.run(grid, inputs);
    if (step.region) {
      crop(results[index], grid.box_of(*step.region));
    }
  }
  return std::move(results.back());
}

// A shadow or a glow ends by laying the untouched content on top. That need not be pixels, so its
// edges stay sharp and its text stays text.
scene::Placed FilterGraph::finish(Engine& engine, Result result,
                                  const std::optional<Rect>& visible) && {
  const Step last = steps_[result];
  if (!last.is_overlay || last.inputs[0] != source || (content_ && content_.part->blends)) {
    return std::move(*this).as_bitmap(engine, result, visible);
  }
  const scene::Placed content = content_;
  const Rect region = scene::shared(region_of(result), region_);
  return clipped(gathered({std::move(*this).as_bitmap(engine, last.inputs[1], visible), content}),
                 region);
}

scene::Placed FilterGraph::as_bitmap(Engine& engine, Result result,
                                     const std::optional<Rect>& visible) && {
  const Rect shown = scene::shared(extent_of(result), visible.value_or(region_));
  const std::vector<int> uses = count_uses(result);
  Size reach;
  Rect touched;
  for (Result index = 0; index <= result; ++index) {
    if (uses[index] > 0) {
      reach += steps_[index].reach;
      touched = joined(touched, extent_of(index));
    }
  }
  // The transparent rim lets each step see the edges of what it is given.
  const Size rim = shown.size() / 50;
  const Rect area = scene::shared(
      scene::grown(is_finite(reach) ? scene::shared(scene::grown(shown, reach), touched) : region_,
                   rim),
      region_);
  if (!scene::has_area(shown) || !scene::has_area(area) || !is_finite(area.size())) {
    return {};
  }
  // Each step costs as much as many shapes do.
  constexpr double parts_of_step = 64;
  scene::Cost cost = cost_;
  cost.parts += parts_of_step * static_cast<double>(result);
  const auto part = make_ref<scene::Part>(scene::Bitmap{
      make_ref<FilteredImage>(engine, std::move(*this), result, area), area.size(), {}, true});
  part->cost = cost;
  return {part, Transform::translate(area.min)};
}

} // namespace quoin::plugins::svg
