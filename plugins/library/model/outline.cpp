// The outline and its entries. To line the entries' texts up, each leaves the width of its prefix
// in the document, and the next pass indents all entries of a level by the widest.

#include "elements.h"
#include <quoin/draft/structure.h>
#include <quoin/support/switches.h>
#include <quoin/unicode.h>

namespace quoin::plugins {
namespace {

constexpr Field<Smart<std::optional<Content>>> outline_title{outline::element, "title"};
constexpr Field<Value> outline_target{outline::element, "target"};
constexpr Field<std::optional<Positive>> outline_depth{outline::element, "depth"};
constexpr Field<Smart<std::variant<Rel, Func>>> outline_indent{outline::element, "indent"};

constexpr Field<std::optional<Content>> entry_fill{outline_entry::element, "fill"};
/// The outline around an entry.
constexpr Field<std::optional<Content>> entry_outline{outline_entry::element, "#outline"};

namespace prefix_width {
constexpr Name element{"prefix-info"};
constexpr Field<Location> outline{element, "key"};
constexpr Field<Positive> level{element, "#level"};
constexpr Field<Length> width{element, "#width"};
} // namespace prefix_width

template <class T> const T& capability_of(const Content& element, const Library& library) {
  const Element& kind = library.element(element.element());
  if (kind.capability<Outlinable>() == nullptr) {
    throw Error(concat("an outline cannot list ", kind.name()))
        .hint("headings, figures and equations can be listed");
  }
  return *kind.capability<T>();
}

Location listed_location(const Content& entry, const Library& library) {
  const Content listed = entry.get(outline_entry::listed);
  if (const std::optional<Location> location = listed.location()) {
    return *location;
  }
  throw Error(concat("the entry's ", library.element(listed.element()).name(),
                     " is not one from the document"))
      .hint("take it from a query, or write a show rule for `outline.entry`");
}

std::optional<Content> entry_prefix(Engine& engine, const Content& entry, const Context& context) {
  const Content listed = entry.get(outline_entry::listed);
  const auto& referable = capability_of<Referable>(listed, engine.library());
  const std::optional<Numbering> numbering = referable.numbering(listed);
  if (!numbering) {
    return std::nullopt;
  }
  const Content number = referable.counter(listed).display_at(
      engine, listed_location(entry, engine.library()), context.styles(), *numbering);
  return capability_of<Outlinable>(listed, engine.library()).prefix(listed, number);
}

Content entry_body(const Content& entry, const Library& library) {
  const Content listed = entry.get(outline_entry::listed);
  return capability_of<Outlinable>(listed, library).body(listed);
}

Content entry_page(Engine& engine, const Content& entry, const StyleChain& styles) {
  const Location location = listed_location(entry, engine.library());
  return Counter::of(page::element)
      .display_at(engine, location, styles,
                  engine.page_numbering(location).value_or(Numbering(Str("1"))));
}

bool has_right_to_left_script(std::string_view text) {
  constexpr std::array<std::pair<char32_t, char32_t>, 5> blocks{
      {{0x590, 0x8FF}, {0xFB1D, 0xFDFF}, {0xFE70, 0xFEFC}, {0x10800, 0x10FFF}, {0x1E800, 0x1EFFF}}};
  return std::ranges::any_of(to_code_points(text), [&](char32_t point) {
    return std::ranges::any_of(blocks, [point](const auto& block) {
      return point >= block.first && point <= block.second;
    });
  });
}

Content entry_inner(Engine& engine, const Content& entry, const StyleChain& styles) {
  std::vector<Content> parts{entry_body(entry, engine.library())};
  if (styles.text_dir() == Dir::Rtl) {
    // An embedding keeps Latin text at the body's end from drawing the page number to it.
    parts = {Content::text("\u202B"), parts.front(), Content::text("\u202C")};
  } else if (has_right_to_left_script(parts.front().plain_text(engine.library())) &&
             mends::outline_direction.is_on(styles)) {
    parts.push_back(Content::text("\u200E"));
  }
  if (const std::optional<Content> fill = entry.get(entry_fill, styles)) {
    const Content filled = Content(box::element, entry.span(), 2)
                               .with(box::width, Spacing(Fr(1)))
                               .with(box::body, fill);
    parts.insert(parts.end(), {Content(space::element), filled, Content(space::element)});
  } else {
    parts.push_back(h::of(Fr(1)));
  }
  // The word joiner keeps the page number from standing alone on a line.
  parts.insert(parts.end(), {Content::text("\u2060"), entry_page(engine, entry, styles)});
  return Content::sequence(parts);
}

/// The widest prefix of each level, with its gap.
std::map<std::int64_t, Abs> widest_prefixes(Engine& engine, Location outline) {
  static constexpr Id computation("outline.prefixes");
  return engine.memoize<std::map<std::int64_t, Abs>>(hash_all(computation, outline), [&] {
    std::map<std::int64_t, Abs> widths;
    for (const Value& found :
         engine.query(Selector(prefix_width::element, Dict::of({{"key", to_value(outline)}})))) {
      const auto noted = found.as<Content>();
      widths[noted.get(prefix_width::level)].raise_to(noted.get(prefix_width::width).abs);
    }
    return widths;
  });
}

/// How far an entry's prefix is indented, and how much further its text.
std::pair<Rel, Abs> find_indents(Engine& engine, const Context& context, const Content& outline,
                                 std::int64_t level, Abs own_width) {
  const StyleChain& styles = context.styles();
  const auto indent = outline.get(outline_indent, styles);
  if (const Rel* step = indent ? std::get_if<Rel>(&*indent) : nullptr) {
    return {*step * static_cast<double>(level - 1), own_width};
  }
  if (indent) {
    const Value amount = std::get<Func>(*indent).call(engine, context, {level - 1});
    return {at(outline.span(), [&] { return cast<Rel>(amount); }), own_width};
  }
  const Abs without_prefixes = styles.resolve(Length(Em(1.2)));
  Abs base = without_prefixes * static_cast<double>(level - 1);
  Abs hanging = without_prefixes;
  for (const auto& [known_level, width] : widest_prefixes(engine, outline.location().value())) {
    base += known_level < level ? width - without_prefixes : Abs();
    hanging = known_level == level ? width : hanging;
  }
  return {base, hanging.max(own_width)};
}

Content indent_entry(Engine& engine, const Context& context, const Content& entry,
                     const std::optional<Content>& prefix, const Content& inner, Length gap) {
  const StyleChain& styles = context.styles();
  const std::optional<Content> outline = styles.get(entry_outline);
  if (!outline) {
    throw Error("an entry can only be indented inside of an outline");
  }
  const Location owner = outline->location().value();
  const Positive level = entry.get(outline_entry::level);
  const Abs width = prefix ? natural_width(engine, *prefix, owner, styles) : Abs();
  const Abs inset = width + styles.resolve(gap);
  const auto [base, hanging] = find_indents(engine, context, *outline, level, inset);
  if (!prefix) {
    return inset_block(inner, base, styles);
  }
  const Content note = Content(prefix_width::element, {}, 3)
                           .with(prefix_width::outline, owner)
                           .with(prefix_width::level, level)
                           .with(prefix_width::width, inset);
  const std::array parts{note, h::of(Rel(-hanging)), part::of(part::Role::Label, *prefix),
                         h::of(Rel(hanging - width)), inner};
  return inset_block(Content::sequence(parts), base + Rel(hanging), styles);
}

Content show_outline_entry(Engine& engine, const Content& entry, const StyleChain& styles) {
  const Context context(std::nullopt, styles);
  const Location location = listed_location(entry, engine.library());
  const std::optional<Content> prefix = entry_prefix(engine, entry, context);
  const Content inner = entry_inner(engine, entry, styles);
  const bool is_equation = entry.get(outline_entry::listed).is(Id("math.equation"));
  const Content shown = is_equation ? block::of(prefix.value_or(Content()) + inner)
                                    : indent_entry(engine, context, entry, prefix, inner, Em(0.5));
  return direct_link::of(location, shown.spanned(entry.span()));
}

Content show_outline_entry_in_html(Engine& engine, const Content& entry, const StyleChain& styles) {
  const Content listed = entry.get(outline_entry::listed);
  Content body = entry_body(entry, engine.library());
  if (const std::optional<Content> prefix =
          entry_prefix(engine, entry, Context(std::nullopt, styles))) {
    const std::optional<Content> caption =
        listed.is(figure::element) ? listed.get(figure::caption) : std::nullopt;
    const Content separator =
        caption ? caption->get(Field<Content>(figure_caption::element, "separator"))
                : Content(space::element);
    body = html::of("span", Dict::of({{"class", "prefix"}}), prefix) + separator + body;
  }
  return direct_link::of(listed_location(entry, engine.library()), body.spanned(entry.span()));
}

std::vector<Content> outline_entries(Engine& engine, const Content& element,
                                     const StyleChain& styles) {
  std::vector<Content> entries;
  const std::optional<Positive> depth = element.get(outline_depth, styles);
  for (const Value& found : engine.query(cast<Selector>(element.get(outline_target, styles)))) {
    const auto listed = found.as<Content>();
    const auto& outlinable = capability_of<Outlinable>(listed, engine.library());
    const auto level = static_cast<std::int64_t>(outlinable.level(listed));
    if (outlinable.is_outlined(listed) && (!depth || level <= *depth)) {
      entries.push_back(Content(outline_entry::element, element.span(), 2)
                            .with(outline_entry::level, level)
                            .with(outline_entry::listed, listed));
    }
  }
  return entries;
}

Content outline_heading(const Content& element, const StyleChain& styles) {
  const std::optional<Content> title =
      element.get(outline_title, styles)
          .value_or(local_word(styles, "outline").spanned(element.span()));
  return title ? Content(heading::element, element.span(), 2)
                     .with(heading::depth, 1)
                     .with(heading::body, *title)
               : Content();
}

Content show_outline(Engine& engine, const Content& element, const StyleChain& styles) {
  return outline_heading(element, styles) +
         part::of(part::Role::OutlineBody,
                  Content::sequence(outline_entries(engine, element, styles)));
}

/// Takes the leading entries that are deeper than `outer_level`, each with those below it.
Content nested_entries(Engine& engine, std::span<const Content>& entries,
                       std::int64_t outer_level) {
  const Engine::LayoutLevel nesting(engine, {});
  const auto goes_below = [&](std::int64_t level) {
    return !entries.empty() && entries.front().get(outline_entry::level) > level;
  };
  Content items;
  while (goes_below(outer_level)) {
    const Content entry = std::exchange(entries, entries.subspan(1)).front();
    const std::int64_t level = entry.get(outline_entry::level);
    items += html::of("li", {},
                      goes_below(level)
                          ? html::of("div", {}, entry) + nested_entries(engine, entries, level)
                          : entry);
  }
  return unmarked_list(items);
}

Content show_outline_in_html(Engine& engine, const Content& element, const StyleChain& styles) {
  const std::vector<Content> entries = outline_entries(engine, element, styles);
  std::span<const Content> rest = entries;
  return html::of("nav", Dict::of({{"role", "doc-toc"}}),
                  outline_heading(element, styles) + nested_entries(engine, rest, 0));
}

Styles outline_styles(const Content& element, const StyleChain& styles) {
  Styles result(heading::outlined, false);
  result.set(heading::numbering, std::nullopt).set(par::justify, false);
  return result.set(block::above, Spacing(Rel(styles.get(par::leading))))
      .set(entry_outline, element);
}

void parse_target(Call& call, FieldWriter& writer) {
  if (const auto target = call.args.named<Spanned<Value>>("target")) {
    at(target->span,
       [&] { cast<Selector>(target->value).require_locatable(call.engine.library()); });
    writer.set(outline_target, to_value(cast<Selector>(target->value)));
  }
}

Content as_entry(Content self) {
  if (!self.is(outline_entry::element)) {
    throw Error("expected an outline's entry, found other content");
  }
  return self;
}

void declare_outline_entry(Registry& registry) {
  const Content dots = Content(repeat::element, {}, 2)
                           .with(repeat::body, Content::text("."))
                           .with(repeat::gap, Em(0.15));
  registry.element(outline_entry::element, "One line of an outline.")
      .required(outline_entry::level, "How deeply it is nested, from 1.")
      .required(outline_entry::listed, "The element that it lists.")
      .settable(entry_fill, dots, "What fills the space before the page number.")
      .internal(entry_outline, std::nullopt)
      .locatable()
      .structural()
      .show(targets::paged, show_outline_entry)
      .show(targets::html, show_outline_entry_in_html)
      .function({"indented(self, prefix, inner, gap: 0.5em)",
                 "A block of `prefix` and `inner`, indented as the outline says.",
                 [](Call& call, const Content& self, const std::optional<Content>& prefix,
                    const Content& inner, Given<Length> gap) {
                   return indent_entry(call.engine, call.context, as_entry(self), prefix, inner,
                                       gap.value_or(Em(0.5)));
                 }})
      .function({"prefix(self)",
                 "The element's number, with a figure's supplement; `none` if it has no number.",
                 [](Call& call, const Content& self) {
                   return entry_prefix(call.engine, as_entry(self), call.context);
                 }})
      .function({"inner(self)", "The body, the fill and the page number.",
                 [](Call& call, const Content& self) {
                   return entry_inner(call.engine, as_entry(self), call.context.styles());
                 }})
      .function({"body(self)", "A heading's text or a figure's caption.",
                 [](Call& call, const Content& self) {
                   return entry_body(as_entry(self), call.engine.library());
                 }})
      .function(
          {"page(self)", "The number of the element's page.", [](Call& call, const Content& self) {
             return entry_page(call.engine, as_entry(self), call.context.styles());
           }});
}

} // namespace

void declare_outline(Registry& registry) {
  registry
      .element(outline::element, "A table of contents, of figures or of other numbered elements.")
      .settable(outline_title, Auto(), "Its heading; `auto` follows the language.")
      .settable(outline_target, to_value(Selector(heading::element)),
                "A selector of what it lists.")
      .settable(outline_depth, std::nullopt, "The deepest level that it lists.")
      .settable(outline_indent, Auto(),
                "The indent for each level, or a function of the depth; `auto` lines each level up "
                "with the text above.")
      .parse(parse_target)
      .locatable()
      .structural()
      .show_set(outline_styles)
      .show(targets::any, show_outline)
      .show(targets::html, show_outline_in_html);
  declare_outline_entry(registry);
  registry.unnamed_element(prefix_width::element)
      .required(prefix_width::outline, "The outline's location.")
      .located()
      .show(targets::any, [](Engine&, const Content&, const StyleChain&) { return Content(); });
}

} // namespace quoin::plugins
