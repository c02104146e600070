#pragma once

#include "scanner.h"

#include <quoin/helpers/scene.h>

namespace quoin::plugins::svg {

/// What the cascade must know of a property.
struct Property {
  bool is_inherited = false;
  /// Whether an attribute of the same name sets it.
  bool has_attribute = false;
};
Property property_of(Word name);

inline constexpr Color black = Color::rgba(0x000000FF);

/// A value of `fill` or `stroke`.
struct Brush {
  enum class Form : std::uint8_t { None, Color, CurrentColor, ContextFill, ContextStroke };

  /// What is used without a server, or if that fails.
  Form form = Form::None;
  Color color;
  /// The address of a gradient or pattern.
  std::string_view server;
};

/// How text is set. All of it is inherited.
struct TextStyle {
  std::string_view families;
  FontVariant variant;
  bool has_small_capitals = false;
  bool has_kerning = true;
  bool has_ligatures = true;
  std::string_view features;
  std::string_view variations;
  std::string_view language;
  double letter_spacing = 0;
  double word_spacing = 0;
  /// A share is of the font size.
  Measure line_height{1.2, true};
  /// How much of a chunk lies before its position.
  double anchor = 0;
  bool is_rtl = false;
  bool is_vertical = false;
  bool keeps_spaces = false;
  bool wraps = true;
  Word dominant_baseline = "auto"_w;
  Word letter_case = "none"_w;
};

/// The properties that children do not inherit.
struct OwnStyle {
  bool is_displayed = true;
  bool is_isolated = false;
  /// Nothing leaves it to the element.
  std::optional<bool> clips_overflow;
  float opacity = 1;
  scene::Blend blend = scene::Blend::Normal;
  /// The last that can be read; these are read when their box is known.
  std::string_view transform;
  std::string_view clip_path;
  std::string_view mask;
  std::string_view filter;
};

/// An element's computed properties. Those that few elements need are read where they are used,
/// through `Node::declared`.
struct Style {
  /// That of a child.
  Style of(const Node& node) const;

  Units units;
  Color color = black;
  Brush fill{Brush::Form::Color, black};
  Brush stroke;
  float fill_opacity = 1;
  float stroke_opacity = 1;
  FillRule fill_rule = FillRule::NonZero;
  FillRule clip_rule = FillRule::NonZero;
  Measure stroke_width{1};
  LineCap cap = LineCap::Butt;
  LineJoin join = LineJoin::Miter;
  double miter_limit = 4;
  std::string_view dashes;
  Measure dash_offset;
  /// The addresses of those for the start, the middle and the end.
  std::array<std::string_view, 3> markers;
  std::array<Word, 3> paint_order{"fill"_w, "stroke"_w, "markers"_w};
  bool is_visible = true;
  bool is_pixelated = false;
  bool filters_linear_light = true;
  TextStyle text;

  OwnStyle own;
  /// Equal for styles that inherit the same declarations.
  Hash lineage = 0;
};

/// A number or percentage from 0 to 1.
std::optional<float> parse_opacity(std::string_view text);
std::optional<scene::Blend> parse_blend(std::string_view text);

} // namespace quoin::plugins::svg
