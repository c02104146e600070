#include "works.h"

#include "assignment.h"
#include "markup.h"

#include <quoin/library/layout.h>
#include <quoin/support/spelling.h>

#include <map>
#include <quoin/support/switches.h>

namespace quoin::plugins {
namespace {

using Citation = std::variant<Content, Error>;

Error unknown_key(const Content& cite, const char* subject, const std::vector<std::string>& keys) {
  const Label key = cite.get(cite::key);
  return suggest(Error(cite.span(), concat(subject, " with the key `", key.name(), '`')),
                 key.name(), keys);
}

/// Writes one bibliography, and the citations that belong to it.
class ListingBuilder {
public:
  ListingBuilder(Engine& engine, const Content& bibliography)
      : engine_(engine), bibliography_(bibliography),
        database_(bibliography.get(bibliography_fields::works).database),
        style_(bibliography.get(bibliography_fields::style)), work_of_(database_->size()) {}

  /// What the run shows goes to `shown`, at the latest in `build`.
  void add_citation(const CiteRun& run, Citation& shown) {
    const Content& first = run.cites.front();
    csl::Citation citation{
        {},
        setup_for(first.get(cite_fields::style).value_or(style_), first.get(cite_fields::locale))};
    citation.note = note_number(run.group, *citation.setup.style);
    for (const Content& cite : run.cites) {
      const std::optional<std::size_t> found = database_->find(cite.get(cite::key));
      if (!found) {
        shown = unknown_key(cite, "the bibliography whose target this is has no work",
                            database_->keys());
        return;
      }
      const std::size_t work = work_at(*found);
      citation.cites.push_back({work, cite.get(cite_fields::form), supplement_number(cite)});
      if (!places_[work].first_citation) {
        places_[work].first_citation = run.group.location();
      }
    }
    runs_.emplace_back(&run, &shown);
    citations_.push_back(std::move(citation));
  }

  /// `taken` counts the numbers that its group has used, and then its own too.
  Listing build(std::size_t& taken) && {
    const csl::Setup setup = setup_for(style_, bibliography_.get(bibliography_fields::locale));
    if (!setup.style->bibliography) {
      throw Error(bibliography_.span(),
                  concat("the style \"", setup.style->title, "\" has no layout for a bibliography"))
          .hint("it can still be the style of citations: `set cite(style: ..)`");
    }
    for (std::size_t index = 0;
         bibliography_.get(bibliography_fields::full) && index < database_->size(); ++index) {
      work_at(index);
    }
    const csl::Processed processed = csl::process(items_, citations_, setup, taken);
    for (std::size_t index = 0; index < runs_.size(); ++index) {
      *runs_[index].second = show_citation(index, processed.citations[index]);
    }
    Listing listing{.hanging_indent = setup.style->bibliography->hanging_indent};
    for (const csl::Reference& reference : processed.references) {
      listing.entries.push_back(show_reference(reference));
    }
    constexpr Id number("citation-number");
    if (setup.style->citation.uses(number) || setup.style->bibliography->uses(number)) {
      taken += items_.size();
    }
    return listing;
  }

private:
  struct LoadedSetup {
    SharedStyle style;
    csl::Language language;
    std::map<std::string_view, csl::Language> other_languages;
  };

  csl::Setup setup_for(const StyleChoice& choice, const Locale& locale) {
    const Hash key = hash_all(choice, locale);
    auto found = setups_.find(key);
    if (found == setups_.end()) {
      const SharedStyle style = choice.load(engine_);
      found = setups_
                  .emplace(key, LoadedSetup{style, load_language(engine_, *style, locale),
                                            load_other_languages(engine_, *style)})
                  .first;
    }
    return {found->second.style.get(), &found->second.language, &found->second.other_languages};
  }

  /// Works are numbered as they are first met.
  std::size_t work_at(std::size_t database_index) {
    std::optional<std::size_t>& work = work_of_[database_index];
    if (!work) {
      work = items_.size();
      items_.push_back(&database_->item(database_index));
      for (const csl::Remark& remark : items_.back()->remarks) {
        engine_.warn(bibliography_.span(),
                     concat("in the work `", database_->key(database_index), "`, ", remark.message),
                     {remark.hint});
      }
      places_.push_back({bibliography_.location()->variant(database_index + 1)});
    }
    return *work;
  }

  /// Asking costs layout passes, so it is left to the few styles that need it.
  std::size_t note_number(const Content& group, const csl::Style& style) const {
    if (!style.citation.uses(Id("first-reference-note-number")) &&
        !style.citation.uses(Id("near-note"))) {
      return 0;
    }
    const Numbers notes = Counter::of(footnote::element).at(engine_, *group.location());
    return (notes.empty() ? 0 : notes.front()) + (style.uses_notes ? 1 : 0);
  }

  /// The same for equal supplements, whose hashes differ by their spans.
  std::optional<Hash> supplement_number(const Content& cite) const {
    const std::optional<Content> supplement = cite.get(cite::supplement);
    return supplement ? std::optional(hash_bytes(repr(*supplement, engine_.library())))
                      : std::nullopt;
  }

