#include "declarations.h"

#include <quoin/limits.h>

#include <algorithm>
#include <quoin/support/switches.h>

namespace quoin::plugins {
namespace {

using Form = Gradient::Form;
using Stops = std::vector<Gradient::Stop>;
using GivenStop = Spanned<std::variant<Color, Array>>;

constexpr std::array form_names{"linear", "radial", "conic"};
constexpr Axes<Ratio> middle{Ratio(0.5), Ratio(0.5)};

Gradient::Stop read_placed_stop(const std::variant<Color, Array>& given, Ratio earliest) {
  const auto* pair = std::get_if<Array>(&given);
  if (pair == nullptr) {
    throw Error("this stop needs an offset, because another has one")
        .hint("write it like `(red, 50%)`");
  }
  if (pair->size() != 2) {
    throw Error(concat("expected a pair of a colour and an offset, found an array of length ",
                       pair->size()));
  }
  const Gradient::Stop stop{cast<Color>((*pair)[0]), cast<Ratio>((*pair)[1])};
  if (stop.offset < earliest || stop.offset > Ratio(1)) {
    throw Error("the offsets of the stops must rise from 0% to 100%");
  }
  return stop;
}

Stops read_stops(const std::vector<GivenStop>& given) {
  if (given.size() < 2) {
    throw Error(concat("expected at least two stops, found ", given.size()))
        .hint("for one colour, use it as it is");
  }
  const bool is_even =
      std::ranges::all_of(given, [](const GivenStop& stop) { return stop.value.index() == 0; });
  Stops stops;
  for (const GivenStop& stop : given) {
    if (is_even) {
      stops.push_back({std::get<Color>(stop.value), Ratio(static_cast<double>(stops.size()) /
                                                          static_cast<double>(given.size() - 1))});
    } else {
      stops.push_back(at(stop.span, [&] {
        return read_placed_stop(stop.value, stops.empty() ? Ratio() : stops.back().offset);
      }));
    }
  }
  if (!stops.front().offset.is_zero()) {
    throw Error(given.front().span, "the first stop must be at 0%");
  }
  if (stops.back().offset != Ratio(1)) {
    throw Error(given.back().span, "the last stop must be at 100%");
  }
  return stops;
}

/// Takes the arguments that all forms have.
Gradient::Definition read_definition(Call& call, Form form) {
  Args& args = call.args;
  Gradient::Definition gradient{.form = form};
  const std::vector<GivenStop> given = args.all<GivenStop>();
  gradient.stops = read_stops(given);
  std::vector<Spanned<Color>> colors;
  colors.reserve(given.size());
  for (const GivenStop& stop : given) {
    colors.push_back({gradient.stops[colors.size()].color, stop.span});
  }
  if (const SpaceArgument space = args.named<Spanned<Value>>("space");
      working_colorant(space, colors) == nullptr) {
    gradient.space = space_named(call.engine.library(), unless_auto(space), ColorSpace::Oklab);
    const bool converts_all = switches::gradients_in_their_space.is_on(call.engine);
    for (Gradient::Stop& stop : gradient.stops) {
      if (converts_all || stop.color.colorant() != nullptr) {
        stop.color = stop.color.to(gradient.space);
      }
    }
  }
  gradient.relative = args.named<Smart<RelativeTo>>("relative").value_or(Auto());
  if (form != Form::Linear) {
    gradient.center = args.named<Axes<Ratio>>("center").value_or(middle);
  }
  return gradient;
}

Gradient linear_gradient(Call& call, Args& args) {
  Gradient::Definition gradient = read_definition(call, Form::Linear);
  const Given<Angle> angle = args.named<Angle>("angle");
  // The directions are numbered clockwise.
  gradient.angle =
      angle ? *angle : Angle::deg(90 * static_cast<int>(args.named<Dir>("dir").value_or(Dir::Ltr)));
  return Gradient(std::move(gradient));
}

Gradient radial_gradient(Call& call, Args& args) {
  Gradient::Definition gradient = read_definition(call, Form::Radial);
  gradient.radius = args.named<Ratio>("radius").value_or(Ratio(0.5));
  gradient.focal_center =
      args.named<Smart<Axes<Ratio>>>("focal-center").value_or(Auto()).value_or(gradient.center);
  const auto focal_radius = args.named<Spanned<Ratio>>("focal-radius").value_or(Spanned<Ratio>());
  gradient.focal_radius = focal_radius.value;
  if (gradient.focal_radius > gradient.radius) {
    throw Error(focal_radius.span, "the focal radius must not be larger than the radius");
  }
  const double distance = std::hypot((gradient.focal_center.x - gradient.center.x).raw(),
                                     (gradient.focal_center.y - gradient.center.y).raw());
  if (distance >= (gradient.radius - gradient.focal_radius).raw()) {
    throw Error("the focal circle must lie inside the outer circle");
  }
  return Gradient(std::move(gradient));
}

Gradient conic_gradient(Call& call, Args& args) {
  Gradient::Definition gradient = read_definition(call, Form::Conic);
  gradient.angle = args.named<Angle>("angle").value_or(Angle());
  return Gradient(std::move(gradient));
}

void add_stop(Stops& stops, const Color& color, double offset) {
  if (stops.size() >= limits::gradient_stops) {
    throw Error(concat("the gradient would have more than the limit of ", limits::gradient_stops,
                       " stops"));
  }
  if (stops.empty() || stops.back().color != color || stops.back().offset != Ratio(offset)) {
    stops.push_back({color, Ratio(offset)});
  }
}

Gradient sharpened(const Gradient& self, const Spanned<AtLeast<2>>& steps,
                   const Given<Spanned<Ratio>>& smoothness) {
  if (smoothness && (smoothness->value < Ratio() || smoothness->value > Ratio(1))) {
    throw Error(smoothness->span, "expected a smoothness from 0% to 100%");
  }
  const auto count = static_cast<double>(steps.value);
  const double blur = smoothness ? smoothness->value.raw() / (4 * count) : 0;
  Gradient::Definition gradient = *self;
  gradient.stops.clear();
  gradient.anti_alias = false;
  for (std::int64_t index = 0; index < steps.value; ++index) {
    const auto step = static_cast<double>(index);
    const Color color = self.sample(step / (count - 1));
    add_stop(gradient.stops, color, step / count + (index > 0 ? blur : 0));
    add_stop(gradient.stops, color, (step + 1) / count - (index + 1 < steps.value ? blur : 0));
  }
  return Gradient(std::move(gradient));
}

Gradient repeated(const Gradient& self, Positive repetitions, Given<bool> mirror) {
  Gradient::Definition gradient = *self;
  gradient.stops.clear();
  const Stops& own = self->stops;
  for (std::int64_t round = 0; round < repetitions; ++round) {
    const bool is_mirrored = mirror.value_or(false) && round % 2 == 1;
    for (std::size_t index = 0; index < own.size(); ++index) {
      const Gradient::Stop& stop = own[is_mirrored ? own.size() - 1 - index : index];
      const double within = is_mirrored ? 1 - stop.offset.raw() : stop.offset.raw();
      add_stop(gradient.stops, stop.color,
               (static_cast<double>(round) + within) / static_cast<double>(repetitions));
    }
  }
  return Gradient(std::move(gradient));
}

Color sample_gradient(const Gradient& self, const std::variant<Ratio, Angle>& place) {
  if (const auto* ratio = std::get_if<Ratio>(&place)) {
    return self.sample(ratio->raw());
  }
  const double turns = std::get<Angle>(place).to_deg() / 360;
  return self.sample(turns - std::floor(turns));
}

Array sample_all(const Gradient& self, const Rest<std::variant<Ratio, Angle>>& places) {
  Array colors;
  for (const std::variant<Ratio, Angle>& place : places) {
    colors.push(to_value(sample_gradient(self, place)));
  }
  return colors;
}

Array stops_of(const Gradient& self) {
  Array pairs;
  for (const Gradient::Stop& stop : self->stops) {
    pairs.push(Array::of({to_value(stop.color), stop.offset}));
  }
  return pairs;
}

Value kind_of(Call& call, const Gradient& self) {
  const Scope& members = *call.engine.library().scope_of(Gradient::type);
  return members.find(form_names.at(static_cast<std::size_t>(self->form)))
      .value_or(Binding())
      .value;
}

template <auto Member> Value radial_property(const Gradient& self) {
  return self->form == Form::Radial ? to_value((*self).*Member) : Value();
}

} // namespace

void declare_gradients(Registry& registry) {
  using Definition = Gradient::Definition;
  define_each(registry.type(Gradient::type, "A paint that blends colours."),
              {
                  {"linear(..stops, space: auto, relative: auto, dir: ltr, angle:)",
                   "Blends along a line.", linear_gradient},
                  {"radial(..stops, space: auto, relative: auto, center: (50%, 50%), radius: 50%, "
                   "focal-center: auto, focal-radius: 0%)",
                   "Blends from a focal circle to an outer one.", radial_gradient},
                  {"conic(..stops, angle: 0deg, space: auto, relative: auto, center: (50%, 50%))",
                   "Blends around a centre.", conic_gradient},
                  {"sharp(self, steps, smoothness: 0%)",
                   "The gradient in bands of one colour each.", sharpened},
                  {"repeat(self, repetitions, mirror: false)", "The gradient several times over.",
                   repeated},
                  {"kind(self)", "The function that made it.", kind_of},
                  {"stops(self)", "Each colour with its offset.", stops_of},
                  {"space(self)", "The space in which it blends.",
                   [](Call& call, const Gradient& self) {
                     return space_of(call.engine.library(), self->stops.front().color, self->space);
                   }},
                  {"relative(self)", "The box that it spans.",
                   [](const Gradient& self) { return to_value(self->relative); }},
                  {"angle(self)", "The angle of a linear or conic gradient.",
                   [](const Gradient& self) {
                     return self->form != Form::Radial ? Value(self->angle) : Value();
                   }},
                  {"center(self)", "The centre of a radial or conic gradient.",
                   [](const Gradient& self) {
                     return self->form != Form::Linear ? to_value(self->center) : Value();
                   }},
                  {"radius(self)", "The radius of a radial gradient.",
                   radial_property<&Definition::radius>},
                  {"focal-center(self)", "The focal centre of a radial gradient.",
                   radial_property<&Definition::focal_center>},
                  {"focal-radius(self)", "The focal radius of a radial gradient.",
                   radial_property<&Definition::focal_radius>},
                  {"sample(self, t)", "The colour at a ratio or angle.", sample_gradient},
                  {"samples(self, ..ts)", "The colours at several ratios or angles.", sample_all},
              });
}

} // namespace quoin::plugins
