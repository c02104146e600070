// The types that layout is measured in, with their constants.

#include "declarations.h"

#include <quoin/operators.h>

namespace quoin::plugins {
namespace {

/// In the order of `Side`.
constexpr std::array<Alignment, 4> side_alignments{
    {{.x = HAlign::Left}, {.y = VAlign::Top}, {.x = HAlign::Right}, {.y = VAlign::Bottom}}};

template <double (Abs::*Unit)() const> double length_in(Length self) {
  if (!self.em.is_zero()) {
    throw Error(concat("the size of ", repr_length(self), " depends on the font size"))
        .hint("in a context, `to-absolute()` resolves it; `.abs` drops the part in `em`");
  }
  return (self.abs.*Unit)();
}

Dir direction_from(const Spanned<Alignment>& side) {
  const auto* found = std::ranges::find(side_alignments, side.value);
  if (found == side_alignments.end()) {
    throw Error(side.span, "expected `left`, `right`, `top` or `bottom`, found another alignment");
  }
  return static_cast<Dir>(found - side_alignments.begin());
}

Alignment alignment_at(Side side) { return side_alignments.at(static_cast<std::size_t>(side)); }

Value axis_name(Axis axis) { return axis == Axis::X ? "horizontal" : "vertical"; }

/// Both enumerations list their alignments symmetrically after `Unset`.
Alignment inverse_of(Alignment self) {
  return {self.has_x() ? static_cast<HAlign>(6 - static_cast<int>(self.x)) : self.x,
          self.has_y() ? static_cast<VAlign>(4 - static_cast<int>(self.y)) : self.y};
}

/// Defines constants both as globals and as members of their type.
void define_constants(Registry& registry, Scope& members,
                      std::initializer_list<Dict::Entry> constants) {
  for (const auto& [name, value] : constants) {
    registry.define(name, value);
    members.define(name, value);
  }
}

void declare_directions(Registry& registry) {
  Scope& methods =
      registry.type(type_of(Kind::Direction), "A direction in which things follow each other.");
  define_constants(registry, methods,
                   {{"ltr", Dir::Ltr}, {"rtl", Dir::Rtl}, {"ttb", Dir::Ttb}, {"btt", Dir::Btt}});
  define_all(methods,
             {
                 {"from(side)", "The direction that starts at a side.", direction_from},
                 {"to(side)", "The direction that ends at a side.",
                  [](const Spanned<Alignment>& side) { return opposite(direction_from(side)); }},
                 {"axis(self)", "\"horizontal\" or \"vertical\".",
                  [](Dir self) { return axis_name(axis_of(self)); }},
                 {"sign(self)", "1 to the right and downwards, and otherwise -1.",
                  [](Dir self) -> Value { return is_positive(self) ? 1 : -1; }},
                 {"start(self)", "The side at which it starts.",
                  [](Dir self) -> Value { return alignment_at(start_side(self)); }},
                 {"end(self)", "The side at which it ends.",
                  [](Dir self) -> Value { return alignment_at(end_side(self)); }},
                 {"inv(self)", "The opposite direction.",
                  [](Dir self) -> Value { return opposite(self); }},
             });
}

void declare_alignments(Registry& registry) {
  Scope& methods =
      registry.type(type_of(Kind::Alignment), "Where to put something along one axis, or both.");
  define_constants(registry, methods,
                   {
                       {"start", Alignment{.x = HAlign::Start}},
                       {"left", Alignment{.x = HAlign::Left}},
                       {"center", Alignment{.x = HAlign::Center}},
                       {"right", Alignment{.x = HAlign::Right}},
                       {"end", Alignment{.x = HAlign::End}},
                       {"top", Alignment{.y = VAlign::Top}},
                       {"horizon", Alignment{.y = VAlign::Horizon}},
                       {"bottom", Alignment{.y = VAlign::Bottom}},
                   });
  define_all(methods, {
                          {"axis(self)",
                           "\"horizontal\" or \"vertical\"; `none` for an alignment on both axes.",
                           [](Alignment self) {
                             return self.has_x() && self.has_y()
                                        ? Value()
                                        : axis_name(self.has_x() ? Axis::X : Axis::Y);
                           }},
                          {"inv(self)", "The opposite alignment.", inverse_of},
                      });
}

} // namespace

void declare_quantities(Registry& registry) {
  define_all(
      registry.type(type_of(Kind::Length), "A distance, with a fixed part and one in font sizes."),
      {
          {"pt(self)", "The number of points.", length_in<&Abs::to_pt>},
          {"mm(self)", "The number of millimetres.", length_in<&Abs::to_mm>},
          {"cm(self)", "The number of centimetres.", length_in<&Abs::to_cm>},
          {"inches(self)", "The number of inches.", length_in<&Abs::to_inches>},
          {"to-absolute(self)", "The length at the context's font size.",
           [](Call& call, Length self) { return call.context.styles().resolve(self); }},
      });
  define_all(registry.type(type_of(Kind::Angle), "A rotation."),
             {
                 {"rad(self)", "The number of radians.", [](Angle self) { return self.to_rad(); }},
                 {"deg(self)", "The number of degrees.", [](Angle self) { return self.to_deg(); }},
             });
  registry.type(type_of(Kind::Ratio), "A share of a whole, in per cent.");
  registry.type(type_of(Kind::Relative), "A share of a whole plus a length.");
  registry.type(type_of(Kind::Fraction), "A claim on the space that is left over.");
  declare_directions(registry);
  declare_alignments(registry);
}

} // namespace quoin::plugins
