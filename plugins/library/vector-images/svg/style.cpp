#include "style.h"

namespace quoin::plugins::svg {
namespace {

/// An invalid value changes nothing.
template <class T, class Given> void take(T& property, const std::optional<Given>& value) {
  if (value) {
    property = *value;
  }
}

template <class T>
void choose(T& property, std::string_view value,
            std::initializer_list<std::pair<Word, T>> options) {
  const Word given = keyword(value);
  for (const auto& [name, meaning] : options) {
    property = name == given ? meaning : property;
  }
}

std::optional<Brush> parse_brush(std::string_view text) {
  using enum Brush::Form;
  Scanner scanner(text);
  Brush brush{.server = scanner.url().value_or("")};
  if (scanner.at_end()) {
    return brush.server.empty() ? std::nullopt : std::optional(brush);
  }
  switch (Scanner(scanner).keyword()) {
  case "none"_w: return brush;
  case "currentcolor"_w: brush.form = CurrentColor; return brush;
  case "context-fill"_w: brush.form = ContextFill; return brush;
  case "context-stroke"_w: brush.form = ContextStroke; return brush;
  default: break;
  }
  const std::optional<quoin::Color> color = scanner.color(black);
  // A colour from a profile may follow the one that stands in for it.
  if (!color || !(scanner.at_end() || scanner.keyword() == "icc-color"_w)) {
    return std::nullopt;
  }
  return Brush{Color, *color, brush.server};
}

std::optional<std::array<Word, 3>> parse_paint_order(std::string_view text) {
  const std::array usual = Style().paint_order;
  std::array order = usual;
  auto* next = order.begin();
  for (Scanner scanner(text == "normal" ? "" : text); !scanner.at_end(); ++next) {
    auto* const found = std::find(next, order.end(), scanner.keyword());
    if (found == order.end()) {
      return std::nullopt;
    }
    std::rotate(next, found, found + 1);
  }
  return order;
}

std::optional<double> parse_font_size(std::string_view text, const Units& outer) {
  constexpr double step = 1.2;
  constexpr std::array names{"xx-small"_w, "x-small"_w, "small"_w,    "medium"_w,
                             "large"_w,    "x-large"_w, "xx-large"_w, "xxx-large"_w};
  if (const std::optional<Measure> size = parse(text, &Scanner::length, outer)) {
    return size->of(outer.font_size);
  }
  const Word name = keyword(text);
  if (name == "larger"_w || name == "smaller"_w) {
    return outer.font_size * (name == "larger"_w ? step : 1 / step);
  }
  const auto* found = std::ranges::find(names, name);
  return found != names.end()
             ? std::optional(Units().font_size * std::pow(step, found - names.begin() - 3))
             : std::nullopt;
}

std::optional<std::uint16_t> parse_weight(std::string_view text, std::uint16_t outer) {
  switch (keyword(text)) {
  case "normal"_w: return 400;
  case "bold"_w: return 700;
  case "bolder"_w: return outer < 350 ? 400 : outer < 550 ? 700 : 900;
  case "lighter"_w: return outer < 550 ? 100 : outer < 750 ? 400 : 700;
  default: break;
  }
  const std::optional<double> number = parse(text, &Scanner::number);
  return number && *number >= 1 && *number <= 1000
             ? std::optional(static_cast<std::uint16_t>(std::clamp(*number, 100.0, 900.0)))
             : std::nullopt;
}

void set_stretch(FontVariant& variant, std::string_view value) {
  if (const std::optional<double> share = parse(value, &Scanner::amount);
      share && value.ends_with('%')) {
    variant.stretch = static_cast<std::uint16_t>(std::clamp(*share, 0.5, 2.0) * 1000);
  }
  choose(variant.stretch, value,
         {{"ultra-condensed"_w, 500},
          {"extra-condensed"_w, 625},
          {"condensed"_w, 750},
          {"narrower"_w, 750},
          {"semi-condensed"_w, 875},
          {"normal"_w, 1000},
          {"semi-expanded"_w, 1125},
          {"expanded"_w, 1250},
          {"wider"_w, 1250},
          {"extra-expanded"_w, 1500},
          {"ultra-expanded"_w, 2000}});
}

void set_slant(FontVariant& variant, std::string_view value) {
  choose(variant.style, Scanner(value).name(),
         {{"normal"_w, FontStyle::Normal},
          {"italic"_w, FontStyle::Italic},
          {"oblique"_w, FontStyle::Oblique}});
}

void set_line_height(Style& style, std::string_view value) {
  const std::optional<double> factor = parse(value == "normal" ? "1.2" : value, &Scanner::number);
  take(style.text.line_height,
       factor ? Measure{*factor, true} : parse(value, &Scanner::length, style.units));
}

/// As in `italic bold 12px/1.5 Helvetica, sans-serif`.
void set_font(Style& style, const Style& outer, std::string_view value) {
  TextStyle text = style.text;
  text.variant = {};
  text.has_small_capitals = false;
  for (Scanner scanner(value); !scanner.at_end();) {
    const std::string_view rest = scanner.rest();
    const std::string_view part = rest.substr(0, rest.find_first_of(" \t\r\n/"));
    scanner = Scanner(rest.substr(std::max<std::size_t>(part.size(), 1)));
    const std::optional<std::uint16_t> weight = parse_weight(part, outer.text.variant.weight);
    if (const std::optional<double> size = parse_font_size(part, outer.units); size && !weight) {
      style.units.font_size = *size;
      style.text = text;
      if (scanner.eat('/')) {
        const char* const start = scanner.rest().data();
        if (!scanner.length(style.units)) {
          scanner.name();
        }
        set_line_height(style, {start, scanner.rest().begin()});
      }
      style.text.families = scanner.rest();
      return;
    }
    if (part != "normal") {
      take(text.variant.weight, weight);
      set_slant(text.variant, part);
      set_stretch(text.variant, part);
      text.has_small_capitals = text.has_small_capitals || part == "small-caps";
    }
  }
}

/// These come first, since other values depend on them.
void apply_basic(Style& style, const Style& outer, Word name, std::string_view value) {
  TextStyle& text = style.text;
  switch (name) {
  case "color"_w: return take(style.color, parse(value, &Scanner::color, outer.color));
  case "font"_w: return set_font(style, outer, value);
  case "font-size"_w: return take(style.units.font_size, parse_font_size(value, outer.units));
  case "font-family"_w: text.families = value; return;
  case "font-weight"_w:
    return take(text.variant.weight, parse_weight(value, outer.text.variant.weight));
  case "font-style"_w: return set_slant(text.variant, value);
  case "font-stretch"_w: return set_stretch(text.variant, value);
  case "font-variant"_w:
  case "font-variant-caps"_w:
    text.has_small_capitals = value.find("small-caps") != std::string_view::npos;
    return;
  default: return;
  }
}

void set_spacing(double& spacing, std::string_view value, const Units& units) {
  if (const auto length = parse(value == "normal" ? "0" : value, &Scanner::length, units)) {
    spacing = length->of(units.font_size);
  }
}

void apply_to_text(Style& style, Word name, std::string_view value) {
  TextStyle& text = style.text;
  switch (name) {
  case "font-kerning"_w: text.has_kerning = value != "none"; return;
  case "kerning"_w: text.has_kerning = value == "auto"; return;
  case "font-variant-ligatures"_w:
    text.has_ligatures = !value.starts_with("no") || value == "normal";
    return;
  case "font-feature-settings"_w: text.features = value; return;
  case "font-variation-settings"_w: text.variations = value; return;
  case "lang"_w:
  case "xml:lang"_w: text.language = value; return;
  case "letter-spacing"_w: return set_spacing(text.letter_spacing, value, style.units);
  case "word-spacing"_w: return set_spacing(text.word_spacing, value, style.units);
  case "line-height"_w: return set_line_height(style, value);
  case "text-anchor"_w:
    return choose(text.anchor, value, {{"start"_w, 0}, {"middle"_w, 0.5}, {"end"_w, 1}});
  case "direction"_w: return choose(text.is_rtl, value, {{"ltr"_w, false}, {"rtl"_w, true}});
  case "writing-mode"_w:
    text.is_vertical = value.starts_with("tb") || value.starts_with("vertical-");
    return;
  case "xml:space"_w: text.keeps_spaces = value == "preserve"; return;
  case "white-space"_w:
    text.keeps_spaces = value == "pre" || value == "pre-wrap" || value == "break-spaces";
    text.wraps = value != "pre" && value != "nowrap";
    return;
  case "dominant-baseline"_w:
    text.dominant_baseline = value == "no-change" ? text.dominant_baseline : keyword(value);
    return;
  case "text-transform"_w: text.letter_case = keyword(value); return;
  default: return;
  }
}

void apply_to_own(Style& style, Word name, std::string_view value) {
  OwnStyle& own = style.own;
  switch (name) {
  case "display"_w: own.is_displayed = keyword(value) != "none"_w; return;
  case "isolation"_w: own.is_isolated = keyword(value) == "isolate"_w; return;
  case "overflow"_w: own.clips_overflow = value != "visible" && value != "auto"; return;
  case "opacity"_w: return take(own.opacity, parse_opacity(value));
  case "mix-blend-mode"_w: return take(own.blend, parse_blend(value));
  case "transform"_w:
    own.transform =
        own.transform.empty() || parse_transform(value, style.units, {}) ? value : own.transform;
    return;
  case "clip-path"_w: own.clip_path = value == "none" ? "" : value; return;
  case "mask"_w:
  case "mask-image"_w: own.mask = value == "none" ? "" : value; return;
  case "filter"_w: own.filter = value == "none" ? "" : value; return;
  default: return apply_to_text(style, name, value);
  }
}

void set_rule(FillRule& rule, std::string_view value) {
  choose(rule, value, {{"nonzero"_w, FillRule::NonZero}, {"evenodd"_w, FillRule::EvenOdd}});
}

void apply_to_paint(Style& style, Word name, std::string_view value) {
  const auto address = [&] { return Scanner(value).url().value_or(""); };
  switch (name) {
  case "fill"_w: return take(style.fill, parse_brush(value));
  case "stroke"_w: return take(style.stroke, parse_brush(value));
  case "fill-opacity"_w: return take(style.fill_opacity, parse_opacity(value));
  case "stroke-opacity"_w: return take(style.stroke_opacity, parse_opacity(value));
  case "fill-rule"_w: return set_rule(style.fill_rule, value);
  case "clip-rule"_w: return set_rule(style.clip_rule, value);
  case "stroke-width"_w:
    return take(style.stroke_width, parse(value, &Scanner::length, style.units));
  case "stroke-linecap"_w:
    return choose(
        style.cap, value,
        {{"butt"_w, LineCap::Butt}, {"round"_w, LineCap::Round}, {"square"_w, LineCap::Square}});
  case "stroke-linejoin"_w:
    return choose(
        style.join, value,
        {{"miter"_w, LineJoin::Miter}, {"round"_w, LineJoin::Round}, {"bevel"_w, LineJoin::Bevel}});
  case "stroke-miterlimit"_w: return take(style.miter_limit, parse(value, &Scanner::number));
  case "stroke-dasharray"_w: style.dashes = value; return;
  case "stroke-dashoffset"_w:
    return take(style.dash_offset, parse(value, &Scanner::length, style.units));
  case "marker"_w: return style.markers.fill(address());
  case "marker-start"_w: style.markers[0] = address(); return;
  case "marker-mid"_w: style.markers[1] = address(); return;
  case "marker-end"_w: style.markers[2] = address(); return;
  case "paint-order"_w: return take(style.paint_order, parse_paint_order(value));
  case "visibility"_w:
    return choose(style.is_visible, value,
                  {{"visible"_w, true}, {"hidden"_w, false}, {"collapse"_w, false}});
  case "image-rendering"_w:
    style.is_pixelated = value == "pixelated" || value == "crisp-edges" || value == "optimizeSpeed";
    return;
  case "color-interpolation-filters"_w:
    style.filters_linear_light = keyword(value) == "linearrgb"_w;
    return;
  default: return apply_to_own(style, name, value);
  }
}

} // namespace

Property property_of(Word name) {
  switch (name) {
    // clang-format off
  case "clip-rule"_w: case "color"_w: case "color-interpolation-filters"_w: case "direction"_w:
  case "dominant-baseline"_w: case "fill"_w: case "fill-opacity"_w: case "fill-rule"_w:
  case "font-family"_w: case "font-size"_w: case "font-stretch"_w: case "font-style"_w:
  case "font-variant"_w: case "font-weight"_w: case "image-rendering"_w: case "kerning"_w:
  case "lang"_w: case "letter-spacing"_w: case "marker-end"_w: case "marker-mid"_w:
  case "marker-start"_w: case "paint-order"_w: case "stroke"_w: case "stroke-dasharray"_w:
  case "stroke-dashoffset"_w: case "stroke-linecap"_w: case "stroke-linejoin"_w:
  case "stroke-miterlimit"_w: case "stroke-opacity"_w: case "stroke-width"_w: case "text-anchor"_w:
  case "visibility"_w: case "white-space"_w: case "word-spacing"_w: case "writing-mode"_w:
  case "xml:lang"_w: case "xml:space"_w:
    return {.is_inherited = true, .has_attribute = true};
  case "font"_w: case "font-feature-settings"_w: case "font-kerning"_w: case "font-variant-caps"_w:
  case "font-variant-ligatures"_w: case "font-variation-settings"_w: case "line-height"_w:
  case "marker"_w: case "text-transform"_w:
    return {.is_inherited = true};
  case "alignment-baseline"_w: case "baseline-shift"_w: case "clip-path"_w: case "display"_w:
  case "filter"_w: case "flood-color"_w: case "flood-opacity"_w: case "lighting-color"_w:
  case "mask"_w: case "mask-type"_w: case "opacity"_w: case "overflow"_w: case "stop-color"_w:
  case "stop-opacity"_w: case "text-decoration"_w: case "transform"_w: case "transform-origin"_w:
  case "unicode-bidi"_w: case "vector-effect"_w:
    return {.has_attribute = true};
  // clang-format on
  default: return {};
  }
}

Style Style::of(const Node& node) const {
  Style style = *this;
  style.own = {};
  for (const auto& [name, value] : node.declarations) {
    apply_basic(style, *this, name, value);
  }
  if (node.parent == nullptr) {
    style.units.root_font_size = style.units.font_size;
  }
  for (const auto& [name, value] : node.declarations) {
    apply_to_paint(style, name, value);
    if (property_of(name).is_inherited) {
      style.lineage = hash_all(style.lineage, name, value, style.units.font_size);
    }
  }
  return style;
}

std::optional<float> parse_opacity(std::string_view text) {
  const std::optional<double> amount = parse(text, &Scanner::amount);
  return amount ? std::optional(static_cast<float>(std::clamp(*amount, 0.0, 1.0))) : std::nullopt;
}

std::optional<scene::Blend> parse_blend(std::string_view text) {
  constexpr auto names = choices(scene::Blend());
  const auto* found = std::ranges::find(names, text);
  return found != names.end() ? std::optional(static_cast<scene::Blend>(found - names.begin()))
                              : std::nullopt;
}

} // namespace quoin::plugins::svg
