#include "elements/paragraph.h"

#include "elements/declarations.h"

#include <quoin/library/layout.h>
#include <quoin/support/switches.h>

namespace quoin::plugins {
namespace {

/// Reads `(min: .., max: ..)`, each a `Bound`.
template <class Bound>
std::optional<JustificationLimits::Range> read_limits(const Dict& limits, const Str& key) {
  const Given<Dict> range = cast_key<Dict>(limits, key);
  if (!range) {
    return std::nullopt;
  }
  range->expect_keys({"min", "max"});
  const Rel min = cast<Bound>(range->at("min"));
  const Rel max = cast<Bound>(range->at("max"));
  if (min.fixed.abs > Abs() || min.fixed.em > Em()) {
    throw Error(concat("the length in the `min` of `", key, "` must be zero or negative"));
  }
  if (max.fixed.abs < Abs() || max.fixed.em < Em()) {
    throw Error(concat("the length in the `max` of `", key, "` must be zero or positive"));
  }
  if (std::is_same_v<Bound, Rel> && min.ratio.min(max.ratio) <= Ratio()) {
    throw Error(concat("the percentages in the `min` and `max` of `", key, "` must be positive"));
  }
  return JustificationLimits::Range{min, max};
}

Content form_paragraph(Engine& /*engine*/, std::span<const Realized> members,
                       const StyleChain& trunk) {
  return Content(par::element, first_span(members)).with(par::body, repack(members, trunk));
}

void parse_paragraph(Call& call, FieldWriter& fields) {
  const auto indent = call.args.named<Spanned<FirstLineIndent>>("first-line-indent");
  if (!indent) {
    return;
  }
  FirstLineIndent given = indent->value;
  if (!switches::first_line_indent_folds.is_on(call.engine)) {
    if (!given.amount) {
      throw Error(indent->span, "expected an `amount` in the indent");
    }
    given.all = given.all.value_or(false);
  }
  fields.set(property::first_line_indent, given);
}

void parse_line_numbers(Call& call, FieldWriter& fields) {
  const auto align = call.args.named<Spanned<Smart<Alignment>>>("number-align");
  if (align && align->value && align->value->has_y()) {
    throw Error(align->span, "expected a horizontal alignment, found a vertical one");
  }
  if (align) {
    fields.set(par_line::number_align, align->value);
  }
  const auto margin = call.args.named<Spanned<Alignment>>("number-margin");
  if (margin && (margin->value.has_y() || margin->value.x == HAlign::Center)) {
    throw Error(margin->span, "expected one of the margins `start`, `left`, `right` and `end`");
  }
  if (margin) {
    fields.set(par_line::number_margin, margin->value);
  }
}

void declare_line_numbers(Registry& registry) {
  registry.element(par_line::element, "The settings of line numbers.")
      .style_only(par_line::numbering, std::nullopt, "How to number the lines, if at all.")
      .style_only(par_line::number_align, Auto(),
                  "How the numbers line up; by default towards the text.")
      .style_only(par_line::number_margin, {HAlign::Start},
                  "The margin in which the numbers stand.")
      .style_only(par_line::number_clearance, Auto(),
                  "The distance between the numbers and the text.")
      .style_only(par_line::numbering_scope, par_line::Scope::Document,
                  "Whether counting starts anew on each page.")
      .parse(parse_line_numbers)
      .construct([](Call&, const Element&) -> Content {
        throw Error("`par.line` cannot be called")
            .hint("use it in a set rule: `set par.line(numbering: \"1\")`");
      });
  registry.unnamed_element(line_marker::element)
      .required(par_line::numbering, "")
      .required(par_line::number_align, "")
      .required(par_line::number_margin, "")
      .required(par_line::number_clearance, "")
      .locatable()
      .count([](const Content&) { return std::optional<CounterUpdate>(); });
}

} // namespace

FirstLineIndent FirstLineIndent::from_value(const Value& value) {
  if (value.is(Kind::Length)) {
    return {value.as_length()};
  }
  const Dict dict = value.as<Dict>();
  dict.expect_keys({"amount", "all"});
  return {cast_key<Length>(dict, "amount"), cast_key<bool>(dict, "all")};
}

Value FirstLineIndent::to_value() const {
  Dict dict;
  if (amount) {
    dict.insert("amount", *amount);
  }
  if (all) {
    dict.insert("all", *all);
  }
  return dict;
}

JustificationLimits JustificationLimits::from_value(const Value& value) {
  const Dict dict = value.as<Dict>();
  dict.expect_keys({"spacing", "tracking"});
  return {read_limits<Rel>(dict, "spacing"), read_limits<Length>(dict, "tracking")};
}

Value JustificationLimits::to_value() const {
  Dict dict;
  if (spacing) {
    dict.insert("spacing", Dict::of({{"min", spacing->min}, {"max", spacing->max}}));
  }
  if (tracking) {
    dict.insert("tracking", Dict::of({{"min", tracking->min.fixed}, {"max", tracking->max.fixed}}));
  }
  return dict;
}

void declare_paragraph(Registry& registry) {
  const JustificationLimits usual_limits{JustificationLimits::Range{Ratio(2.0 / 3), Ratio(1.5)},
                                         JustificationLimits::Range()};
  registry.element(par::element, "A paragraph. Neighbouring inline content forms one by itself.")
      .settable(par::leading, Em(0.65), "The space between lines.")
      .settable(par::spacing, Em(1.2), "The space between paragraphs.")
      .settable(par::justify, false, "Whether lines fill the whole width.")
      .settable(property::justification_limits, usual_limits,
                "The `min` and `max` of the `spacing` between words and the `tracking` between "
                "characters.")
      .folding(property::justification_limits)
      .settable(property::linebreaks, Auto(),
                "Whether breaks are chosen line by line or, as in justified text, for the whole "
                "paragraph.")
      .settable(property::first_line_indent, {Length(), false},
                "The indent after another paragraph, or with `(amount: .., all: true)` everywhere.")
      .folding(property::first_line_indent)
      .settable(par::hanging_indent, {}, "The indent of all lines but the first.")
      .required(par::body, "The paragraph's content.")
      .internal(par::inside_list, false)
      .parse(parse_paragraph)
      .locatable()
      .structural();
  registry.element(parbreak::element, "Ends a paragraph, as a blank line does.").unlabellable();
  registry.unnamed_element(inline_layout::element).grouped_by(paragraph_grouping);
  registry.grouping({.name = paragraph_grouping,
                     .priority = 1,
                     .keeps_tags = true,
                     .interrupted_by = {par::element, align::element},
                     .finish = form_paragraph});
  declare_line_numbers(registry);
}

} // namespace quoin::plugins
