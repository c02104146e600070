// A gradient is a shading pattern that blends in a device's colour space. Blends in other spaces
// are approximated by further stops. Opacity comes from a soft mask with the same shading in grey.

#include "gradients.h"

#include <algorithm>
#include <quoin/helpers/drawing.h>
#include <quoin/helpers/scene.h>

namespace quoin::plugins::pdf {
namespace {

bool blends_hue(const Gradient& gradient) {
  const ColorSpace space = gradient->space;
  return space == ColorSpace::Oklch || space == ColorSpace::Hsl || space == ColorSpace::Hsv;
}

/// The longest stretch between two stops that is blended as a straight line.
double longest_step(const Gradient& gradient, double span) {
  if (gradient->form == Gradient::Form::Conic) {
    return blends_hue(gradient) ? 0.005 : 0.05;
  }
  return blends_hue(gradient) ? span / 32 : span;
}

Stops refined_stops(const Gradient& gradient) {
  Stops stops{gradient->stops.front()};
  for (const Gradient::Stop& stop : std::span(gradient->stops).subspan(1)) {
    const Gradient::Stop from = stops.back();
    const double span = (stop.offset - from.offset).raw();
    const double step = longest_step(gradient, span);
    for (int count = 1; from.color != stop.color && count * step < span - 1e-9; ++count) {
      const Ratio offset = from.offset + Ratio(count * step);
      stops.push_back({gradient.sample(offset.raw()), offset});
    }
    stops.push_back(stop);
  }
  return stops;
}

bool blends_in_device_space(const Gradient& gradient) {
  const ColorSpace space = gradient->space;
  return space == ColorSpace::Rgb || space == ColorSpace::Cmyk || space == ColorSpace::Luma;
}

Stops stops_in_rgb(const Gradient& gradient) {
  Stops stops;
  for (const auto& [offset, color] : FlatGradient(gradient, {Abs::pt(1), Abs::pt(1)}).stops) {
    stops.push_back({color, Ratio(offset)});
  }
  return stops;
}

/// Each as light a grey as its tint is strong.
Stops tints_of(Stops stops) {
  for (Gradient::Stop& stop : stops) {
    stop.color = Color::luma(stop.color.tint());
  }
  return stops;
}

/// The stops that end a stretch of some length; each starts at the stop before it.
std::vector<std::size_t> stretches_of(const Stops& stops) {
  std::vector<std::size_t> ends;
  for (std::size_t index = 1; index < stops.size(); ++index) {
    if (stops[index].offset > stops[index - 1].offset) {
      ends.push_back(index);
    }
  }
  return ends;
}

class Shader {
public:
  Shader(File& file, const Gradient& gradient, const PaintArea& area, bool is_clockwise)
      : file_(file), gradient_(gradient) {
    if (gradient->form == Gradient::Form::Conic) {
      // The sweep starts on the left. The space is turned over for its direction, and the stops are
      // never reversed, so that a point on the seam has the first colour either way.
      const Point center{gradient->center.x.of(area.box.x), gradient->center.y.of(area.box.y)};
      to_current = area.from_box * Transform::translate(center) *
                   Transform::rotate(gradient->angle + Angle::deg(180)) *
                   Transform::scale(1, is_clockwise ? 1 : -1);
      geometry_ =
          sweep_domain(scene::mapped(area.bounds, to_current.inverse().value_or(Transform())));
    } else {
      to_current = area.from_box * Transform::scale(area.box.x.to_pt(), area.box.y.to_pt());
      geometry_ = gradient->form == Gradient::Form::Linear ? axis(area.box) : circles();
    }
  }

  Object shading(const Stops& stops, int channels, std::string_view separation = {}) const {
    const bool is_conic = gradient_->form == Gradient::Form::Conic;
    const Object function =
        is_conic ? sweep_function(stops, channels) : ramp_function(file_, stops, channels);
    return file_.add_shared(compose(is_conic ? "/ShadingType 1" : "", geometry_, "/ColorSpace",
                                    separation.empty() ? device_space(channels) : separation,
                                    "/Function", function,
                                    gradient_->anti_alias ? "/AntiAlias true" : ""));
  }

  /// From the shading's space to the canvas's current coordinates.
  Transform to_current;

private:
  static std::string sweep_domain(const Rect& box) {
    return compose("/Domain[", box.min.x, box.max.x, box.min.y, box.max.y, "]");
  }

  /// Through the unit square, from the corner where the gradient starts.
  std::string axis(Size box) const {
    const double angle =
        std::atan2(gradient_->angle.sin() * (box.y / box.x), gradient_->angle.cos());
    const double length = std::fabs(std::cos(angle)) + std::fabs(std::sin(angle));
    const Axes<double> way{std::cos(angle) * length, std::sin(angle) * length};
    const Axes<double> start{way.x < 0 ? 1.0 : 0.0, way.y < 0 ? 1.0 : 0.0};
    return compose("/ShadingType 2/Extend[true true]/Coords[", start.x, start.y,
                   Rounded{start.x + way.x, 6}, Rounded{start.y + way.y, 6}, "]");
  }

