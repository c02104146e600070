// A whole document: the works are sorted and numbered, then told apart, and then each citation is
// written with what those before it have cited.

#include "csl/processor.h"

#include "csl/disambiguation.h"
#include "csl/numbers.h"
#include "csl/sorting.h"

#include <map>

namespace quoin::csl {
namespace {

class Processor {
public:
  Processor(std::span<const Item* const> items, const Setup& setup, std::size_t taken)
      : setup_(setup), layout_(*setup.style->bibliography), histories_(items.size()) {
    for (const Item* item : items) {
      works_.push_back({item, concat(taken + works_.size() + 1)});
    }
    order_ = sorted_order(setup, layout_, works_);
    if (layout_.sort.empty() || !layout_.sort.front().uses_citation_number) {
      for (std::size_t rank = 0; rank < order_.size(); ++rank) {
        works_[order_[rank]].number = concat(taken + rank + 1);
      }
    }
  }

  /// Where citations show labels such as "Knu84", a numbered bibliography must show them too.
  void adopt_labels(const Citation& citation) {
    const CitationLayout& layout = citation.setup.style->citation;
    if (layout.uses(Id("citation-label")) && !layout.uses(Id("citation-number"))) {
      for (const Cite& cite : citation.cites) {
        histories_[cite.work].label =
            citation_label(*works_[cite.work].item) +
            year_suffix_letters(distinctions(citation.setup)[cite.work].year_suffix);
      }
    }
  }

  Text write(const Citation& citation) {
    Citation shown{{}, citation.setup, citation.note};
    std::vector<Subject> subjects;
    std::vector<std::uint32_t> indices;
    for (std::uint32_t index = 0; index < citation.cites.size(); ++index) {
      if (const Cite& cite = citation.cites[index]; cite.form) {
        subjects.push_back(works_[cite.work]);
        subjects.back().distinction = distinctions(citation.setup)[cite.work];
        indices.push_back(index);
      }
    }
    const std::vector<std::size_t> order =
        sorted_order(citation.setup, citation.setup.style->citation, subjects);
    std::vector<Subject> placed;
    for (const std::size_t index : order) {
      shown.cites.push_back(citation.cites[indices[index]]);
      placed.push_back(std::move(subjects[index]));
      place(placed.back(), shown.cites.back(), citation.note);
    }
    if (shown.cites.size() > 1) {
      previous_.reset();
    }
    Text runs = write_citation(shown, std::move(placed), setup_);
    for (Run& run : runs) {
      run.cite = run.cite ? std::optional(indices[order[*run.cite]]) : std::nullopt;
    }
    return runs;
  }

  std::vector<Reference> write_bibliography() {
    std::vector<Reference> references;
    std::vector<std::string> authors;
    for (const std::size_t work : order_) {
      Subject subject = works_[work];
      const Distinction& distinction = distinctions(setup_)[work];
      subject.distinction = {.is_ambiguous = distinction.is_ambiguous,
                             .year_suffix = distinction.year_suffix};
      subject.number = histories_[work].label.value_or(subject.number);
      subject.previous_authors = authors;
      Rendering rendering = Renderer(setup_, layout_, subject).render();
      authors = std::move(rendering.author_names);
      references.push_back(finish_reference(work, std::move(rendering)));
    }
    return references;
  }

private:
  struct History {
    /// The notes of its first and its latest cite, once it has been cited.
    std::optional<std::size_t> first_note;
    std::size_t last_note = 0;
    std::optional<std::string> label;
  };

  /// For each work.
  const std::vector<Distinction>& distinctions(const Setup& setup) {
    std::vector<Distinction>& known = distinctions_[setup.style];
    if (known.empty()) {
      std::vector<Subject> sorted;
      sorted.reserve(order_.size());
      for (const std::size_t work : order_) {
        sorted.push_back(works_[work]);
      }
      disambiguate(setup, sorted);
      known.resize(works_.size());
      for (std::size_t rank = 0; rank < order_.size(); ++rank) {
        known[order_[rank]] = std::move(sorted[rank].distinction);
      }
    }
    return known;
  }

  /// Relates a cite to those before it.
  void place(Subject& subject, const Cite& cite, std::size_t note) {
    History& history = histories_[cite.work];
    const bool is_same = previous_ && previous_->work == cite.work;
    subject.has_locator = cite.supplement.has_value();
    subject.position = !history.first_note                                   ? Position::First
                       : is_same && previous_->supplement == cite.supplement ? Position::Ibid
                       : is_same && cite.supplement ? Position::IbidWithLocator
                                                    : Position::Subsequent;
    subject.first_note = history.first_note.value_or(0);
    subject.is_near_note = history.last_note > 0 &&
                           note - history.last_note <= setup_.style->citation.near_note_distance;
    history.first_note = history.first_note.value_or(note);
    history.last_note = note;
    previous_ = cite;
  }

  Reference finish_reference(std::size_t work, Rendering rendering) const {
    const Layout::ForLanguages* variant = layout_.variant_for(*works_[work].item);
    const Decoration& decoration = variant != nullptr ? variant->decoration : layout_.decoration;
    const Format format = decoration.format.applied_to({});
    const auto label_end =
        rendering.runs.begin() +
        static_cast<std::ptrdiff_t>(layout_.has_labels ? rendering.first_field_end : 0);
    Text label(rendering.runs.begin(), label_end);
    Text body(label_end, rendering.runs.end());
    Text& first = label.empty() ? body : label;
    first.insert(first.begin(), {Run::Kind::Prefix, std::string(decoration.prefix), format});
    // After a block, the suffix would stand on a line of its own.
    const auto last = std::ranges::find_if(
        body.rbegin(), body.rend(), [](const Run& run) { return run.kind != Run::Kind::Close; });
    body.insert(last.base(), {Run::Kind::Joint, std::string(decoration.suffix), format});
    const bool in_quote = setup_.language->punctuation_in_quote();
    return {work, settle_punctuation(std::move(label), in_quote),
            settle_punctuation(std::move(body), in_quote)};
  }

  const Setup& setup_;
  const BibliographyLayout& layout_;
  std::vector<Subject> works_;
  /// The works in the order of the bibliography.
  std::vector<std::size_t> order_;
  std::vector<History> histories_;
  std::map<const Style*, std::vector<Distinction>> distinctions_;
  /// The cite that "ibid." would stand for.
  std::optional<Cite> previous_;
};

} // namespace

Processed process(std::span<const Item* const> works, std::span<const Citation> citations,
                  const Setup& setup, std::size_t taken) {
  Processor processor(works, setup, taken);
  Processed processed;
  for (const Citation& citation : citations) {
    processor.adopt_labels(citation);
    processed.citations.push_back(processor.write(citation));
  }
  processed.references = processor.write_bibliography();
  return processed;
}

} // namespace quoin::csl
