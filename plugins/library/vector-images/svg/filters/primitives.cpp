#include "primitives.h"

#include "parameters.h"

namespace quoin::plugins::svg {
namespace {

class PrimitiveReader {
public:
  using Result = FilterGraph::Result;

  PrimitiveReader(Builder& builder, FilterGraph& graph, const Coordinates& coordinates,
                  const Subject& filtered, const std::optional<Rect>& box)
      : builder_(builder), graph_(graph), coordinates_(coordinates), filtered_(filtered),
        box_(box) {}

  Result read(const Node& filter) {
    for (const Node& child : filter.children()) {
      if (child.form != Node::Form::Svg || !child.text.starts_with("fe")) {
        continue;
      }
      builder_.count(1);
      node_ = &child;
      is_linear_ = builder_.style_of(child).filters_linear_light;
      read_inputs();
      region_ = read_region();
      last_ = read_primitive();
      graph_.limit_last(region_);
      named_[hash_of(child["result"_w])] = *last_;
    }
    return last_.value_or(FilterGraph::nothing);
  }

private:
  double number(Word name, double fallback = 0) const { return number_of(*node_, name, fallback); }
  Size in_user_units(Axes<double> lengths) const {
    return point(lengths.x * coordinates_.to_user.sx, lengths.y * coordinates_.to_user.sy);
  }
  Size deviation(double fallback) const {
    const Axes<double> given = pair_of(*node_, "stdDeviation"_w, fallback);
    return given.x < 0 || given.y < 0 ? Size() : in_user_units(given);
  }
  Color flood_color() const {
    const Color color = Scanner(node_->declared("flood-color"_w))
                            .color(builder_.style_of(*node_).color)
                            .value_or(black);
    return color.with_alpha(color.alpha() *
                            parse_opacity(node_->declared("flood-opacity"_w)).value_or(1));
  }

  Result input(std::string_view name) {
    switch (word(name)) {
    case "SourceGraphic"_w: return FilterGraph::source;
    case "SourceAlpha"_w:
      return graph_.add_matrix(FilterGraph::source,
                               {0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0}, {});
    case "FillPaint"_w:
    case "StrokePaint"_w: {
      const scene::Inks inks = builder_.inks_of(filtered_.style, filtered_.place, box_);
      const std::optional<scene::Ink>& ink = name == "FillPaint" ? inks.fill : inks.stroke;
      return ink ? graph_.add_drawing(
                       scene::place(scene::Figure{outline_of(graph_.region()), {ink}}))
                 : FilterGraph::nothing;
    }
    case "BackgroundImage"_w:
    case "BackgroundAlpha"_w:
      builder_.reading().omissions.leave_out("the background as the input of a filter");
      return FilterGraph::nothing;
    default:
      const Result* known = name.empty() ? nullptr : named_.find(hash_of(name));
      return known != nullptr ? *known : last_.value_or(FilterGraph::source);
    }
  }

  void read_inputs() {
    inputs_.clear();
    switch (node_->tag) {
    case "feFlood"_w:
    case "feImage"_w:
    case "feTurbulence"_w: return;
    case "feMerge"_w:
      for (const Node& child : node_->children()) {
        if (child.is("feMergeNode"_w)) {
          inputs_.push_back(input(child["in"_w]));
        }
      }
      return;
    case "feBlend"_w:
    case "feComposite"_w:
    case "feDisplacementMap"_w:
      inputs_ = {input((*node_)["in"_w]), input((*node_)["in2"_w])};
      return;
    default: inputs_ = {input((*node_)["in"_w])};
    }
  }

  Rect read_region() const {
    Rect usual = inputs_.empty() || node_->tag == "feTile"_w ? graph_.region() : Rect();
    for (const Result one : inputs_) {
      usual = joined(usual, graph_.region_of(one));
    }
    const Transform& to_user = coordinates_.to_user;
    const auto read = [&](Word name, Abs fallback, double whole, double scale, Abs shift) {
      const std::optional<Measure> given =
          parse((*node_)[name], &Scanner::length, filtered_.style.units);
      return given ? Abs::pt(given->of(whole) * scale) + shift : fallback;
    };
    const Axes<double> whole = coordinates_.viewport;
    const Point corner{read("x"_w, usual.min.x, whole.x, to_user.sx, to_user.tx),
                       read("y"_w, usual.min.y, whole.y, to_user.sy, to_user.ty)};
    const Size size{read("width"_w, usual.size().x, whole.x, to_user.sx, {}),
                    read("height"_w, usual.size().y, whole.y, to_user.sy, {})};
    return {corner, corner + max(size, {})};
  }

