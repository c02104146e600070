// The elements `bibliography` and `cite`. Neighbouring cites become a group, and each group shows
// what `Works` made of it after the previous layout pass.

#include "lister.h"
#include "markup.h"
#include "works.h"

#include <quoin/draft/structure.h>
#include <quoin/library/grid.h>
#include <quoin/library/html.h>
#include <quoin/library/layout.h>
#include <quoin/library/text.h>
#include <quoin/realize.h>
#include <quoin/registry.h>

namespace quoin::plugins {
namespace {

void parse_bibliography(Call& call, FieldWriter& writer) {
  if (const auto style = call.args.named<Spanned<DataSource>>("style")) {
    writer.set(bibliography_fields::style, StyleChoice::read(call.engine, *style));
  }
  if (const auto target = call.args.named<Spanned<Smart<Selector>>>("target")) {
    if (target->value) {
      at(target->span, [&] { target->value->require_locatable(call.engine.library()); });
    }
    writer.set(bibliography_fields::target, target->value);
  }
}

Content construct_bibliography(Call& call, const Element& element) {
  const auto sources = call.args.expect<Spanned<OneOrMany<DataSource>>>("sources");
  const LoadedWorks works{Database::load(call.engine, sources)};
  call.args.items.insert(call.args.items.begin(),
                         {sources.span, sources.span, {}, to_value(sources.value)});
  return element.parse_content(call).with(bibliography_fields::works, works);
}

void synthesize_bibliography(Engine& /*engine*/, Content& element, const StyleChain& styles) {
  element.set(bibliography_fields::full, element.get(bibliography_fields::full, styles))
      .set(bibliography_fields::style, element.get(bibliography_fields::style, styles))
      .set(bibliography_fields::target, element.get(bibliography_fields::target, styles))
      .set(bibliography_fields::group, element.get(bibliography_fields::group, styles))
      .set(bibliography_fields::locale, text::locale(styles));
}

Content bibliography_heading(const Content& element, const StyleChain& styles) {
  const Str word = styles.library().service<Words>().word("bibliography", text::locale(styles));
  const std::optional<Content> title =
      element.get(bibliography_fields::title, styles).value_or(Content::text(word, element.span()));
  return title ? Content(heading::element, element.span(), 2)
                     .with(heading::depth, 1)
                     .with(heading::body, *title)
               : Content();
}

Content located_entry(const Listing::Entry& entry) {
  Content body = part::of(part::Role::BibliographyEntry, entry.body);
  body.set_location(entry.location);
  return body;
}

Content labelled_entries(const Listing& listing, const StyleChain& styles, Span span) {
  constexpr Em label_gap(0.65);
  Array cells;
  for (const Listing::Entry& entry : listing.entries) {
    for (const Content& body :
         {part::of(part::Role::ItemLabel, entry.label.value_or(Content())), located_entry(entry)}) {
      cells.push(Content(grid_cell::element, span).with(grid_cell::body, body));
    }
  }
  return Content(grid::element, span, 4)
      .with(grid::columns, {{Auto(), Auto()}})
      .with(grid::column_gutter, {{Spacing(Rel(label_gap))}})
      .with(grid::row_gutter, {{Spacing(Rel(styles.get(par::spacing)))}})
      .with(grid::children, std::move(cells));
}

Content entry_blocks(const Listing& listing, const StyleChain& styles, Span span) {
  constexpr Em hanging(1.5);
  PartialSides<Rel> inset;
  inset[start_side(styles.text_dir())] = Rel(hanging);
  Content blocks;
  for (const Listing::Entry& entry : listing.entries) {
    blocks += listing.hanging_indent
                  ? block::of((h::of(Rel(-hanging)) + located_entry(entry)).spanned(span))
                        .with(block::inset, inset)
                  : block::of(located_entry(entry));
  }
  return blocks;
}

/// Empty in the first pass, in which the title is shown all the same, so that outlines settle
/// sooner.
Listing listing_of(Engine& engine, const Content& element) {
  if (!engine.query(Selector(bibliography::element)).empty()) {
    if (const Listing* listing = Works::of(engine)->listings.find(element.location()->hash())) {
      return *listing;
    }
  }
  engine.delay(Error(element.span(), "this bibliography is not part of the document")
                   .hint("it may stand in content that changes with each layout pass"));
  return {};
}

Content show_bibliography(Engine& engine, const Content& element, const StyleChain& styles) {
  const Content title = bibliography_heading(element, styles);
  const Listing listing = listing_of(engine, element);
  const bool has_labels = std::ranges::any_of(
      listing.entries, [](const auto& entry) { return entry.label.has_value(); });
  return title + part::of(part::Role::Bibliography, (has_labels ? labelled_entries : entry_blocks)(
                                                        listing, styles, element.span()));
}

Content show_bibliography_as_list(Engine& engine, const Content& element,
                                  const StyleChain& styles) {
  const Listing listing = listing_of(engine, element);
  Content items;
  for (const Listing::Entry& entry : listing.entries) {
    const Content label = entry.label
                              ? html::of("span", Dict::of({{"class", "prefix"}}), entry.label) +
                                    Content(space::element)
                              : Content();
    Content item = html::of("li", Dict(), label + entry.body);
    item.set_location(entry.location);
    items += item;
  }
  Dict attributes = Dict::of({{"role", "doc-bibliography"}});
  if (listing.hanging_indent) {
    attributes.insert("class", "hanging-indent");
  }
  return html::of("section", attributes,
                  bibliography_heading(element, styles) +
                      html::of("ul", Dict::of({{"style", "list-style-type: none"}}), items));
}

void parse_cite(Call& call, FieldWriter& writer) {
  if (const auto style = call.args.named<Spanned<Smart<DataSource>>>("style")) {
    writer.set(cite_fields::style, style->value ? Smart<StyleChoice>(StyleChoice::read(
                                                      call.engine, {*style->value, style->span}))
                                                : Auto());
  }
}

/// A group's hash, by which queries notice changes, covers only what is set on its members.
void synthesize_cite(Engine& /*engine*/, Content& cite, const StyleChain& styles) {
  cite.set(cite::supplement, cite.get(cite::supplement, styles))
      .set(cite_fields::form, cite.get(cite_fields::form, styles))
      .set(cite_fields::style, cite.get(cite_fields::style, styles))
      .set(cite_fields::locale, text::locale(styles));
}

/// The group takes the styles of its first cite.
Content gather_cites(Engine& /*engine*/, std::span<const Realized> members,
                     const StyleChain& trunk) {
  Array cites;
  bool follows_space = false;
  for (const Realized& member : members) {
    if (member.content.is(cite::element)) {
      cites.push(follows_space ? member.content.with(cite_fields::follows_space, true)
                               : member.content);
    }
    follows_space = member.content.is(space::element);
  }
  return Content(cite_group::element, first_span(members))
      .with(cite_group::children, std::move(cites))
      .styled(members.front().styles.suffix(trunk.depth()));
}

Content show_cite_group(Engine& engine, const Content& group, const StyleChain& /*styles*/) {
  const std::shared_ptr<const Works> works = Works::of(engine);
  const auto* citation = works->citations.find(group.location()->hash());
  if (citation == nullptr) {
    throw Error("this citation cannot be written, since it is not part of the document")
        .hint("it may only be measured, or stand in content that changes with each layout pass");
  }
  if (const Error* error = std::get_if<Error>(citation)) {
    throw *error;
  }
  return std::get<Content>(*citation);
}

class DatabaseKeys final : public Citations {
public:
  bool has_key(Engine& engine, const Label& key) override {
    return std::ranges::any_of(engine.query(Selector(bibliography::element)), [&](const Value&
                                                                                      found) {
      return found.as<Content>().get(bibliography_fields::works).database->find(key).has_value();
    });
  }
};

void declare_parts(Registry& registry) {
  registry.unnamed_element(citation_link::element)
      .required(citation_link::body, "What to show.")
      .show(targets::any,
            [](Engine&, const Content& link, const StyleChain&) {
              return direct_link::of(link.get(citation_link::target),
                                     link.get(citation_link::body));
            })
      .show(targets::html, [](Engine&, const Content& link, const StyleChain&) {
        return html::of("a",
                        Dict::of({{"role", link.get(citation_link::leads_back) ? "doc-backlink"
                                                                               : "doc-biblioref"}}),
                        link.get(citation_link::body))
            .with(html::target, link.get(citation_link::target));
      });
  registry.unnamed_element(entry_block::element)
      .required(entry_block::body, "What to show.")
      .show(targets::any,
            [](Engine&, const Content& part, const StyleChain&) {
              const Content body = part.get(entry_block::body);
              return part.get(entry_block::is_indented)
                         ? Content(pad::element).with(pad::body, body)
                         : block::of(body);
            })
      .show(targets::html, [](Engine&, const Content& part, const StyleChain&) {
        return html::of(
            "div", part.get(entry_block::is_indented) ? Dict::of({{"class", "indent"}}) : Dict(),
            part.get(entry_block::body));
      });
}

void declare(Registry& registry) {
  registry.element(bibliography::element, "The list of the works that the document cites.")
      .required(bibliography_fields::sources,
                "One or more files in BibLaTeX, Hayagriva, CSL-JSON or RIS, as paths or bytes.")
      .settable(bibliography_fields::title, Auto(), "Its heading; `auto` follows the language.")
      .settable(bibliography_fields::full, false, "Whether it also lists works that are not cited.")
      .settable(bibliography_fields::style, {"ieee"},
                "The name of a citation style, or a CSL file as a path or bytes.")
      .settable(
          bibliography_fields::target, Auto(),
          "A selector of the citations that it lists. With `auto`, a citation goes to the next "
          "bibliography that has its key, or else to the last one before it.")
      .settable(
          bibliography_fields::group, Auto(),
          "Bibliographies of one group go on with each other's numbers. `auto` and each string "
          "are a group; `none` starts at 1.")
      .parse(parse_bibliography)
      .construct(construct_bibliography)
      .locatable()
      .structural()
      .synthesize(synthesize_bibliography)
      .show_set([](const Content&, const StyleChain&) {
        return Styles(heading::numbering, std::nullopt).set(pad::left, Em(1));
      })
      .show(targets::any, show_bibliography)
      .show(targets::html, show_bibliography_as_list);

  registry.element(cite::element, "Cites a work of the bibliography. Markup: `@key`.")
      .required(cite::key, "The work's key.")
      .settable(cite::supplement, std::nullopt, "A note such as the page.")
      .settable(cite_fields::form, csl::CiteForm::Normal,
                "How to cite it; `none` only puts it into the bibliography.")
      .settable(cite_fields::style, Auto(), "Its citation style; `auto` for the bibliography's.")
      .parse(parse_cite)
      .locatable()
      .synthesize(synthesize_cite)
      .grouped_by(cite::element);
  registry.grouping({.name = cite::element,
                     .interrupted_by = {par::element, align::element},
                     .finish = gather_cites});
  registry.unnamed_element(cite_group::element)
      .required(cite_group::children, "Its `cite` elements.")
      .located()
      .show(targets::any, show_cite_group);

  declare_parts(registry);
  registry.service<WorkLister, DatabaseLister>("builtin");
  registry.service<Citations, DatabaseKeys>("builtin");
}

} // namespace
} // namespace quoin::plugins

QUOIN_PLUGIN(quoin::plugins::declare);
