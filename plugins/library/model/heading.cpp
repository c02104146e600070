#include "elements.h"
#include <quoin/support/switches.h>

namespace quoin::plugins {
namespace {

constexpr Field<Natural> heading_offset{heading::element, "offset"};
constexpr Field<Supplement> heading_supplement{heading::element, "supplement"};
constexpr Field<Smart<Length>> heading_hanging_indent{heading::element, "hanging-indent"};
/// See `switches::unnumbered_headings`.
constexpr Field<bool> lacks_numbering{heading::element, "#lacks-numbering"};

std::int64_t heading_level(const Content& element, const StyleChain& styles) {
  if (const Smart<Positive> level = element.get(heading::level, styles)) {
    return *level;
  }
  std::int64_t level = 0;
  const bool overflows = __builtin_add_overflow(element.get(heading_offset, styles).number,
                                                element.get(heading::depth, styles).number, &level);
  return overflows ? std::numeric_limits<std::int64_t>::max() : level;
}

std::size_t settled_level(const Content& element) {
  return element.get(heading::level).value_or(1);
}

bool refers_to_unnumbered_heading(Engine& engine) {
  static constexpr Id computation("heading.referred");
  return engine.memoize<bool>(computation.hash(), [&] {
    return std::ranges::any_of(engine.query(Selector(ref::element)), [&](const Value& reference) {
      const Array found = engine.query(Selector(reference.as<Content>().get(ref::target)));
      return found.size() == 1 && found[0].as<Content>().has(lacks_numbering);
    });
  });
}

void synthesize_heading(Engine& engine, Content& element, const StyleChain& styles) {
  if (!switches::unnumbered_headings.is_on(engine) && !element.has(heading::numbering) &&
      !styles.has(heading::element, heading::numbering.name)) {
    element.set(lacks_numbering, true);
    if (refers_to_unnumbered_heading(engine)) {
      element.set(heading::numbering, Numbering(Str("1.")));
    }
  }
  const Content supplement = resolve_supplement(
      engine, element.get(heading_supplement, styles), styles,
      [&] { return local_word(styles, "heading"); }, [&] { return element; });
  element.set(heading::level, Positive(heading_level(element, styles)));
  element.set_stored(heading_supplement.name, supplement);
  const std::optional<Numbering> numbering = element.get(heading::numbering, styles);
  if (const std::optional<Location> location = element.location(); numbering && location) {
    // If the numbering fails, showing the heading reports that.
    try {
      element.set(heading::number_text, Counter::of(heading::element)
                                            .display_at(engine, *location, styles, *numbering)
                                            .plain_text(engine.library()));
    } catch (const Error&) {
      element.unset(heading::number_text.name);
    }
  }
}

Styles heading_styles(const Content& element, const StyleChain& styles) {
  const std::int64_t level = heading_level(element, styles);
  const double scale = level == 1 ? 1.4 : level == 2 ? 1.2 : 1;
  Styles result(text::size, Em(scale));
  result.set(text::weight, "bold");
  result.set(block::above, Spacing(Rel(Em(level == 1 ? 1.8 : 1.44) / scale)));
  result.set(block::below, Spacing(Rel(Em(0.75) / scale)));
  return result.set(block::sticky, true);
}

std::optional<CounterUpdate> count_heading(const Content& element) {
  return element.get(heading::numbering)
             ? std::optional(CounterUpdate{CounterUpdate::Step{settled_level(element)}})
             : std::nullopt;
}

Content show_heading(Engine& engine, const Content& element, const StyleChain& styles) {
  constexpr Em number_gap(0.3);
  Content body = element.get(heading::body);
  const Smart<Length> hanging = element.get(heading_hanging_indent, styles);
  Abs indent = styles.resolve(hanging.value_or(Length()));
  if (const std::optional<Numbering> numbering = element.get(heading::numbering, styles)) {
    const Location location = element.location().value();
    const Content number = Counter::of(heading::element)
                               .display_at(engine, location, styles, *numbering)
                               .spanned(element.span());
    if (hanging.is_auto() && styles.resolve(styles.get(align::alignment)).x == FixedAlign::Start) {
      indent = natural_width(engine, number, location, styles) + styles.resolve(Length(number_gap));
    }
    body = number + h::of(Rel(number_gap), true) + body;
  }
  return indent.is_zero() ? block::of(body).spanned(element.span())
                          : inset_block(h::of(Rel(-indent)) + body, indent, styles);
}

/// `h1` is for the title.
Content show_heading_in_html(Engine& engine, const Content& element, const StyleChain& styles) {
  constexpr std::size_t deepest = 6;
  Content body = element.get(heading::body);
  if (const std::optional<Numbering> numbering = element.get(heading::numbering, styles)) {
    body = Counter::of(heading::element)
               .display_at(engine, element.location().value(), styles, *numbering) +
           Content(space::element) + body;
  }
  const std::size_t rank = settled_level(element) + 1;
  return rank <= deepest
             ? html::of(concat('h', rank), {}, body)
             : html::of("div", Dict::of({{"role", "heading"}, {"aria-level", concat(rank)}}), body);
}

constexpr Referable referable_heading{
    .supplement =
        [](const Content& element) { return settled_supplement(element, heading_supplement); },
    .counter = [](const Content&) { return Counter::of(heading::element); },
    .numbering = [](const Content& element) { return element.get(heading::numbering); },
};

constexpr Outlinable outlinable_heading{
    .is_outlined = [](const Content& element) { return element.get(heading::outlined); },
    .level = settled_level,
    .prefix = [](const Content&, Content number) { return number; },
    .body = [](const Content& element) { return element.get(heading::body); },
};

} // namespace

void declare_heading(Registry& registry) {
  registry
      .element(heading::element,
               "The title of a section. Markup: `= Title`, with one `=` for each level.")
      .settable(heading::level, Auto(), "Its level, from 1; `auto` for `offset + depth`.")
      .settable(heading::depth, 1, "Its level below the offset. Markup sets this.")
      .settable(heading_offset, 0, "What is added to the depth.")
      .settable(heading::numbering, std::nullopt, "How to number it.")
      .settable(heading_supplement, Auto(), "The word before its number in references.")
      .settable(heading::outlined, true, "Whether outlines list it.")
      .settable(heading::bookmarked, Auto(),
                "Whether it gets a bookmark in PDF; `auto` follows `outlined`.")
      .settable(heading_hanging_indent, Auto(),
                "The indent of its later lines; `auto` for the width of its number.")
      .required(heading::body, "Its text.")
      .locatable()
      .structural()
      .synthesize(synthesize_heading)
      .show_set(heading_styles)
      .count(count_heading)
      .offer(referable_heading)
      .offer(outlinable_heading)
      .show(targets::paged, show_heading)
      .show(targets::html, show_heading_in_html);
}

} // namespace quoin::plugins