  Content show_citation(std::size_t index, const csl::Text& text) const {
    const csl::Citation& citation = citations_[index];
    const auto& [group, children, owner] = *runs_[index].first;
    std::vector<CiteTarget> targets;
    targets.reserve(children.size());
    for (std::size_t cite = 0; cite < children.size(); ++cite) {
      targets.push_back({places_[citation.cites[cite].work].entry,
                         children[cite].get(cite::supplement).value_or(Content())});
    }
    const Content shown = to_markup(engine_, text, group.span(), targets);
    const bool is_normal = std::ranges::all_of(citation.cites, [](const csl::Cite& cite) {
      return cite.form.value_or(csl::CiteForm::Normal) == csl::CiteForm::Normal;
    });
    return is_normal && citation.setup.style->uses_notes && !text.empty()
               ? Content(footnote::element, group.span()).with(footnote::body, shown)
               : shown;
  }

  Listing::Entry show_reference(csl::Reference reference) const {
    const Places& places = places_[reference.work];
    const Span span = bibliography_.span();
    csl::Text label = std::move(reference.label);
    std::erase_if(label, [](const csl::Run& run) { return run.is_marker(); });
    std::ranges::move(take_margin(reference.body), std::back_inserter(label));
    Listing::Entry entry{places.entry, std::nullopt, to_markup(engine_, reference.body, span)};
    if (!label.empty()) {
      const Content shown = to_markup(engine_, label, span);
      entry.label =
          places.first_citation ? citation_link::of(*places.first_citation, shown, true) : shown;
    }
    return entry;
  }

  struct Places {
    Location entry;
    std::optional<Location> first_citation;
  };

  Engine& engine_;
  const Content& bibliography_;
  Ref<const Database> database_;
  StyleChoice style_;
  std::map<Hash, LoadedSetup> setups_;
  /// By the index in the database.
  std::vector<std::optional<std::size_t>> work_of_;
  /// By work.
  std::vector<const csl::Item*> items_;
  std::vector<Places> places_;
  /// By citation.
  std::vector<std::pair<const CiteRun*, Citation*>> runs_;
  std::vector<csl::Citation> citations_;
};

/// A group shows its runs in order, or else the first error among them.
void add_to_group(Works& works, const CiteRun& run, const Citation& shown) {
  const bool is_first = works.citations.find(run.group.location()->hash()) == nullptr;
  Citation& all = works.citations[run.group.location()->hash()];
  Content* before = std::get_if<Content>(&all);
  if (before != nullptr && (is_first || std::holds_alternative<Error>(shown))) {
    all = shown;
  } else if (before != nullptr) {
    *before +=
        run.cites.front().has(cite_fields::follows_space) ? Content(space::element) : Content();
    *before += std::get<Content>(shown);
  }
}

Works build_works(Engine& engine, std::span<const Content> bibliographies) {
  const std::vector<CiteRun> runs = assign_cites(engine, bibliographies);
  std::vector<Citation> shown(runs.size());
  std::map<Hash, std::size_t> taken_by_group;
  Works works;
  for (std::size_t index = 0; index < bibliographies.size(); ++index) {
    const Content& bibliography = bibliographies[index];
    const auto group = bibliography.get(bibliography_fields::group);
    const Hash location = bibliography.location()->hash();
    works.listings[location] = at(bibliography.span(), [&] {
      ListingBuilder builder(engine, bibliography);
      for (std::size_t run = 0; run < runs.size(); ++run) {
        if (runs[run].bibliography == index) {
          builder.add_citation(runs[run], shown[run]);
        }
      }
      return std::move(builder).build(
          taken_by_group[group && !*group ? location : to_value(group).hash()]);
    });
  }
  for (std::size_t run = 0; run < runs.size(); ++run) {
    if (!runs[run].bibliography) {
      shown[run] = unknown_key(
          runs[run].cites.front(),
          bibliographies.size() > 1 ? "no bibliography has a work" : "the bibliography has no work",
          bibliographies.front().get(bibliography_fields::works).database->keys());
    }
    add_to_group(works, runs[run], shown[run]);
  }
  return works;
}

} // namespace

std::shared_ptr<const Works> Works::of(Engine& engine) {
  static constexpr Id computation("bibliography.works");
  using Outcome = std::variant<std::shared_ptr<const Works>, Error>;
  // A failure is remembered too, since every citation asks.
  const auto outcome = engine.memoize<Outcome>(computation.hash(), [&]() -> Outcome {
    const Array found = engine.query(Selector(bibliography::element));
    if (found.empty()) {
      return Error("the document has no bibliography to cite from")
          .hint("add one, as in `#bibliography(\"works.bib\")`");
    }
    if (found.size() > 1 && !switches::several_bibliographies.is_on(engine)) {
      return Error(found[1].as<Content>().span(),
                   "a document of this edition can have only one bibliography")
          .hint("it can take several files: `#bibliography((\"a.bib\", \"b.bib\"))`");
    }
    try {
      return std::make_shared<const Works>(build_works(engine, cast<std::vector<Content>>(found)));
    } catch (const Error& error) {
      engine.check_budget();
      return error;
    }
  });
  if (const Error* error = std::get_if<Error>(&outcome)) {
    throw *error;
  }
  return std::get<0>(outcome);
}

} // namespace quoin::plugins
