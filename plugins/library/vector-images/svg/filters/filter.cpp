// The property `filter`: links to `filter` elements, and the functions of CSS that stand for some.

#include "filter.h"

#include "primitives.h"

namespace quoin::plugins::svg {
namespace {

using Function = std::function<FilterGraph::Result(FilterGraph&)>;

Transfer linear_transfer(double slope, double intercept, double alpha_slope = 1) {
  Transfer transfer;
  for (std::size_t level = 0; level < 256; ++level) {
    const double value = static_cast<double>(level) / 255;
    transfer[0][level] = transfer[1][level] = transfer[2][level] =
        static_cast<float>(slope * value + intercept);
    transfer[3][level] = static_cast<float>(alpha_slope * value);
  }
  return transfer;
}

ColorMatrix sepia_matrix(double amount) {
  constexpr ColorMatrix full{0.393F, 0.769F, 0.189F, 0, 0, 0.349F, 0.686F, 0.168F, 0, 0,
                             0.272F, 0.534F, 0.131F, 0, 0, 0,      0,      0,      1, 0};
  ColorMatrix matrix = saturation_matrix(1);
  std::ranges::transform(matrix, full, matrix.begin(), [&](float none, float all) {
    return std::lerp(none, all, static_cast<float>(amount));
  });
  return matrix;
}

Function as_function(const ColorMatrix& matrix) {
  return
      [matrix](FilterGraph& graph) { return graph.add_matrix(FilterGraph::source, matrix, false); };
}

Function as_function(const Transfer& transfer) {
  return [transfer](FilterGraph& graph) {
    return graph.add_transfer(FilterGraph::source, transfer, false);
  };
}

Function read_color_function(Word name, std::string_view argument) {
  const bool is_bare = Scanner(argument).at_end();
  if (name == "hue-rotate"_w) {
    const std::optional<Angle> turn = is_bare ? Angle() : parse(argument, &Scanner::angle);
    const bool lacks_unit = parse(argument, &Scanner::number).value_or(0) != 0;
    return turn && !lacks_unit ? as_function(hue_matrix(*turn)) : nullptr;
  }
  const double amount = is_bare ? 1 : parse(argument, &Scanner::amount).value_or(-1);
  const double share = std::min(amount, 1.0);
  switch (amount >= 0 ? name : ""_w) {
  case "brightness"_w: return as_function(linear_transfer(amount, 0));
  case "contrast"_w: return as_function(linear_transfer(amount, (1 - amount) / 2));
  case "invert"_w: return as_function(linear_transfer(1 - 2 * share, share));
  case "opacity"_w: return as_function(linear_transfer(1, 0, share));
  case "grayscale"_w: return as_function(saturation_matrix(1 - share));
  case "saturate"_w: return as_function(saturation_matrix(amount));
  case "sepia"_w: return as_function(sepia_matrix(share));
  default: return nullptr;
  }
}

/// Null if it is invalid.
Function read_function(Word name, std::string_view arguments, const Style& style) {
  const bool is_shadow = name == "drop-shadow"_w;
  if (!is_shadow && name != "blur"_w) {
    return read_color_function(name, arguments);
  }
  Scanner scanner(arguments);
  std::optional<Color> color = scanner.color(style.color);
  std::vector<double> lengths;
  while (const std::optional<Measure> length = scanner.length(style.units)) {
    if (length->is_share) {
      return nullptr;
    }
    lengths.push_back(length->value);
  }
  color = color ? color : scanner.color(style.color);
  const std::size_t offsets = is_shadow ? 2 : 0;
  const double deviation = lengths.size() > offsets ? lengths.back() : 0;
  if (!scanner.at_end() || lengths.size() < offsets || lengths.size() > offsets + 1 ||
      deviation < 0) {
    return nullptr;
  }
  return [=, color = color.value_or(style.color)](FilterGraph& graph) {
    const Size blurred = point(deviation, deviation);
    return is_shadow ? graph.add_shadow(FilterGraph::source, point(lengths[0], lengths[1]), blurred,
                                        color, false)
                     : graph.add_blur(FilterGraph::source, blurred, false);
  };
}

scene::Placed apply_element(Builder& builder, const Node& filter, const Subject& subject,
                            const Drawn& content, const std::optional<Rect>& visible) {
  const Builder::Visit visit(builder, filter);
  if (!visit.is_first()) {
    return {};
  }
  const Templates chain = builder.templates_of(filter);
  const auto outer = Coordinates::choose(chain["filterUnits"_w], true, content.box, subject.place);
  const auto inner =
      Coordinates::choose(chain["primitiveUnits"_w], false, content.box, subject.place);
  const Rect region =
      outer ? outer->region(chain, rectangle(-0.1, -0.1, 1.2, 1.2), subject.style.units) : Rect();
  const auto holder = std::ranges::find_if(
      chain.nodes, [](const Node* node) { return node->first_child != nullptr; });
  if (!scene::has_area(region) || !inner || holder == chain.nodes.end()) {
    if (content.placed) {
      builder.reading().omissions.leave_out(concat("what is filtered by ", quoted(filter["id"_w]),
                                                   ", which has no steps or no area,"));
    }
    return {};
  }
  FilterGraph graph(content.placed, region);
  const FilterGraph::Result result =
      read_primitives(builder, graph, **holder, *inner, subject, content.box);
  return std::move(graph).finish(builder.reading().engine, result, visible);
}

} // namespace

scene::Placed with_filters(Builder& builder, const Subject& subject, const Drawn& content,
                           const std::optional<Rect>& visible) {
  Drawn drawn = content;
  int count = 0;
  for (Scanner scanner(subject.style.own.filter); !scanner.at_end(); ++count) {
    FilterGraph::check_steps(static_cast<std::size_t>(count));
    if (const std::optional<std::string_view> address = scanner.url()) {
      if (const Node* filter = builder.target(*address);
          filter != nullptr && filter->is("filter"_w)) {
        drawn.placed = apply_element(builder, *filter, subject, drawn,
                                     scanner.at_end() ? visible : std::nullopt);
      } else if (filter != nullptr) {
        builder.reading().omissions.leave_out(concat("the filter ", quoted(*address)));
      }
      continue;
    }
    const Word name = scanner.keyword();
    const std::optional<std::string_view> arguments = scanner.arguments();
    const Function function = arguments ? read_function(name, *arguments, subject.style) : nullptr;
    if (!function) {
      builder.reading().omissions.leave_out(
          concat("the filter ", quoted(subject.style.own.filter)));
      return content.placed;
    }
    constexpr double far = 1e12;
    FilterGraph graph(drawn.placed, {point(-far, -far), point(far, far)});
    const FilterGraph::Result result = function(graph);
    drawn.placed = std::move(graph).finish(builder.reading().engine, result,
                                           scanner.at_end() ? visible : std::nullopt);
  }
  return drawn.placed;
}

} // namespace quoin::plugins::svg
