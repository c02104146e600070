#include "elements.h"

#include <quoin/elements/shared_fields.h>
#include <quoin/library/math.h>

namespace quoin::plugins {
namespace {

/// An alignment that is `top` or `bottom`.
struct Edge {
  VAlign side = VAlign::Bottom;

  static void describe(Expected& expected) { Cast<Alignment>::describe(expected); }
  static bool accepts(const Value& value) { return value.is(Kind::Alignment); }
  static Edge from_value(const Value& value) {
    const Alignment alignment = value.as_alignment();
    if (alignment.has_x() || alignment.y == VAlign::Horizon) {
      throw Error("expected `top` or `bottom`, found another alignment");
    }
    return {alignment.y};
  }
  Value to_value() const { return Alignment{.y = side}; }
};

/// Any content that is no caption becomes one.
struct Caption {
  Content element;

  static void describe(Expected& expected) { Cast<Content>::describe(expected); }
  static bool accepts(const Value& value) { return Cast<Content>::accepts(value); }
  static Caption from_value(const Value& value) {
    const auto content = cast<Content>(value);
    return {
        content.is(figure_caption::element)
            ? content
            : Content(figure_caption::element, content.span()).with(figure_caption::body, content)};
  }
  Value to_value() const { return element; }
};

/// What is counted together: an element function, or any name.
struct FigureKind {
  Value value;

