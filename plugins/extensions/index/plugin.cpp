// `quoin.index`: its elements and how they look.

#include "collation.h"
#include "continuation.h"
#include "pages.h"

#include <quoin/library/layout.h>
#include <quoin/library/text.h>
#include <quoin/support/switches.h>

namespace quoin::plugins {
namespace {

struct Pointers {
  std::string_view language;
  const char* see;
  const char* see_also;
  const char* continued;
};

/// The first serves the languages that are not here.
constexpr auto pointers = std::to_array<Pointers>({
    {"en", "see", "see also", "continued"},
    {"ar", "انظر", "انظر أيضًا", "تابع"},
    {"ca", "vegeu", "vegeu també", "continuació"},
    {"cs", "viz", "viz též", "pokračování"},
    {"da", "se", "se også", "fortsat"},
    {"de", "siehe", "siehe auch", "Fortsetzung"},
    {"el", "βλ.", "βλ. επίσης", "συνέχεια"},
    {"es", "véase", "véase también", "continuación"},
    {"fi", "katso", "katso myös", "jatkuu"},
    {"fr", "voir", "voir aussi", "suite"},
    {"hu", "lásd", "lásd még", "folytatás"},
    {"it", "vedi", "vedi anche", "continua"},
    {"ja", "→", "⇒", "続き"},
    {"nb", "se", "se også", "fortsatt"},
    {"nl", "zie", "zie ook", "vervolg"},
    {"pl", "zob.", "zob. też", "cd."},
    {"pt", "ver", "ver também", "continuação"},
    {"ro", "vezi", "vezi și", "continuare"},
    {"ru", "см.", "см. также", "продолжение"},
    {"sv", "se", "se även", "forts."},
    {"tr", "bkz.", "ayrıca bkz.", "devam"},
    {"uk", "див.", "див. також", "продовження"},
    {"zh", "见", "另见", "续"},
});

const Pointers& pointers_in(const StyleChain& styles) {
  const Str language = styles.get(text::lang);
  const auto* found = std::ranges::find(pointers, language.view(), &Pointers::language);
  return found != pointers.end() ? *found : pointers.front();
}

/// What follows a term that is repeated after a break; nothing if it is not repeated.
std::optional<Content> continuation_note(const Content& index, const StyleChain& styles) {
  const Smart<std::optional<Content>> given = index.get(index_list::continued, styles);
  if (given || !switches::continued_index_heads.is_on(styles)) {
    return given.value_or(std::nullopt);
  }
  return Content(emph::element, index.span())
      .with(emph::body, Content::text(concat('(', pointers_in(styles).continued, ')')));
}

std::optional<Content> cross_reference(const Term& term, const Content& index,
                                       const StyleChain& styles) {
  if (term.see.empty()) {
    return std::nullopt;
  }
  const Pointers& words = pointers_in(styles);
  const bool has_more = !term.mentions.empty() || !term.subterms.empty();
  const Content usual = Content(emph::element, index.span())
                            .with(emph::body, Content::text(has_more ? words.see_also : words.see));
  return index.get(has_more ? index_list::see_also : index_list::see, styles).value_or(usual) +
         Content(space::element) + joined(term.see, "; ");
}

Content item_of(const Content& index, Positive level, const Content& wording,
                std::vector<Content> pages, const std::optional<Content>& see) {
  return Content(index_item::element, index.span(), 4)
             .with(index_item::level, level)
             .with(index_item::term, wording)
             .with(index_item::pages, std::move(pages))
             .with(index_item::see, see) +
         Content(parbreak::element);
}

/// A term with all that is below it.
Content list_term(Engine& engine, const Content& index, const Term& term, Positive level,
                  const StyleChain& styles) {
  Content listed =
      item_of(index, level, term.wording, list_pages(engine, term.mentions, styles, index.span()),
              cross_reference(term, index, styles));
  const bool may_break = !term.subterms.empty() && styles.get(targets::current) == targets::paged;
  if (may_break) {
    // A term does not end a column without its first subentry.
    const Spacing leading = Rel(styles.get(par::leading));
    listed = block::of(listed)
                 .with(block::sticky, true)
                 .with(block::above, leading)
                 .with(block::below, leading);
  }
  for (const Term& subterm : term.subterms) {
    listed += list_term(engine, index, subterm, level + 1, styles);
  }
  const std::optional<Content> note = may_break ? continuation_note(index, styles) : std::nullopt;
  return note ? with_continued_head(
                    listed,
                    item_of(index, level, term.wording + Content(space::element) + *note, {}, {}),
                    styles)
              : listed;
}

Content show_index(Engine& engine, const Content& index, const StyleChain& styles) {
  const Span span = index.span();
  const Content parbreak(parbreak::element);
  std::vector<Content> parts{parbreak};
  const Locale locale = text::locale(styles);
  std::optional<std::string> letter;
  for (const Term& term : gather_terms(engine, locale)) {
    const std::string initial = engine.library().service<Collation>().initial(*term.sort, locale);
    if (std::exchange(letter, initial) != initial) {
      parts.push_back(Content(index_group::element, span).with(index_group::letter, initial));
      parts.push_back(parbreak);
    }
    parts.push_back(list_term(engine, index, term, 1, styles));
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
  Content dashes;
  for (std::int64_t level = 1;
       level < item.get(index_item::level) && styles.get(targets::current) != targets::paged;
       ++level) {
    dashes += Content::text("\u2013 ");
  }
  return dashes + joined(parts, ", ");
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
  const std::vector<Content> wordings = index_entry::wordings(entry, styles);
  const std::optional<OneOrMany<Str>> sort = entry.get(index_entry::sort, styles);
  if (sort && sort->size() > wordings.size()) {
    constexpr std::array levels{"a term", "a term and a subentry", "three levels"};
    throw Error(concat("`sort` has ", sort->size(), " keys, but the entry has only ",
                       levels.at(wordings.size() - 1)));
  }
  for (const Content& wording : wordings) {
    if (wording.plain_text(engine.library()).empty()) {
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
      .settable(index_list::continued, {},
                "What follows a term that is repeated above its subentries after a break; `none` "
                "does not repeat it.")
      .locatable()
      .show_set(index_styles)
      .show(targets::any, show_index);
  registry.element(index_entry::element, "Marks a place for the index. It shows nothing.")
      .required(index_entry::term, "What to list the place under.")
      .positional(index_entry::subentry, {}, "A narrower term below that.")
      .positional(index_entry::subsubentry, {}, "A yet narrower one.")
      .settable(index_entry::sort, {}, "The text to sort the last term by, or one for each term.")
      .settable(index_entry::is_main, false, "Whether this is where the term is mainly treated.")
      .settable(index_entry::see, {}, "Another term to point to, in place of a page.")
      .locatable()
      .show(targets::any, show_entry);
  registry.element(index_group::element, "Stands before the index's terms of one letter.")
      .required(index_group::letter, "The letter; empty for terms that start with none.")
      .show(targets::any, show_group);
  registry.element(index_item::element, "One term of the index, with its pages.")
      .required(index_item::level, "1 for a term, 2 or 3 for a subentry.")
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