  std::string circles() const {
    std::string entries = "/ShadingType 3/Extend[true true]/Coords[";
    for (const Ratio share :
         {gradient_->focal_center.x, gradient_->focal_center.y, gradient_->focal_radius,
          gradient_->center.x, gradient_->center.y, gradient_->radius}) {
      put(entries, Rounded{share.raw(), 6});
    }
    return entries + ']';
  }

  /// A calculator program that takes an offset, finds its stretch by bisection, and blends.
  static void put_blend(std::string& code, const Stops& stops, std::span<const std::size_t> ends,
                        int channels) {
    if (const std::size_t half = ends.size() / 2; half > 0) {
      write(code, " dup", Rounded{stops[ends[half - 1]].offset.raw(), 8}, " le { ");
      put_blend(code, stops, ends.first(half), channels);
      code += " } { ";
      put_blend(code, stops, ends.subspan(half), channels);
      code += " } ifelse";
      return;
    }
    const Gradient::Stop& from = stops[ends[0] - 1];
    const Gradient::Stop& to = stops[ends[0]];
    const ColorSpace space = channels == 1   ? ColorSpace::Luma
                             : channels == 4 ? ColorSpace::Cmyk
                                             : ColorSpace::Rgb;
    const Color::Components start = from.color.to(space).components();
    const Color::Components end = to.color.to(space).components();
    write(code, Rounded{from.offset.raw(), 8}, " sub", 1 / (to.offset - from.offset).raw(), " mul");
    for (std::size_t channel = 0; channel < static_cast<std::size_t>(channels); ++channel) {
      write(code, " dup", Rounded{end[channel] - start[channel], 4}, " mul",
            Rounded{start[channel], 4}, " add exch");
    }
    code += " pop";
  }

  Object sweep_function(const Stops& stops, int channels) const {
    // `atan` is undefined at the very center.
    std::string code = "{ exch dup abs 0.0001 lt { pop 0.0001 } if atan 360 div";
    put_blend(code, stops, stretches_of(stops), channels);
    std::string entries = compose("/FunctionType 4", geometry_, "/Range[");
    for (int channel = 0; channel < channels; ++channel) {
      write(entries, 0, 1);
    }
    return file_.add_text(entries + ']', code + " }");
  }

  File& file_;
  const Gradient& gradient_;
  std::string geometry_;
};

} // namespace

Object ramp_function(File& file, const Stops& stops, int channels) {
  std::string functions;
  std::string bounds;
  std::string ranges;
  for (const std::size_t end : stretches_of(stops)) {
    if (!functions.empty()) {
      put(bounds, Rounded{stops[end - 1].offset.raw(), 8});
    }
    functions += "<</FunctionType 2/Domain[0 1]/N 1/C0[";
    put_color(functions, stops[end - 1].color, channels);
    functions += "]/C1[";
    put_color(functions, stops[end].color, channels);
    functions += "]>>";
    write(ranges, 0, 1);
  }
  return file.add_shared(compose("/FunctionType 3/Domain[0 1]/Functions[", functions, "]/Bounds[",
                                 bounds, "]/Encode[", ranges, "]"));
}

Stops alphas_of(Stops stops) {
  for (Gradient::Stop& stop : stops) {
    stop.color = Color::luma(stop.color.alpha());
  }
  return stops;
}

Object opacity_mask(File& file, Object shading, const Transform& to_current, const Rect& bounds) {
  const Object form = file.add_encoded(
      compose(form_entries(bounds),
              "/Group<</S/Transparency/CS/DeviceGray>>/Resources<</Shading<</S", shading, ">>>>"),
      compose(flip * to_current, " cm/S sh"));
  return file.add(compose("/SMask<</S/Luminosity/G", form, ">>"));
}

Ink gradient_ink(File& file, const Gradient& gradient, const PaintArea& area,
                 const Transform& to_stream, GradientOptions options) {
  const Colorant* colorant = gradient->stops.front().color.colorant();
  const Stops stops = colorant != nullptr ? tints_of(gradient->stops)
                      : options.follows_space && !blends_in_device_space(gradient)
                          ? stops_in_rgb(gradient)
                          : refined_stops(gradient);
  const auto has_channels = [&](int channels) {
    return std::ranges::all_of(
        stops, [&](const Gradient::Stop& stop) { return channels_of(stop.color) == channels; });
  };
  const int channels = options.allows_cmyk && has_channels(4) ? 4 : has_channels(1) ? 1 : 3;
  const Shader shader(file, gradient, area, options.is_clockwise);
  Ink ink;
  const std::string separation =
      colorant != nullptr ? separation_space(file, *colorant, options.allows_cmyk) : "";
  ink.pattern =
      file.add_shared(compose("/PatternType 2/Shading", shader.shading(stops, channels, separation),
                              "/Matrix[", to_stream * shader.to_current, "]"));
  if (std::ranges::any_of(stops,
                          [](const Gradient::Stop& stop) { return stop.color.alpha() < 1; })) {
    ink.mask =
        opacity_mask(file, shader.shading(alphas_of(stops), 1), shader.to_current, area.bounds);
  }
  return ink;
}

} // namespace quoin::plugins::pdf