  static void describe(Expected& expected) {
    expected.insert(expected.end(), {"element function", "string"});
  }
  static bool accepts(const Value& value) {
    return Cast<Str>::accepts(value) ||
           (value.is(Kind::Func) && value.as<Func>().element() != nullptr);
  }
  static FigureKind from_value(const Value& value) {
    return {value.is(Kind::Func) ? value : Value(cast<Str>(value))};
  }
  Value to_value() const { return value; }
  /// Null for a name.
  const Element* element() const {
    return value.is(Kind::Func) ? value.as<Func>().element() : nullptr;
  }
};

constexpr Field<std::optional<Smart<Alignment>>> figure_placement{figure::element, "placement"};
constexpr Field<place::Scope> figure_scope{figure::element, "scope"};
constexpr Field<std::optional<Caption>> figure_own_caption{figure::element, "caption"};
constexpr Field<Smart<FigureKind>> figure_kind{figure::element, "kind"};
constexpr Field<Supplement> figure_supplement{figure::element, "supplement"};
constexpr Field<std::optional<Numbering>> figure_numbering{figure::element, "numbering"};
constexpr Field<Length> figure_gap{figure::element, "gap"};
constexpr Field<bool> figure_outlined{figure::element, "outlined"};
constexpr Field<Counter> figure_counter{figure::element, "counter"};

constexpr Field<Edge> caption_position{figure_caption::element, "position"};
constexpr Field<Smart<Content>> caption_separator{figure_caption::element, "separator"};
constexpr Field<std::optional<Content>> caption_supplement{figure_caption::element, "supplement"};
constexpr Field<Location> caption_owner{figure_caption::element, "#figure"};

std::optional<Content> find_first(const Content& body, Callback<bool(const Content&)> is_wanted) {
  std::optional<Content> found;
  body.traverse([&](const Content& part) {
    found = is_wanted(part) ? std::optional(part) : std::nullopt;
    return !found;
  });
  return found;
}

FigureKind detect_kind(const Content& body, const Library& library) {
  const std::optional<Content> found = find_first(body, [&](const Content& part) {
    return library.element(part.element()).capability<Figurable>() != nullptr;
  });
  if (!found && !library.has_element(known::image)) {
    return {Str(known::image.text)};
  }
  return {library.element(found ? found->element() : Id(known::image)).constructor()};
}

/// The `Words` key of a kind; null if it has none.
const char* word_for(const FigureKind& kind, const Library& library) {
  if (!library.has_element(known::image) && kind.value.is(Kind::Str) &&
      kind.value.as_text() == known::image.text) {
    return "figure";
  }
  const Element* element = kind.element();
  if (const Figurable* figurable =
          element != nullptr ? element->capability<Figurable>() : nullptr) {
    return figurable->word;
  }
  for (const char* name : {"figure", "heading", "equation", "outline", "bibliography"}) {
    if (element != nullptr && element->name() == name) {
      return name;
    }
  }
  return nullptr;
}

std::optional<Content> find_supplement(Engine& engine, const Content& element,
                                       const FigureKind& kind, const StyleChain& styles) {
  const Supplement supplement = element.get(figure_supplement, styles);
  if (supplement.is_auto() && word_for(kind, styles.library()) == nullptr &&
      element.get(figure_numbering, styles)) {
    throw Error(element.span(), "a numbered figure of this kind needs a supplement")
        .hint("give it one, as in `supplement: [Theorem]`");
  }
  if (supplement.is_auto() ? word_for(kind, styles.library()) == nullptr : !*supplement) {
    return std::nullopt;
  }
  const auto subject = [&] {
    const Content body = element.get(figure::body);
    return find_first(body,
                      [&](const Content& part) {
                        return kind.element() != nullptr && part.is(kind.element()->id());
                      })
        .value_or(body);
  };
  return resolve_supplement(
      engine, supplement, styles,
      [&] { return local_word(styles, word_for(kind, styles.library())); }, subject);
}

void synthesize_caption(Engine& /*engine*/, Content& caption, const StyleChain& styles) {
  if (caption.get(caption_separator, styles).is_auto()) {
    const Str language = styles.get(text::lang);
    caption.set(caption_separator, Content::text(language == "zh"   ? "\u2003"
                                                 : language == "fr" ? ".\u00A0– "
                                                 : language == "ru" ? ". "
                                                                    : ": "));
  } else {
    caption.set(caption_separator, caption.get(caption_separator, styles));
  }
}

void synthesize_figure(Engine& engine, Content& element, const StyleChain& styles) {
  const Smart<FigureKind> given = element.get(figure_kind, styles);
  const FigureKind kind = given ? *given : detect_kind(element.get(figure::body), engine.library());
  const std::optional<Content> supplement = find_supplement(engine, element, kind, styles);
  const Counter counter(Selector(figure::element, Dict::of({{"kind", kind.value}})));
  std::optional<Caption> caption = element.get(figure_own_caption, styles);
  if (caption) {
    Content& own = caption->element;
    synthesize_caption(engine, own, styles);
    own.set(figure_kind, kind)
        .set(caption_supplement, supplement)
        .set(figure_numbering, element.get(figure_numbering, styles))
        .set(figure_counter, counter);
    if (const std::optional<Location> location = element.location()) {
      own.set(caption_owner, *location);
    }
  }
  element.set(figure_kind, kind).set(figure_counter, counter).set(figure_own_caption, caption);
  element.set_stored(figure_supplement.name, to_value(supplement));
}

Content show_figure(Engine& /*engine*/, const Content& element, const StyleChain& styles) {
  Content body = element.get(figure::body);
  if (const std::optional<Caption> caption = element.get(figure_own_caption, styles)) {
    const bool is_above = caption->element.get(caption_position, styles).side == VAlign::Top;
    body = Content::sequence(std::array{is_above ? caption->element : body,
                                        weak_gap(element.get(figure_gap, styles)),
                                        is_above ? body : caption->element});
  }
  Content shown = block::of(as_paragraphs(body).spanned(element.span()));
  const place::Scope scope = element.get(figure_scope, styles);
  if (const std::optional<Smart<Alignment>> placement = element.get(figure_placement, styles)) {
    const Smart<Alignment> alignment =
        *placement ? Smart<Alignment>(Alignment{HAlign::Center, (*placement)->y}) : Auto();
    return Content(place::element, element.span(), 4)
        .with(place::alignment, alignment)
        .with(place::scope, scope)
        .with(place::floating, true)
        .with(place::body, shown);
  }
  if (scope == place::Scope::Parent) {
    throw Error("only a floating figure can span its parent's columns")
        .hint("let it float, with `placement: auto`");
  }
  return shown;
}

/// The caption's text after its label, such as "Figure 1: ".
Content labelled_caption(Engine& engine, const Content& caption, const StyleChain& styles) {
  Content body = caption.get(figure_caption::body);
  const Given<Location> owner = caption.given(caption_owner);
  const std::optional<Numbering> numbering = owner ? caption.get(figure_numbering) : std::nullopt;
  const std::optional<Content> supplement = owner ? caption.get(caption_supplement) : std::nullopt;
  if (!numbering || !supplement) {
    return body;
  }
  const Content number = caption.get(figure_counter).display_at(engine, *owner, styles, *numbering);
  return with_supplement(*supplement, number) +
         caption.get(caption_separator, styles).value_or(Content()) + body;
}

Content show_caption(Engine& engine, const Content& caption, const StyleChain& styles) {
  return block::of(labelled_caption(engine, caption, styles).spanned(caption.span()));
}

Content show_figure_in_html(Engine& /*engine*/, const Content& element, const StyleChain& styles) {
  Content body = as_paragraphs(element.get(figure::body));
  if (const std::optional<Caption> caption = element.get(figure_own_caption, styles)) {
    const bool is_above = caption->element.get(caption_position, styles).side == VAlign::Top;
    body = is_above ? caption->element + body : body + caption->element;
  }
  const std::optional<Str> alt = element.get(figure::alt, styles);
  return html::of("figure", alt ? Dict::of({{"aria-label", *alt}}) : Dict(), body);
}

Content show_caption_in_html(Engine& engine, const Content& caption, const StyleChain& styles) {
  return html::of("figcaption", {}, labelled_caption(engine, caption, styles));
}

void check_placement(Call& call, FieldWriter& writer) {
  if (const auto placement =
          call.args.named<Spanned<std::optional<Smart<Alignment>>>>("placement")) {
    if (placement->value && *placement->value && (*placement->value)->has_x()) {
      throw Error(placement->span,
                  "expected `top`, `bottom`, `auto` or `none`, found a horizontal alignment");
    }
    writer.set(figure_placement, placement->value);
  }
}

Content figure_supplement_of(const Content& element) {
  return settled_supplement(element, figure_supplement);
}

constexpr Referable referable_figure{
    .supplement = figure_supplement_of,
    .counter =
        [](const Content& element) {
          return element.given(figure_counter).value_or(Counter::of(figure::element));
        },
    .numbering = [](const Content& element) { return element.get(figure_numbering); },
};

constexpr Outlinable outlinable_figure{
    .is_outlined =
        [](const Content& element) {
          return element.get(figure_outlined) &&
                 (element.get(figure_own_caption) || element.get(figure_numbering));
        },
    .level = [](const Content&) { return std::size_t{1}; },
    .prefix = [](const Content& element,
                 Content number) { return with_supplement(figure_supplement_of(element), number); },
    .body =
        [](const Content& element) {
          const std::optional<Caption> caption = element.get(figure_own_caption);
          return caption ? caption->element.get(figure_caption::body) : Content();
        },
};

void declare_caption(Registry& registry) {
  constexpr const Name& element = figure_caption::element;
  registry.element(element, "The caption of a figure.")
      .settable(caption_position, Edge(), "Whether it stands at the figure's `top` or `bottom`.")
      .settable(caption_separator, Auto(),
                "What stands between number and text; `auto` follows the language.")
      .required(figure_caption::body, "Its text.")
      .synthesized(figure_kind.of(element), "The figure's kind.")
      .synthesized(caption_supplement, "The figure's supplement.")
      .synthesized(figure_numbering.of(element), "The figure's numbering.")
      .synthesized(figure_counter.of(element), "The figure's counter.")
      .locatable()
      .structural()
      .synthesize(synthesize_caption)
      .show(targets::paged, show_caption)
      .show(targets::html, show_caption_in_html)
      .show(targets::any, labelled_caption);
}

} // namespace

void declare_figure(Registry& registry) {
  registry
      .element(figure::element, "A picture, table or other content with a number and a caption.")
      .required(figure::body, "What it shows.")
      .settable(figure::alt, std::nullopt, "A description for those who cannot see it.")
      .settable(figure_placement, std::nullopt,
                "Where it floats to: `top`, `bottom`, or with `auto` the nearer one.")
      .settable(figure_scope, place::Scope::Column,
                "Whether it floats in its column, or across all of them.")
      .settable(figure_own_caption, std::nullopt, "Its caption.")
      .settable(figure_kind, Auto(), "What it is counted with; `auto` goes by its content.")
      .settable(figure_supplement, Auto(), "The word before its number; `auto` goes by its kind.")
      .settable(figure_numbering, Numbering(Str("1")), "How to number it.")
      .settable(figure_gap, Em(0.65), "The space between body and caption.")
      .settable(figure_outlined, true, "Whether outlines list it.")
      .synthesized(figure_counter, "The counter of its kind.")
      .parse(check_placement)
      .locatable()
      .structural()
      .synthesize(synthesize_figure)
      .show_set([](const Content&, const StyleChain&) {
        return Styles(block::breakable, false).set(align::alignment, {HAlign::Center});
      })
      .count([](const Content& element) {
        return element.get(figure_numbering) ? std::optional(CounterUpdate{CounterUpdate::Step()})
                                             : std::nullopt;
      })
      .offer(referable_figure)
      .offer(outlinable_figure)
      .show(targets::paged, show_figure)
      .show(targets::html, show_figure_in_html);
  declare_caption(registry);
}

} // namespace quoin::plugins
