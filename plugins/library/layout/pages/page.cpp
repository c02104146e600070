#include "pages/page.h"

#include "elements.h"
#include "pages/papers.h"

#include <quoin/support/switches.h>

#include <algorithm>

namespace quoin::plugins {
namespace {

/// The name of a paper size.
struct Paper {
  const PaperSize* size = nullptr;

  static void describe(Expected& expected) {
    for (const PaperSize& size : paper_sizes) {
      expected.push_back(concat('"', size.name, '"'));
    }
  }
  static bool accepts(const Value& value) {
    return value.is(Kind::Str) && from_value(value).size != nullptr;
  }
  static Paper from_value(const Value& value) {
    const auto* found = std::ranges::find(paper_sizes, value.as_text(), &PaperSize::name);
    return {found != paper_sizes.end() ? found : nullptr};
  }
  Value to_value() const { return size->name; }
};

double width_in_mm(const PaperSize& paper, const Library& library) {
  const bool is_misprinted =
      paper.name == "us-executive" && !switches::true_executive_paper.is_on(library);
  return is_misprinted ? 84.15 : paper.width;
}

void check_bleed(const Spanned<Margins>& bleed) {
  const auto& [left, top, right, bottom] = bleed.value.sides;
  for (const Given<Smart<Rel>>& side : {left, top, right, bottom}) {
    if (side && side->is_auto()) {
      throw Error(bleed.span, "expected relative length, found auto");
    }
  }
}

void parse_page(Call& call, FieldWriter& fields) {
  if (const Given<Paper> paper = call.args.named_or_find<Paper>("paper")) {
    fields.set(sheet::width, Length(Abs::mm(width_in_mm(*paper->size, call.engine.library()))));
    fields.set(sheet::height, Length(Abs::mm(paper->size->height)));
  }
  if (const auto bleed = call.args.named<Spanned<Margins>>("bleed")) {
    check_bleed(*bleed);
    fields.set(sheet::bleed, bleed->value);
  }
  if (const auto binding = call.args.named<Spanned<Smart<Alignment>>>("binding")) {
    const Alignment side = binding->value.value_or(Alignment{HAlign::Left});
    if (side != Alignment{HAlign::Left} && side != Alignment{HAlign::Right}) {
      throw Error(binding->span, "pages can be bound only on the `left` or the `right`");
    }
    fields.set(sheet::binding, binding->value);
  }
  if (const auto alignment = call.args.named<Spanned<Alignment>>("number-align")) {
    if (alignment->value.y == VAlign::Horizon) {
      throw Error(alignment->span, "expected `top` or `bottom`, found `horizon`");
    }
    fields.set(sheet::number_align, alignment->value);
  }
}

/// A page is only its styles, on a body between two breaks.
Content construct_page(Call& call, const Element& element) {
  const Styles styles = element.parse_styles(call);
  const Content weak_break = Content(pagebreak::element).with(pagebreak::weak, true);
  // The flush gives even an empty body a page.
  const std::array parts{weak_break, Content(placement::flush), call.args.expect<Content>("body"),
                         weak_break.with(pagebreak::boundary, true)};
  return Content::sequence(parts).styled(styles);
}

} // namespace

void Margins::describe(Expected& expected) { Cast<PartialSides<Smart<Rel>>>::describe(expected); }

bool Margins::accepts(const Value& value) { return Cast<PartialSides<Smart<Rel>>>::accepts(value); }

Margins Margins::from_value(const Value& value) {
  if (!value.is(Kind::Dict)) {
    return {cast<PartialSides<Smart<Rel>>>(value)};
  }
  Dict dict = value.as<Dict>();
  dict.expect_keys({"left", "top", "right", "bottom", "inside", "outside", "x", "y", "rest"});
  const std::optional<Value> inside = dict.remove("inside");
  const std::optional<Value> outside = dict.remove("outside");
  if ((inside || outside) && (dict.find("left") != nullptr || dict.find("right") != nullptr)) {
    throw Error("margins are given either as `inside` and `outside` or as `left` and `right`");
  }
  if (inside) {
    dict.insert("left", *inside);
  }
  if (outside) {
    dict.insert("right", *outside);
  }
  return {cast<PartialSides<Smart<Rel>>>(dict), inside || outside};
}

Value Margins::to_value() const {
  if (!is_two_sided && sides.left && sides.is_uniform()) {
    return quoin::to_value(*sides.left);
  }
  Dict dict;
  const auto add = [&](const char* key, const Given<Smart<Rel>>& side) {
    if (side) {
      dict.insert(key, quoin::to_value(*side));
    }
  };
  add("top", sides.top);
  add("bottom", sides.bottom);
  add(is_two_sided ? "inside" : "left", sides.left);
  add(is_two_sided ? "outside" : "right", sides.right);
  return dict;
}

void declare_page(Registry& registry) {
  const Margins automatic{PartialSides<Smart<Rel>>::all(Given<Smart<Rel>>(std::in_place))};
  registry
      .element(page::element, "Puts content on pages of its own; set rules on it style all pages.")
      .shorthand<Paper>("paper", "A standard size, for `width` and `height`; may be positional.")
      .style_only(sheet::width, Length(sheet::usual_size.x), "The width; `auto` fits the content.")
      .style_only(sheet::height, Length(sheet::usual_size.y),
                  "The height; `auto` fits the content.")
      .style_only(sheet::flipped, false, "Whether width and height change places.")
      .style_only(sheet::margin, automatic,
                  "The margins, as a whole, by side, or as `inside` and `outside`.")
      .folding(sheet::margin)
      .style_only(
          sheet::bleed, {},
          "How far a PDF's sheet, with the fill, background and foreground, reaches past the "
          "page, to be trimmed off. Given like `margin`, but never `auto`.")
      .folding(sheet::bleed)
      .style_only(sheet::binding, {},
                  "The side where the first page is bound; `auto` follows the text.")
      .style_only(sheet::columns, 1, "How many columns the body has.")
      .style_only(sheet::fill, {}, "The paint of the paper; `auto` leaves it to the format.")
      .style_only(page::numbering, {}, "How to write page numbers; a second number is the total.")
      .style_only(sheet::supplement, {}, "The word for a page in references.")
      .style_only(sheet::number_align, Alignment{HAlign::Center, VAlign::Bottom},
                  "Where the page number goes.")
      .style_only(sheet::header, {}, "What stands in the top margin.")
      .style_only(sheet::header_ascent, Ratio(0.3), "How far the header is above the body.")
      .style_only(sheet::footer, {}, "What stands in the bottom margin.")
      .style_only(sheet::footer_descent, Ratio(0.3), "How far the footer is below the body.")
      .style_only(sheet::background, {}, "What is drawn behind the whole page.")
      .style_only(sheet::foreground, {}, "What is drawn over the whole page.")
      .required(sheet::body, "The content.")
      .parse(parse_page)
      .construct(construct_page);
  registry.element(pagebreak::element, "Ends the page.")
      .settable(pagebreak::weak, false, "Whether it does nothing on an empty page.")
      .settable(sheet::break_to, {}, "Whether the next page must be even or odd.");
}

} // namespace quoin::plugins
