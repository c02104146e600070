// `quoin.index`: its elements and how they look.

#include "collation.h"
#include "pages.h"

#include <quoin/library/layout.h>
#include <quoin/library/text.h>

namespace quoin::plugins {
namespace {

struct Pointers {
  std::string_view language;
  const char* see;
  const char* see_also;
};

/// The first serves the languages that are not here.
constexpr auto pointers = std::to_array<Pointers>({
    {"en", "see", "see also"},
    {"ar", "انظر", "انظر أيضًا"},
    {"ca", "vegeu", "vegeu també"},
    {"cs", "viz", "viz též"},
    {"da", "se", "se også"},
    {"de", "siehe", "siehe auch"},
    {"el", "βλ.", "βλ. επίσης"},
    {"es", "véase", "véase también"},
    {"fi", "katso", "katso myös"},
    {"fr", "voir", "voir aussi"},
    {"hu", "lásd", "lásd még"},
    {"it", "vedi", "vedi anche"},
    {"ja", "→", "⇒"},
    {"nb", "se", "se også"},
    {"nl", "zie", "zie ook"},
    {"pl", "zob.", "zob. też"},
    {"pt", "ver", "ver também"},
    {"ro", "vezi", "vezi și"},
    {"ru", "см.", "см. также"},
    {"sv", "se", "se även"},
    {"tr", "bkz.", "ayrıca bkz."},
    {"uk", "див.", "див. також"},
    {"zh", "见", "另见"},
});

std::optional<Content> cross_reference(const Term& term, const Content& index,
                                       const StyleChain& styles) {
  if (term.see.empty()) {
    return std::nullopt;
  }
  const Str language = styles.get(text::lang);
  const auto* found = std::ranges::find(pointers, language.view(), &Pointers::language);
  const Pointers& words = found != pointers.end() ? *found : pointers.front();
  const bool has_more = !term.mentions.empty() || !term.subterms.empty();
  const Content usual = Content(emph::element, index.span())
                            .with(emph::body, Content::text(has_more ? words.see_also : words.see));
  return index.get(has_more ? index_list::see_also : index_list::see, styles).value_or(usual) +
         Content(space::element) + joined(term.see, "; ");
}

Content show_index(Engine& engine, const Content& index, const StyleChain& styles) {
  const Span span = index.span();
  const Content parbreak(parbreak::element);
  std::vector<Content> parts{parbreak};
  const auto add_item = [&](const Term& term, Positive level) {
    Content item = Content(index_item::element, span, 4)
                       .with(index_item::level, level)
                       .with(index_item::term, term.wording)
                       .with(index_item::pages, list_pages(engine, term.mentions, styles, span))
                       .with(index_item::see, cross_reference(term, index, styles)) +
                   parbreak;
    // A term does not end a column without its first subentry.
    if (!term.subterms.empty() && styles.get(targets::current) == targets::paged) {
      const Spacing leading = Rel(styles.get(par::leading));
      item = block::of(item)
                 .with(block::sticky, true)
                 .with(block::above, leading)
                 .with(block::below, leading);
    }
    parts.push_back(std::move(item));
  };

  const Locale locale = text::locale(styles);
  std::optional<std::string> letter;
  for (const Term& term : gather_terms(engine, locale)) {
    const std::string initial = engine.library().service<Collation>().initial(*term.sort, locale);
    if (std::exchange(letter, initial) != initial) {
      parts.push_back(Content(index_group::element, span).with(index_group::letter, initial));
      parts.push_back(parbreak);
    }
    add_item(term, 1);
    for (const Term& subterm : term.subterms) {
      add_item(subterm, 2);
    }
  }
  return Content::sequence(parts);
}

Styles index_styles(const Content& /*index*/, const StyleChain& /*styles*/) {
  return Styles(par::justify, false).set(par::hanging_indent, Em(2));
}

Styles item_styles(const Content& item, const StyleChain& styles) {
  const Length indent = Em(static_cast<double>(item.get(index_item::level) - 1));
  return Styles(par::spacing, styles.get(par::leading))
      .set(par::first_line_indent, Dict::of({{"amount", indent}, {"all", true}}));
}

Content show_item(Engine& /*engine*/, const Content& item, const StyleChain& styles) {
  std::vector<Content> parts = item.get(index_item::pages);
  parts.insert(parts.begin(), item.get(index_item::term));
  if (const std::optional<Content> see = item.get(index_item::see)) {
    parts.push_back(*see);
  }
  // Only pages show the indent.
  const bool needs_dash =
      item.get(index_item::level) > 1 && styles.get(targets::current) != targets::paged;
  return needs_dash ? Content::text("\u2013 ") + joined(parts, ", ") : joined(parts, ", ");
}

Content show_group(Engine& /*engine*/, const Content& group, const StyleChain& styles) {
  return styles.get(targets::current) != targets::paged
             ? Content()
             : Content(v::element, group.span(), 2)
                   .with(v::amount, Rel(styles.get(par::spacing)))
                   .with(v::weak, true);
}

Content show_page(Engine& /*engine*/, const Content& page, const StyleChain& styles) {
  const Content body = page.get(index_page::body);
  return page.get(index_page::is_main, styles)
             ? Content(strong::element, page.span()).with(strong::body, body)
             : body;
}

Content show_entry(Engine& engine, const Content& entry, const StyleChain& styles) {
  const std::optional<Content> subentry = entry.get(index_entry::subentry, styles);
  const std::optional<OneOrMany<Str>> sort = entry.get(index_entry::sort, styles);
  if (const std::size_t levels = subentry ? 2 : 1; sort && sort->size() > levels) {
    throw Error(concat("`sort` has ", sort->size(), " keys, but the entry has only ",
                       subentry ? "a term and a subentry" : "a term"));
  }
  for (const auto& wording : {std::optional(entry.get(index_entry::term)), subentry}) {
    if (wording && wording->plain_text(engine.library()).empty()) {
      throw Error("an index entry needs text, by which it is merged with its equals");
    }
  }
  if (entry.get(index_entry::is_main, styles) && entry.get(index_entry::see, styles)) {
    throw Error("an entry with `see` lists no page, so it cannot be the main one");
  }
  return {};
}

void declare(Registry& registry) {
  registry.module("quoin", "What Quoin adds to Typst's library.");
  registry.element(index_list::element, "The document's index entries, sorted and merged.")
      .settable(index_list::see, {},
                "The word before a cross-reference; `auto` follows the language.")
      .settable(index_list::see_also, {}, "Likewise, for a term that also has pages or subentries.")
      .locatable()
      .show_set(index_styles)
      .show(targets::any, show_index);
  registry.element(index_entry::element, "Marks a place for the index. It shows nothing.")
      .required(index_entry::term, "What to list the place under.")
      .positional(index_entry::subentry, {}, "A narrower term below that.")
      .settable(index_entry::sort, {}, "The text to sort the last term by, or one for each term.")
      .settable(index_entry::is_main, false, "Whether this is where the term is mainly treated.")
      .settable(index_entry::see, {}, "Another term to point to, in place of a page.")
      .locatable()
      .show(targets::any, show_entry);
  registry.element(index_group::element, "Stands before the index's terms of one letter.")
      .required(index_group::letter, "The letter; empty for terms that start with none.")
      .show(targets::any, show_group);
  registry.element(index_item::element, "One term of the index, with its pages.")
      .required(index_item::level, "1 for a term, 2 for a subentry.")
      .required(index_item::term, "Its wording.")
      .required(index_item::pages, "An array of `quoin.index.page`.")
      .required(index_item::see, "Its cross-references with the word before them, or `none`.")
      .show_set(item_styles)
      .show(targets::any, show_item);
  registry.element(index_page::element, "A page or a range of pages in the index.")
      .settable(index_page::is_main, false, "Whether the term is mainly treated there.")
      .required(index_page::body, "The linked number or numbers.")
      .show(targets::any, show_page);
  registry.service<Collation>("icu", make_collation);
}

} // namespace
} // namespace quoin::plugins

QUOIN_PLUGIN(quoin::plugins::declare);