  Result add(FilterGraph::Operation run, const Rect& extent, Size reach = {}) {
    return graph_.add({inputs_, std::move(run), extent, reach, is_linear_});
  }
  /// For what changes its first input in place.
  template <class F> Result add_change(F change, const Rect& extent, Size reach = {}) {
    return add(
        [change](const Grid& grid, std::span<Raster> inputs) {
          change(grid, inputs.front(), inputs.back());
          return std::move(inputs.front());
        },
        extent, reach);
  }
  Rect extent_of_inputs() const {
    return joined(graph_.extent_of(inputs_.front()), graph_.extent_of(inputs_.back()));
  }

  Result read_primitive() {
    switch (node_->tag) {
    case "feBlend"_w: return read_blend();
    case "feColorMatrix"_w:
      return graph_.add_matrix(inputs_[0], read_color_matrix(*node_), is_linear_);
    case "feComponentTransfer"_w:
      return graph_.add_transfer(inputs_[0], read_transfer(*node_), is_linear_);
    case "feComposite"_w: return read_composite();
    case "feConvolveMatrix"_w: return read_convolution();
    case "feDiffuseLighting"_w:
    case "feSpecularLighting"_w: return read_light();
    case "feDisplacementMap"_w: return read_displacement();
    case "feDropShadow"_w:
      return graph_.add_shadow(inputs_[0], in_user_units({number("dx"_w, 2), number("dy"_w, 2)}),
                               deviation(2), flood_color(), is_linear_);
    case "feFlood"_w: return read_flood();
    case "feGaussianBlur"_w: return graph_.add_blur(inputs_[0], deviation(0), is_linear_);
    case "feImage"_w: return graph_.add_drawing(read_image());
    case "feMerge"_w: return read_merge();
    case "feMorphology"_w: return read_morphology();
    case "feOffset"_w:
      return graph_.add_offset(inputs_[0], in_user_units({number("dx"_w), number("dy"_w)}));
    case "feTile"_w: return read_tile();
    case "feTurbulence"_w: return read_noise();
    default: return skip();
    }
  }

  /// What cannot be done leaves its input as it is.
  Result skip() {
    builder_.reading().omissions.leave_out(
        concat("the faulty or unknown filter step ", quoted(node_->text)));
    return graph_.add_offset(inputs_[0], {});
  }

  Result read_blend() {
    const scene::Blend mode = parse_blend((*node_)["mode"_w]).value_or(scene::Blend::Normal);
    if (mode == scene::Blend::Normal) {
      return graph_.add_overlay(inputs_[0], inputs_[1], is_linear_);
    }
    return add_change(
        [mode](const Grid&, Raster& top, const Raster& bottom) { blend(top, bottom, mode); },
        extent_of_inputs());
  }

  Result read_composite() {
    const std::string_view name = (*node_)["operator"_w];
    if (name.empty() || name == "over") {
      return graph_.add_overlay(inputs_[0], inputs_[1], is_linear_);
    }
    if (name != "arithmetic") {
      return add_change(
          [rule = read_operator(name)](const Grid&, Raster& top, const Raster& bottom) {
            composite(top, bottom, rule);
          },
          name == "in" ? scene::shared(graph_.extent_of(inputs_[0]), graph_.extent_of(inputs_[1]))
                       : extent_of_inputs());
    }
    std::array<float, 4> factors{};
    std::ranges::transform(std::array{"k1"_w, "k2"_w, "k3"_w, "k4"_w}, factors.begin(),
                           [&](Word factor) { return static_cast<float>(number(factor)); });
    return add_change(
        [factors](const Grid&, Raster& top, const Raster& bottom) {
          combine_arithmetically(top, bottom, factors);
        },
        factors[3] > 0 ? region_ : extent_of_inputs());
  }

  Result read_convolution() {
    std::optional<Kernel> kernel = read_kernel(*node_);
    if (!kernel) {
      return skip();
    }
    builder_.count(kernel->weights.size());
    return add(
        [kernel = *std::move(kernel)](const Grid& grid, std::span<Raster> inputs) {
          return convolved(grid, std::move(inputs[0]), kernel);
        },
        region_, everywhere);
  }

