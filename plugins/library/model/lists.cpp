// Bullet lists and numbered lists.

#include "item_stack.h"
#include "items.h"

#include <quoin/draft/structure.h>
#include <quoin/library/grid.h>
#include <quoin/support/running.h>
#include <quoin/support/switches.h>

namespace quoin::plugins {
namespace {

/// What stands before a bullet list's items: content for each depth in turn, or a function of the
/// depth.
struct Marker {
  std::variant<Array, Func> source;

  static void describe(Expected& expected) {
    Cast<std::variant<Content, Array, Func>>::describe(expected);
  }
  static bool accepts(const Value& value) {
    return Cast<std::variant<Content, Array, Func>>::accepts(value);
  }
  static Marker from_value(const Value& value) {
    if (!Cast<OneOrMany<Content>>::accepts(value)) {
      return {cast<Func>(value)};
    }
    Array markers;
    for (const Value& marker : value.is(Kind::Array) ? value.as<Array>() : Array::of({value})) {
      markers.push(Cast<Content>::accepts(marker) ? Value(cast<Content>(marker)) : marker);
    }
    if (markers.empty()) {
      throw Error("expected at least one marker, found an empty array");
    }
    return {markers};
  }
  Value to_value() const {
    const auto* markers = std::get_if<Array>(&source);
    return markers != nullptr && markers->size() == 1 ? markers->back() : quoin::to_value(source);
  }

  Content at_depth(Engine& engine, const StyleChain& styles, std::int64_t depth) const {
    if (const Func* function = std::get_if<Func>(&source)) {
      return Content::display(function->call(engine, Context(std::nullopt, styles), {depth}),
                              engine.library());
    }
    const auto& markers = std::get<Array>(source);
    return Content::display(markers[static_cast<std::size_t>(depth) % markers.size()],
                            engine.library());
  }
};

/// An argument of `list`: any content that is no item becomes one.
struct ListItem {
  Content item;

  static void describe(Expected& expected) { Cast<Content>::describe(expected); }
  static bool accepts(const Value& value) { return Cast<Content>::accepts(value); }
  static ListItem from_value(const Value& value) {
    const auto content = cast<Content>(value);
    return {content.is(list_item::element)
                ? content
                : Content(list_item::element, content.span()).with(list_item::body, content)};
  }
  Value to_value() const { return item; }
};

/// An argument of `enum`, which may also be a number and a body.
struct EnumItem {
  Content item;

  static void describe(Expected& expected) {
    Cast<std::variant<Array, Content>>::describe(expected);
  }
  static bool accepts(const Value& value) {
    return Cast<std::variant<Array, Content>>::accepts(value);
  }
  static EnumItem from_value(const Value& value) {
    if (!value.is(Kind::Array)) {
      const auto content = cast<Content>(value);
      return {content.is(enum_item::element)
                  ? content
                  : Content(enum_item::element, content.span()).with(enum_item::body, content)};
    }
    const Array pair = value.as<Array>();
    if (pair.size() != 2) {
      throw Error(
          concat("expected an array of a number and a body, found ", pair.size(), " items"));
    }
    return {Content(enum_item::element, {}, 2)
                .with(enum_item::number, cast<Smart<Natural>>(pair[0]))
                .with(enum_item::body, cast<Content>(pair[1]))};
  }
  Value to_value() const { return item; }
};

constexpr Field<Marker> list_marker{list::element, "marker"};
constexpr Field<Length> list_indent{list::element, "indent"};
constexpr Field<Length> list_body_indent{list::element, "body-indent"};
constexpr Field<Alignment> list_marker_align{list::element, "marker-align"};
/// How many bullet lists are around.
constexpr Field<std::int64_t> list_depth{list::element, "#depth"};

constexpr Field<bool> enum_full{enumeration::element, "full"};
constexpr Field<Alignment> enum_number_align{enumeration::element, "number-align"};
/// The numbers of the items around.
constexpr Field<Numbers> enum_parents{enumeration::element, "#parents"};

Alignment marker_alignment(const Content& list, const StyleChain& styles) {
  const bool is_numbered = list.is(enumeration::element);
  const Field<Alignment>& field = is_numbered ? enum_number_align : list_marker_align;
  const bool is_set = list.has(field) || styles.has(field.element, field.name);
  return is_set || switches::list_markers_on_baseline.is_on(styles)
             ? list.get(field, styles)
             : Alignment{is_numbered ? HAlign::End : HAlign::Start, VAlign::Top};
}

/// The markers and bodies of a list, and their layout.
class ItemRows {
public:
  ItemRows(const Content& list, const StyleChain& styles)
      : list_(list), styles_(styles), alignment_(marker_alignment(list, styles)),
        is_tight_(list.get(list::tight, styles)) {}

  void add(const Content& label, const Content& item, Styles inside) {
    const Content body = item.get(list_item::body);
    items_.push_back(
        {part::of(part::Role::ItemLabel, label.styled(align::alignment, alignment_)),
         part::of(
             part::Role::ItemBody,
             (is_tight_ ? body : as_paragraphs(body)).styled(inside.set(par::inside_list, true)))});
  }

