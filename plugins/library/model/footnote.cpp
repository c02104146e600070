#include "elements.h"

#include <quoin/draft/structure.h>
#include <quoin/limits.h>
#include <quoin/operators.h>
#include <quoin/support/show_rules.h>
#include <quoin/support/switches.h>

namespace quoin::plugins {
namespace {

constexpr Field<Length> entry_indent{footnote_entry::element, "indent"};

/// The footnote whose text `note` stands for: itself, unless it only refers to another.
Content find_declaration(Engine& engine, Content note) {
  std::vector<Label> followed;
  for (auto body = note.get(footnote::body); std::holds_alternative<Label>(body);
       body = note.get(footnote::body)) {
    const Label& label = std::get<Label>(body);
    if (std::ranges::find(followed, label) != followed.end()) {
      throw Error("this footnote refers to itself");
    }
    followed.push_back(label);
    note = engine.query_label(label);
    if (!note.is(footnote::element)) {
      throw Error(
          concat("the label `", repr(label, engine.library()), "` must belong to a footnote"));
    }
  }
  return note;
}

Content superscript(Content body, Span span) {
  return Content(super::element, span).with(super::body, std::move(body));
}

/// The number at `location`, as `note` writes it.
Content note_number(Engine& engine, const Content& note, Location location,
                    const StyleChain& styles) {
  const Numbering numbering = note.get(footnote::numbering);
  return Counter::of(footnote::element)
      .display_at(engine, location, styles, numbering)
      .spanned(note.span());
}

Content note_text(Engine& engine, const Content& note) {
  return std::get<Content>(find_declaration(engine, note).get(footnote::body))
      .styled(ancestry_of(note));
}

Content note_of(const Content& entry) {
  Content note = entry.get(footnote_entry::note);
  if (!note.location() || !note.is(footnote::element)) {
    throw Error("a footnote's entry needs a footnote that is in the document")
        .hint("to change how entries look, write a show rule for `footnote.entry`");
  }
  return note;
}

Content show_footnote(Engine& engine, const Content& note, const StyleChain& styles) {
  const Location location = find_declaration(engine, note).location().value();
  const Content number = note_number(engine, note, location, styles);
  return hole() + part::of(part::Role::Label,
                           superscript(direct_link::of(location.variant(1), number), note.span()));
}

Content show_footnote_entry(Engine& engine, const Content& entry, const StyleChain& styles) {
  constexpr Em number_gap(0.05);
  const Content note = note_of(entry);
  const Content number = note_number(engine, note, *note.location(), styles);
  return Content::sequence(
      std::array{h::of(Rel(entry.get(entry_indent, styles))),
                 part::of(part::Role::Label,
                          direct_link::of(*note.location(), superscript(number, entry.span()))),
                 h::of(Rel(number_gap), true), note_text(engine, note)});
}

Content web_mark(Engine& engine, const Content& number, Location target, const char* role) {
  const Dict attributes = Dict::of({{"role", role}});
  return switches::revised_web_markup.is_on(engine)
             ? html::of("sup", attributes, html::of("a", {}, number).with(html::target, target))
             : html::of("a", attributes, superscript(number, number.span()))
                   .with(html::target, target);
}

Content show_footnote_in_html(Engine& engine, const Content& note, const StyleChain& styles) {
  const Location location = find_declaration(engine, note).location().value();
  return hole() + web_mark(engine, note_number(engine, note, location, styles), location.variant(1),
                           "doc-noteref");
}

Content show_footnote_entry_in_html(Engine& engine, const Content& entry,
                                    const StyleChain& styles) {
  const Content note = note_of(entry);
  return web_mark(engine, note_number(engine, note, *note.location(), styles), *note.location(),
                  "doc-backlink") +
         note_text(engine, note);
}

std::optional<CounterUpdate> count_footnote(const Content& note) {
  return std::holds_alternative<Content>(note.get(footnote::body))
             ? std::optional(CounterUpdate{CounterUpdate::Step()})
             : std::nullopt;
}

Content separating_line() {
  constexpr Id line("line");
  return Content(line, {}, 2)
      .with(Field<Rel>(line, "length"), Ratio(0.3))
      .with(Field<Stroke>(line, "stroke"), {.thickness = Length(Em(0.05))});
}

} // namespace

void declare_footnote(Registry& registry) {
  registry
      .element(footnote::element,
               "A note at the foot of the page, with a raised number where it is written.")
      .settable(footnote::numbering, Numbering(Str("1")), "How to number it.")
      .required(footnote::body,
                "Its text, or the label of another footnote whose number it repeats.")
      .locatable()
      .structural()
      .count(count_footnote)
      .show(targets::any, show_footnote)
      .show(targets::html, show_footnote_in_html);
  registry
      .element(footnote_entry::element, "A footnote's text at the foot of the page. Its rules must "
                                        "come before the document's first content.")
      .required(footnote_entry::note, "The footnote.")
      .settable(footnote_entry::separator, separating_line(),
                "What stands between the page's text and its footnotes.")
      .settable(footnote_entry::clearance, Em(1), "The space above the separator.")
      .settable(footnote_entry::gap, Em(0.5), "The space between entries.")
      .settable(entry_indent, Em(1), "The indent of each entry's first line.")
      .locatable()
      .structural()
      .show_set([](const Content&, const StyleChain&) {
        return Styles(par::leading, Em(0.5)).set(text::size, Em(0.85));
      })
      .show(targets::any, show_footnote_entry)
      .show(targets::html, show_footnote_entry_in_html);
}

} // namespace quoin::plugins
