#include "flow/line_numbers.h"

#include "flow/flow.h"
#include "pages/page.h"

#include <quoin/library/pdf.h>
#include <quoin/library/text.h>

#include <algorithm>

namespace quoin::plugins {
namespace {

struct NumberedLine {
  Abs baseline;
  Content marker;
  Frame number;
};

/// Grows with the page, within bounds that the font size gives.
Abs usual_clearance(const StyleChain& styles) {
  const Smart<Length> width = styles.get(styles.get(sheet::flipped) ? sheet::height : sheet::width);
  const Abs font_size = styles.font_size();
  return (styles.resolve(width.value_or(Length())) * 0.026)
      .max(font_size * 0.75)
      .min(font_size * 2.5);
}

Frame layout_number(const Flow& flow, const Content& marker, Locator locator) {
  const Counter counter = Counter::of(line_marker::element);
  const Content number = counter.update({}, {CounterUpdate::Step()}) +
                         counter.display({}, *marker.get(par_line::numbering));
  Frame frame = layout_in_one(flow.engine, number, locator, flow.styles,
                              {{Abs::infinity(), Abs::infinity()}, {}});
  frame.translate({{}, -frame.baseline()});
  artifact::mark(frame, artifact::Purpose::Other);
  return frame;
}

/// From top to bottom. Lines side by side, as in a grid, share one number.
std::vector<NumberedLine> find_lines(const Flow& flow, const Frame& column,
                                     LocatorSequence& locators) {
  std::vector<NumberedLine> marked;
  for_each_start(column, line_marker::element,
                 [&](Abs y, const Content& marker) { marked.push_back({y, marker}); });
  std::ranges::stable_sort(marked, {}, &NumberedLine::baseline);
  std::vector<NumberedLine> lines;
  for (NumberedLine& line : marked) {
    if (lines.empty() ||
        line.baseline >= lines.back().baseline + lines.back().number.height().max(Abs::pt(1))) {
      line.number = layout_number(flow, line.marker, locators.next(Hash()));
      lines.push_back(std::move(line));
    }
  }
  return lines;
}

} // namespace

void number_lines(const Flow& flow, std::size_t column_index, Locator locator, Frame& column) {
  const StyleChain& styles = flow.styles;
  LocatorSequence locators(locator);
  if (column_index == 0 && styles.get(par_line::numbering_scope) == par_line::Scope::Page) {
    const Content reset = Counter::of(line_marker::element).update({}, {Numbers{0}});
    column.push_frame({}, layout_in_one(flow.engine, reset, locators.next(Hash()), styles, {}));
  }
  std::vector<NumberedLine> lines = find_lines(flow, column, locators);
  Abs widest;
  for (const NumberedLine& line : lines) {
    widest.raise_to(line.number.width());
  }
  // The last of several columns has its numbers on the outside.
  const bool is_last_of_several = column_index > 0 && column_index + 1 == flow.columns.count;
  for (NumberedLine& line : lines) {
    const HAlign side =
        is_last_of_several ? HAlign::End : line.marker.get(par_line::number_margin).x;
    const FixedAlign margin = fix(side, styles.text_dir());
    const Smart<Length> given = line.marker.get(par_line::number_clearance);
    const Abs clearance = given ? styles.resolve(*given) : usual_clearance(styles);
    const Smart<Alignment> wanted = line.marker.get(par_line::number_align);
    const FixedAlign alignment = wanted ? styles.resolve(*wanted).x : opposite(margin);
    const Abs left = margin == FixedAlign::Start ? -widest - clearance : column.width() + clearance;
    const Abs x = left + position(alignment, widest - line.number.width());
    column.push_frame({x, line.baseline}, std::move(line.number));
  }
}

} // namespace quoin::plugins