  Fragment lay_out(Engine& engine, Locator locator, const Regions& regions) && {
    const Length indent = list_.get(list_indent, styles_);
    const Length body_indent = list_.get(list_body_indent, styles_);
    const Length gutter = item_gutter(list_, styles_);
    if (switches::list_markers_on_baseline.is_on(styles_)) {
      const ItemStack stack{std::move(items_), styles_.resolve(indent),
                            styles_.resolve(body_indent), styles_.resolve(gutter),
                            !alignment_.has_y()};
      return stack.layout(engine, locator, styles_, regions);
    }
    const std::array<Sizing, 4> columns{Spacing(Rel(indent)), Auto(), Spacing(Rel(body_indent)),
                                        Auto()};
    const Content empty;
    std::vector<Content> cells;
    for (const auto& [marker, body] : items_) {
      cells.insert(cells.end(), {empty, marker, empty, body});
    }
    return engine.library().service<GridLayouter>().layout(engine, columns, gutter, cells,
                                                           list_.span(), locator, styles_, regions);
  }

  /// For targets without a list of their own: a grid of labels and bodies.
  Content as_grid() const {
    Array cells;
    for (const auto& [marker, body] : items_) {
      for (const Content& cell : {marker, body}) {
        cells.push(Content(grid_cell::element, list_.span()).with(grid_cell::body, cell));
      }
    }
    return Content(grid::element, list_.span(), 3)
        .with(grid::columns, {{Auto(), Auto()}})
        .with(grid::row_gutter, {{Spacing(Rel(item_gutter(list_, styles_)))}})
        .with(grid::children, std::move(cells));
  }

private:
  const Content& list_;
  const StyleChain& styles_;
  Alignment alignment_;
  bool is_tight_;
  std::vector<ItemStack::Item> items_;
};

ItemRows bullet_rows(Engine& engine, const Content& list, const StyleChain& styles) {
  const std::int64_t depth = styles.get(list_depth);
  const Content marker = list.get(list_marker, styles).at_depth(engine, styles, depth);
  ItemRows rows(list, styles);
  for (const Value& item : list.get(list::children)) {
    rows.add(marker, item.as<Content>(), Styles(list_depth, depth + 1));
  }
  return rows;
}

/// The label of the item whose own number is the last of `numbers`.
Content enum_label(Engine& engine, const Content& list, const StyleChain& styles,
                   std::span<const std::uint64_t> numbers) {
  const Numbering numbering = list.get(enumeration::numbering, styles);
  const bool is_full = list.get(enum_full, styles);
  const Value label = !is_full && numbering.pattern() != nullptr
                          ? Value(numbering.apply_level(engine, numbers.size() - 1, numbers.back()))
                          : numbering.apply(engine, Context(std::nullopt, styles),
                                            is_full ? numbers : numbers.last(1));
  // Without overhang, a number's full stop keeps its distance from the body.
  return Content::display(label, engine.library()).styled(text::overhang, false);
}

ItemRows numbered_rows(Engine& engine, const Content& list, const StyleChain& styles) {
  const Array items = list.get(list::children);
  const bool is_reversed = list.get(enumeration::reversed, styles);
  Numbers numbers = styles.get(enum_parents);
  numbers.push_back(list.get(enumeration::start, styles)
                        .value_or(is_reversed ? static_cast<std::int64_t>(items.size()) : 1));
  ItemRows rows(list, styles);
  for (const Value& child : items) {
    const auto item = child.as<Content>();
    std::uint64_t& number = numbers.back();
    if (const Smart<Natural> own = item.get(enum_item::number, styles)) {
      number = *own;
    }
    run_at(engine, item.span(), [&] {
      rows.add(enum_label(engine, list, styles, numbers), item, Styles(enum_parents, numbers));
    });
    number = is_reversed ? std::max<std::uint64_t>(number, 1) - 1 : number + 1;
  }
  return rows;
}

ItemRows rows_of(Engine& engine, const Content& list, const StyleChain& styles) {
  return (list.is(enumeration::element) ? numbered_rows : bullet_rows)(engine, list, styles);
}

Fragment layout_list(Engine& engine, const Content& list, Locator locator, const StyleChain& styles,
                     const Regions& regions) {
  return rows_of(engine, list, styles).lay_out(engine, locator, regions);
}

Content show_list(Engine& /*engine*/, const Content& list, const StyleChain& styles) {
  return attach_if_tight(block::of(list, layout_list), list, styles);
}

Content show_list_as_grid(Engine& engine, const Content& list, const StyleChain& styles) {
  return attach_if_tight(rows_of(engine, list, styles).as_grid(), list, styles);
}

/// The `type` of an `ol` at this depth; empty for digits, and for what HTML cannot count with.
std::string_view counting_type(const Numbering& numbering, std::size_t depth) {
  constexpr std::string_view types = "aAiI";
  const Numbering::Pattern* pattern = numbering.pattern();
  const char32_t symbol =
      pattern != nullptr
          ? pattern->pieces[std::min(depth, pattern->pieces.size() - 1)].counting_symbol
          : U'1';
  const std::size_t index = types.find(to_utf8(symbol));
  return index != std::string_view::npos ? types.substr(index, 1) : "";
}

Content show_list_in_html(Engine& /*engine*/, const Content& list, const StyleChain& styles) {
  const bool is_numbered = list.is(enumeration::element);
  Content items;
  for (const Value& child : list.get(list::children)) {
    const auto item = child.as<Content>();
    const Smart<Natural> number = is_numbered ? item.get(enum_item::number, styles) : Auto();
    items += html::of("li", number ? Dict::of({{"value", concat(number->number)}}) : Dict(),
                      item_body(item.get(list_item::body), list, styles));
  }
  if (!is_numbered) {
    return html::of("ul", {}, items);
  }
  Dict attributes;
  Numbers parents = styles.get(enum_parents);
  if (list.get(enumeration::reversed, styles)) {
    attributes.insert("reversed", "reversed");
  }
  if (const Smart<Natural> start = list.get(enumeration::start, styles)) {
    attributes.insert("start", concat(start->number));
  }
  if (const auto type = counting_type(list.get(enumeration::numbering, styles), parents.size());
      !type.empty()) {
    attributes.insert("type", type);
  }
  parents.push_back(0);
  return html::of("ol", attributes, items.styled(enum_parents, parents));
}

template <const Name& List>
Content gather_list(Engine& /*engine*/, std::span<const Realized> members,
                    const StyleChain& trunk) {
  return gather_items(List, members, trunk, {list_item::body.name});
}

void declare_bullet_list(Registry& registry) {
  const Marker bullets{Array::of({Content::text("•"), Content::text("‣"), Content::text("–")})};
  registry.element(list::element, "A bullet list. Markup: lines that start with `- `.")
      .settable(list::tight, true,
                "Whether its items are a line apart, not a paragraph. In markup, blank lines "
                "between items turn this off.")
      .settable(list_marker, bullets,
                "What stands before each item: content, an array with some for each depth, or a "
                "function of the depth.")
      .settable(list_indent, Length(), "The indent of each item.")
      .settable(list_body_indent, Em(0.5), "The gap between marker and body.")
      .settable(list::spacing, Auto(), "The space between items; `auto` follows `tight`.")
      .settable(
          list_marker_align, {HAlign::End},
          "The alignment of the markers; with no vertical one, they are on the body's baseline.")
      .variadic<ListItem>(list::children, "Its items.")
      .internal(list_depth, 0)
      .locatable()
      .structural()
      .show(targets::paged, show_list)
      .show(targets::any, show_list_as_grid)
      .show(targets::html, show_list_in_html);
  registry
      .element(list_item::element, "An item of a bullet list. Neighbouring items form one list.")
      .required(list_item::body, "Its content.")
      .structural()
      .grouped_by(list::element);
  registry.grouping(item_grouping(list::element, gather_list<list::element>));
}

void declare_numbered_list(Registry& registry) {
  constexpr const Name& element = enumeration::element;
  registry
      .element(
          element,
          "A numbered list. Markup: lines that start with `+ `, or with a number and a full stop.")
      .settable(list::tight.of(element), true,
                "Whether its items are a line apart, not a paragraph. In markup, blank lines "
                "between items turn this off.")
      .settable(enumeration::numbering, Numbering(Str("1.")),
                "How to number its items. A pattern's later symbols are for nested lists.")
      .settable(enumeration::start, Auto(), "The first item's number.")
      .settable(enum_full, false, "Whether a label also shows the numbers of the items around.")
      .settable(enumeration::reversed, false, "Whether to count down.")
      .settable(list_indent.of(element), Length(), "The indent of each item.")
      .settable(list_body_indent.of(element), Em(0.5), "The gap between number and body.")
      .settable(list::spacing.of(element), Auto(),
                "The space between items; `auto` follows `tight`.")
      .settable(
          enum_number_align, {HAlign::End},
          "The alignment of the numbers; with no vertical one, they are on the body's baseline.")
      .variadic<EnumItem>(list::children.of(element), "Its items.")
      .parse(warn_of_pairs)
      .internal(enum_parents, {})
      .locatable()
      .structural()
      .show(targets::paged, show_list)
      .show(targets::any, show_list_as_grid)
      .show(targets::html, show_list_in_html);
  registry
      .element(enum_item::element, "An item of a numbered list. Neighbouring items form one list.")
      .positional(enum_item::number, Auto(), "Its number; `auto` continues from the item before.")
      .required(enum_item::body, "Its content.")
      .structural()
      .grouped_by(element);
  registry.grouping(item_grouping(element, gather_list<enumeration::element>));
}

} // namespace

void declare_lists(Registry& registry) {
  declare_bullet_list(registry);
  declare_numbered_list(registry);
}

} // namespace quoin::plugins
