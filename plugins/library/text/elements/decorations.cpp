#include "elements/decorations.h"

#include "elements/declarations.h"

#include <quoin/elements/shared_fields.h>

namespace quoin::plugins {
namespace {

namespace line_fields {
constexpr auto underline = known::underline;
constexpr auto overline = known::overline;
constexpr auto strike = known::strike;
constexpr Field<Smart<Stroke>> stroke{underline, "stroke"};
constexpr Field<Smart<Length>> offset{underline, "offset"};
constexpr Field<Length> extent{underline, "extent"};
constexpr Field<bool> evade{underline, "evade"};
constexpr Field<bool> background{underline, "background"};
constexpr Field<Content> body{underline, "body"};
} // namespace line_fields

namespace highlight_fields {
constexpr auto element = known::highlight;
constexpr auto fill = known::highlight_fill;
constexpr Field<PartialSides<std::optional<Stroke>>> stroke{element, "stroke"};
constexpr Field<TopEdge> top_edge{element, "top-edge"};
constexpr Field<BottomEdge> bottom_edge{element, "bottom-edge"};
constexpr Field<PartialCorners<Rel>> radius{element, "radius"};
} // namespace highlight_fields

Content show_line(Engine& /*engine*/, const Content& element, const StyleChain& styles) {
  using Place = LineDecoration::Place;
  LineDecoration line;
  line.place = element.is(line_fields::strike)     ? Place::Through
               : element.is(line_fields::overline) ? Place::Over
                                                   : Place::Under;
  line.stroke = element.get(line_fields::stroke, styles).value_or(Stroke()).resolved(styles);
  if (const Smart<Length> offset = element.get(line_fields::offset, styles)) {
    line.offset = styles.resolve(*offset);
  }
  line.extent = styles.resolve(element.get(line_fields::extent, styles));
  line.evades = line.place != Place::Through && element.get(line_fields::evade, styles);
  line.is_behind = element.get(line_fields::background, styles);
  return element.get(line_fields::body).styled(property::decorations, {{line}});
}

Content show_highlight(Engine& /*engine*/, const Content& element, const StyleChain& styles) {
  BoxDecoration box;
  box.rectangle.fill = element.get(highlight_fields::fill, styles);
  box.rectangle.stroke =
      element.get(highlight_fields::stroke, styles)
          .map([&](const Given<std::optional<Stroke>>& side) {
            return side && *side ? std::optional((*side)->fixed(styles)) : std::nullopt;
          });
  box.rectangle.radius =
      element.get(highlight_fields::radius, styles).map([&](const Given<Rel>& radius) {
        return styles.resolve(radius.value_or(Rel()));
      });
  box.edges = {element.get(highlight_fields::top_edge, styles),
               element.get(highlight_fields::bottom_edge, styles)};
  box.extent = styles.resolve(element.get(line_fields::extent, styles));
  return element.get(line_fields::body).styled(property::decorations, {{box}});
}

void declare_line(Registry& registry, Name name, const char* documentation) {
  Element& element = registry.element(name, documentation);
  element
      .settable(line_fields::stroke, Auto(),
                "The line; by default in the text's colour and the font's thickness.")
      .folding(line_fields::stroke)
      .settable(line_fields::offset, Auto(),
                "How far below the baseline it lies; by default as the font says.")
      .settable(line_fields::extent, {}, "How far it goes on past each end of the text.");
  if (name != line_fields::strike) {
    element.settable(line_fields::evade, true,
                     "Whether it leaves gaps where it would cross a glyph.");
  }
  element.settable(line_fields::background, false, "Whether it lies behind the text.")
      .required(line_fields::body, "The text to decorate.")
      .locatable()
      .structural()
      .show(targets::paged, show_line);
}

} // namespace

Decorations Decorations::fold(const Decorations& outer) const {
  Decorations both = outer;
  both.list.insert(both.list.end(), list.begin(), list.end());
  return both;
}

void declare_decorations(Registry& registry) {
  declare_line(registry, line_fields::underline, "Draws a line under text.");
  declare_line(registry, line_fields::overline, "Draws a line over text.");
  declare_line(registry, line_fields::strike, "Draws a line through text.");
  registry.element(highlight_fields::element, "Puts a coloured band behind text.")
      .settable(highlight_fields::fill, Color::rgba(0xFFFD11A1), "The band's paint.")
      .settable(highlight_fields::stroke, {}, "The band's border.")
      .folding(highlight_fields::stroke)
      .settable(highlight_fields::top_edge, TopMetric::Ascender,
                "Where the band ends above the baseline.")
      .settable(highlight_fields::bottom_edge, BottomMetric::Descender,
                "Where the band ends below the baseline.")
      .settable(line_fields::extent, {}, "How far it goes on past each end of the text.")
      .settable(highlight_fields::radius, {}, "How round its corners are.")
      .folding(highlight_fields::radius)
      .required(line_fields::body, "The text to mark.")
      .locatable()
      .structural()
      .show(targets::paged, show_highlight);
}

} // namespace quoin::plugins
