#include "items.h"
#include <quoin/draft/structure.h>
#include <quoin/library/pdf.h>

namespace quoin::plugins {
namespace {

/// An argument of `terms`: an item, or a term and its description.
struct TermsItem {
  Content item;

  static void describe(Expected& expected) {
    expected.insert(expected.end(), {"term item", "array"});
  }
  static bool accepts(const Value& value) {
    return value.is(Kind::Array) ||
           (value.is(Kind::Content) && value.as<Content>().is(terms_item::element));
  }
  static TermsItem from_value(const Value& value) {
    if (value.is(Kind::Content)) {
      return {value.as<Content>()};
    }
    const auto pair = cast<std::vector<Content>>(value);
    if (pair.size() != 2) {
      throw Error(
          concat("expected an array of a term and a description, found ", pair.size(), " items"));
    }
    return {Content(terms_item::element, pair[0].span(), 2)
                .with(terms_item::term, pair[0])
                .with(terms_item::description, pair[1])};
  }
  Value to_value() const { return item; }
};

constexpr Field<Content> terms_separator{terms::element, "separator"};
constexpr Field<Length> terms_indent{terms::element, "indent"};
constexpr Field<Length> terms_hanging_indent{terms::element, "hanging-indent"};

Content show_terms(Engine& /*engine*/, const Content& list, const StyleChain& styles) {
  const Length hanging = list.get(terms_hanging_indent, styles);
  Content separator = list.get(terms_separator, styles);
  if (styles.library().has_element(artifact::element)) {
    // Its end tag also keeps weak spacing from vanishing at a line's end.
    separator = Content(artifact::element, list.span()).with(artifact::body, separator);
  }
  Array rows;
  for (const Value& child : list.get(list::children)) {
    const auto item = child.as<Content>();
    const Content term =
        Content(strong::element, item.span()).with(strong::body, item.get(terms_item::term));
    Content row = hanging.is_zero() ? Content() : h::of(Rel(-hanging));
    row += Content::sequence(std::array{part::of(part::Role::TermLabel, term), separator,
                                        item.get(terms_item::description)});
    rows.push(part::of(part::Role::TermBody, item_body(row, list, styles)));
  }
  Sides<Rel> padding;
  padding[start_side(styles.text_dir())] = hanging + list.get(terms_indent, styles);
  const Content stacked = Content(stack::element, list.span(), 2)
                              .with(stack::spacing, Rel(item_gutter(list, styles)))
                              .with(stack::children, rows);
  return attach_if_tight(pad::of(stacked, padding).styled(par::inside_list, true), list, styles);
}

Content show_terms_in_html(Engine& /*engine*/, const Content& list, const StyleChain& styles) {
  Content items;
  for (const Value& child : list.get(list::children)) {
    const auto item = child.as<Content>();
    items += html::of("dt", {}, item.get(terms_item::term));
    items += html::of("dd", {}, item_body(item.get(terms_item::description), list, styles));
  }
  return html::of("dl", {}, items);
}

Content gather_terms(Engine& /*engine*/, std::span<const Realized> members,
                     const StyleChain& trunk) {
  return gather_items(terms::element, members, trunk,
                      {terms_item::term.name, terms_item::description.name});
}

} // namespace

void declare_terms(Registry& registry) {
  registry
      .element(terms::element, "A list of terms and their descriptions. Markup: lines of the form "
                               "`/ Term: description`.")
      .settable(list::tight.of(terms::element), true,
                "Whether its items are a line apart, not a paragraph. In markup, blank lines "
                "between items turn this off.")
      .settable(terms_separator, h::of(Rel(Em(0.6)), true),
                "What stands between term and description.")
      .settable(terms_indent, Length(), "The indent of each item.")
      .settable(terms_hanging_indent, Em(2), "The further indent of a description's later lines.")
      .settable(list::spacing.of(terms::element), Auto(),
                "The space between items; `auto` follows `tight`.")
      .variadic<TermsItem>(list::children.of(terms::element), "Its items.")
      .parse(warn_of_pairs)
      .locatable()
      .structural()
      .show(targets::paged, show_terms)
      .show(targets::html, show_terms_in_html);
  registry.element(terms_item::element, "An item of a term list. Neighbouring items form one list.")
      .required(terms_item::term, "The term.")
      .required(terms_item::description, "What it means.")
      .structural()
      .grouped_by(terms::element);
  registry.grouping(item_grouping(terms::element, gather_terms));
}

} // namespace quoin::plugins