  Result read_light() {
    const std::optional<Lighting> lighting =
        read_lighting(*node_, builder_.style_of(*node_).color, coordinates_);
    if (!lighting) {
      return skip();
    }
    return add([lighting](const Grid& grid,
                          std::span<Raster> inputs) { return lit(grid, inputs[0], *lighting); },
               region_);
  }

  Result read_displacement() {
    const auto channel = [&](Word name) {
      const std::string_view letter = (*node_)[name];
      return letter == "R" ? 0 : letter == "G" ? 1 : letter == "B" ? 2 : 3;
    };
    const Axes<int> channels{channel("xChannelSelector"_w), channel("yChannelSelector"_w)};
    const Size scale = in_user_units({number("scale"_w), number("scale"_w)});
    const Size reach = max(scale, -scale) / 2;
    return add(
        [=](const Grid& grid, std::span<Raster> inputs) {
          return displaced(grid, inputs[0], inputs[1], grid.in_pixels(scale), channels);
        },
        scene::grown(graph_.extent_of(inputs_[0]), reach), reach);
  }

  Result read_flood() {
    const Pixel color = premultiplied(plain_pixel(flood_color(), false));
    return add(
        [color](const Grid& grid, auto) {
          Raster raster = grid.blank();
          std::ranges::fill(raster.pixels, color);
          return raster;
        },
        color[3] > 0 ? region_ : Rect());
  }

  scene::Placed read_image() {
    const std::string_view address = (*node_)["href"_w];
    if (!address.starts_with('#')) {
      return builder_.draw_linked({*node_, builder_.style_of(*node_), filtered_.place}, region_)
          .placed;
    }
    const Node* element = builder_.target(address);
    if (element == nullptr || element->parent == nullptr) {
      return {};
    }
    const Place place{.viewport = filtered_.place.viewport, .is_only_here = false};
    return builder_.draw(*element, builder_.style_of(*element->parent), place)
        .placed.moved(Transform::translate(region_.min));
  }

  Result read_merge() {
    if (inputs_.size() < 2) {
      return graph_.add_offset(inputs_.empty() ? FilterGraph::nothing : inputs_[0], {});
    }
    Result merged = inputs_[0];
    for (const Result top : std::span(inputs_).subspan(1)) {
      merged = graph_.add_overlay(top, merged, is_linear_);
    }
    return merged;
  }

  Result read_morphology() {
    const Size radius = max(in_user_units(pair_of(*node_, "radius"_w, 0)), {});
    const bool thickens = (*node_)["operator"_w] == "dilate";
    return add_change(
        [=](const Grid& grid, Raster& raster, const Raster&) {
          spread(grid, raster, grid.in_pixels(radius), thickens);
        },
        scene::grown(extent_of_inputs(), thickens ? radius : Size()), radius);
  }

  Result read_tile() {
    const auto run = [tile = graph_.region_of(inputs_[0])](const Grid& grid,
                                                           std::span<Raster> inputs) {
      return tiled(grid, inputs[0], grid.box_of(tile));
    };
    return graph_.add({inputs_, run, region_, everywhere});
  }

  Result read_noise() {
    return add(
        [turbulence = read_turbulence(*node_, region_), is_linear = is_linear_](const Grid& grid,
                                                                                auto) {
          Raster raster = grid.blank(is_linear);
          fill_with_noise(grid, raster, turbulence);
          return raster;
        },
        region_);
  }

  static constexpr Size everywhere{Abs::infinity(), Abs::infinity()};

  Builder& builder_;
  FilterGraph& graph_;
  const Coordinates& coordinates_;
  const Subject& filtered_;
  std::optional<Rect> box_;
  HashMap<Result> named_;
  std::optional<Result> last_;
  // Of the primitive that is being read.
  const Node* node_ = nullptr;
  std::vector<Result> inputs_;
  Rect region_;
  bool is_linear_ = true;
};

} // namespace

FilterGraph::Result read_primitives(Builder& builder, FilterGraph& graph, const Node& filter,
                                    const Coordinates& coordinates, const Subject& filtered,
                                    const std::optional<Rect>& box) {
  return PrimitiveReader(builder, graph, coordinates, filtered, box).read(filter);
}

} // namespace quoin::plugins::svg
