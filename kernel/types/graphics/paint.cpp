#include <quoin/frame.h>
#include <quoin/operators.h>
#include <quoin/support/switches.h>

#include "color_names.h"

#include <algorithm>

namespace quoin {
namespace {

constexpr double full_turn = 2 * std::numbers::pi;

/// The angle, within one turn, that a direction has once its box is squeezed into a square.
double angle_in_square(Angle angle, Size size) {
  const double squeezed = std::atan2(angle.sin() * size.y.raw(), angle.cos() * size.x.raw());
  return squeezed < 0 ? squeezed + full_turn : squeezed;
}

double linear_offset(double angle, double x, double y) {
  const double along_x = std::cos(angle);
  const double along_y = std::sin(angle);
  const double from_center = (x - 0.5) * along_x + (y - 0.5) * along_y;
  return 0.5 + from_center / (std::fabs(along_x) + std::fabs(along_y));
}

/// How far the point lies on the ray from the focal circle to the outer one.
double radial_offset(const Gradient::Definition& gradient, double x, double y) {
  const double ray_x = x - gradient.focal_center.x.raw();
  const double ray_y = y - gradient.focal_center.y.raw();
  const double distance = std::hypot(ray_x, ray_y);
  const double inner = gradient.focal_radius.raw();
  if (distance <= inner) {
    return 0;
  }
  const double focus_x = (gradient.focal_center.x - gradient.center.x).raw();
  const double focus_y = (gradient.focal_center.y - gradient.center.y).raw();
  const double lead = (focus_x * ray_x + focus_y * ray_y) / distance;
  const double room = std::pow(gradient.radius.raw(), 2) - focus_x * focus_x - focus_y * focus_y;
  return (distance - inner) / (std::sqrt(lead * lead + room) - lead - inner);
}

std::string repr_share(Ratio ratio) { return repr_quantity(100 * ratio.raw(), "%"); }

std::string repr_center(const char* name, Axes<Ratio> center) {
  return concat(name, ": (", repr_share(center.x), ", ", repr_share(center.y), "), ");
}

std::string repr_direction(Angle angle) {
  const double degrees = angle.to_deg() - 360 * std::floor(angle.to_deg() / 360);
  // These are the names that Typst prints, though they are not the directions of these angles.
  constexpr std::array names{"", "dir: rtl, ", "dir: ttb, ", "dir: btt, "};
  for (std::size_t quarter = 0; quarter < names.size(); ++quarter) {
    if (std::fabs(degrees - 90.0 * static_cast<double>(quarter)) < 1e-9) {
      return names[quarter];
    }
  }
  return concat("angle: ", repr_quantity(angle.to_deg(), "deg"), ", ");
}

/// The arguments that differ from their defaults, each with a comma after it.
std::string repr_geometry(const Gradient::Definition& gradient) {
  if (gradient.form == Gradient::Form::Linear) {
    return repr_direction(gradient.angle);
  }
  const Ratio half(0.5);
  std::string text;
  if (!gradient.angle.is_zero()) {
    text += concat("angle: ", repr_quantity(gradient.angle.to_deg(), "deg"), ", ");
  }
  text += gradient.center != Axes<Ratio>{half, half} ? repr_center("center", gradient.center) : "";
  if (gradient.form == Gradient::Form::Conic) {
    return text;
  }
  text += gradient.radius != half ? concat("radius: ", repr_share(gradient.radius), ", ") : "";
  if (gradient.focal_center != gradient.center) {
    text += repr_center("focal-center", gradient.focal_center);
  }
  if (!gradient.focal_radius.is_zero()) {
    text += concat("focal-radius: ", repr_share(gradient.focal_radius), ", ");
  }
  return text;
}

Smart<RelativeTo> own_relative(const Paint& paint) {
  if (const auto* gradient = std::get_if<Gradient>(&paint)) {
    return (*gradient)->relative;
  }
  const auto* tiling = std::get_if<Tiling>(&paint);
  return tiling != nullptr ? tiling->relative() : RelativeTo::Self;
}

} // namespace

Color Gradient::sample(double offset) const {
  const std::vector<Stop>& stops = (*this)->stops;
  const Ratio at(std::clamp(offset, 0.0, 1.0));
  if (at.is_zero()) {
    return std::prev(std::ranges::upper_bound(stops, at, {}, &Stop::offset))->color;
  }
  const auto after =
      std::ranges::lower_bound(stops.begin() + 1, stops.end() - 1, at, {}, &Stop::offset);
  const Stop& before = *std::prev(after);
  const double progress = (at - before.offset) / (after->offset - before.offset);
  if (const Colorant* colorant = before.color.colorant()) {
    return colorant->tint(std::lerp(before.color.tint(), after->color.tint(), progress));
  }
  const std::array<Color::Weighted, 2> pair{
      {{before.color, 1 - progress}, {after->color, progress}}};
  return Color::mix(pair, (*this)->space);
}

Color Gradient::sample_at(Point point, Size size) const {
  const Definition& gradient = **this;
  const double x = point.x / size.x;
  const double y = point.y / size.y;
  if (gradient.form == Form::Radial) {
    return sample(radial_offset(gradient, x, y));
  }
  if (gradient.form == Form::Linear) {
    return sample(linear_offset(angle_in_square(gradient.angle, size), x, y));
  }
  // Anticlockwise from the left.
  const double bearing = std::atan2((y - gradient.center.y.raw()) * size.y.raw(),
                                    (x - gradient.center.x.raw()) * size.x.raw());
  const double turns = 0.5 + (gradient.angle.raw() - bearing) / full_turn;
  return sample(turns - std::floor(turns));
}

std::string Gradient::repr(const Library& library) const {
  constexpr std::array forms{"linear", "radial", "conic"};
  const Definition& gradient = **this;
  std::string text = concat("gradient.", forms.at(static_cast<std::size_t>(gradient.form)), '(',
                            repr_geometry(gradient));
  if (const Colorant* colorant = gradient.stops.front().color.colorant()) {
    text += concat("space: ", colorant->repr(library), ", ");
  } else if (gradient.space != ColorSpace::Oklab) {
    text += concat("space: ", name_of(gradient.space), ", ");
  }
  if (gradient.relative) {
    text += concat("relative: ", quoin::repr(to_value(gradient.relative), library), ", ");
  }
  for (const Stop& stop : gradient.stops) {
    const std::string offset = gradient.form == Form::Conic
                                   ? repr_quantity(360 * stop.offset.raw(), "deg")
                                   : repr_share(stop.offset);
    text += concat('(', stop.color.repr(library), ", ", offset,
                   &stop == &gradient.stops.back() ? "))" : "), ");
  }
  return text;
}

Hash Gradient::hash() const {
  const Definition& gradient = **this;
  Hash result = hash_all(gradient.form, gradient.space, gradient.relative, gradient.anti_alias,
                         gradient.angle, gradient.center, gradient.radius, gradient.focal_center,
                         gradient.focal_radius);
  for (const Stop& stop : gradient.stops) {
    result = hash_all(result, stop.color, stop.offset);
  }
  return result;
}

std::optional<Value> Gradient::operate(Operator op, const Value& left, const Value& right) {
  return Color::operate(op, left, right);
}

Tiling::Tiling(Frame tile, Size spacing, Smart<RelativeTo> relative, Point offset)
    : tile_hash_(tile.hash()), spacing_(spacing), offset_(offset), relative_(relative) {
  tile_ = make_ref<Shared<Frame>>(std::move(tile));
}

const Frame& Tiling::tile() const { return static_cast<const Shared<Frame>&>(*tile_).value; }

std::string Tiling::repr(const Library& library) const {
  const auto pair = [](Size size) {
    return concat('(', repr_length(size.x), ", ", repr_length(size.y), "), ");
  };
  // Typst 0.14 names the spacing just when there is none.
  const bool names_spacing =
      (spacing_ != Size()) == switches::tiling_repr_names_spacing.is_on(library);
  return concat("tiling(", pair(tile().size()), names_spacing ? "spacing: " + pair(spacing_) : "",
                offset_ != Point() ? "offset: " + pair(offset_) : "", "..)");
}

std::optional<Value> Tiling::operate(Operator op, const Value& left, const Value& right) {
  return Color::operate(op, left, right);
}

RelativeTo relative_to(const Paint& paint, bool on_text) {
  return own_relative(paint).value_or(on_text ? RelativeTo::Parent : RelativeTo::Self);
}

Paint as_decoration(const Paint& paint) {
  if (const auto* gradient = std::get_if<Gradient>(&paint)) {
    Gradient::Definition definition = **gradient;
    definition.relative = RelativeTo::Parent;
    return Gradient(std::move(definition));
  }
  if (const auto* tiling = std::get_if<Tiling>(&paint)) {
    return Tiling(tiling->tile(), tiling->spacing(), RelativeTo::Parent, tiling->offset());
  }
  return paint;
}

} // namespace quoin
