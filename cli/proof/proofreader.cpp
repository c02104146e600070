#include "cli/proof/checks.h"

#include <quoin/library/pdf.h>
#include <quoin/unicode.h>

namespace quoin::cli {

void Findings::add(const Spot& spot, Span span, const std::string& message, std::string hint) {
  found_.push_back(
      {{Severity::Warning, span, concat("page ", spot.page + 1, ": ", message), {std::move(hint)}},
       spot.page,
       spot.area});
}

std::vector<Finding> Findings::finish() && {
  std::ranges::stable_sort(found_, {}, &Finding::page);
  return std::move(found_);
}

std::string mend_hint(const Mend& mend) {
  return concat("`--mend` or `set quoin.mend(", mend.field.name.text, ": true)` mends this");
}

std::string name_of(const Imprint& imprint) {
  constexpr std::size_t most_clusters = 24;
  if (imprint.form != Imprint::Form::Text) {
    return imprint.form == Imprint::Form::Image ? "a picture" : "a shape";
  }
  if (imprint.equation != 0) {
    return imprint.is_equation_number ? "an equation's number" : "a formula";
  }
  const std::string_view text = imprint.item->text()->text();
  std::size_t end = 0;
  for (std::size_t count = 0; count < most_clusters && end < text.size(); ++count) {
    end = next_cluster(text, end);
  }
  return concat("the text \"", text.substr(0, end), end < text.size() ? "…" : "", '"');
}

std::vector<Finding> proofread(Engine& engine, const Document& document) {
  const Survey survey(document);
  Findings findings;
  for (std::size_t index = 0; index < survey.pages.size(); ++index) {
    engine.check_budget();
    for (const auto check :
         {check_margins, check_overprints, check_glyphs, check_word_spaces, check_resolutions}) {
      check(survey.pages[index], index, findings);
    }
  }
  check_notes(survey, findings);
  check_page_numbers(engine, survey, findings);
  check_headings(survey, findings);
  return std::move(findings).finish();
}

void mark_findings(Document& document, std::span<const Finding> findings) {
  constexpr Point margin{Abs::pt(2), Abs::pt(2)};
  constexpr Color red = Color::rgba(0xE0'00'00'FF);
  for (const Finding& finding : findings) {
    Frame& page = document.pages[finding.page].frame;
    // What is off the paper is marked at its edge.
    const Point start = max(min(finding.area.min - margin, page.size() - margin * 2), Point());
    const Point end = min(max(finding.area.max + margin, margin * 2), page.size());
    Frame mark;
    mark.push(start, ShapeItem{{.geometry = Shape::Rectangle{end - start},
                                .fill = red.with_alpha(0.15F),
                                .stroke = FixedStroke{red, Abs::pt(0.75)}}});
    artifact::mark(mark, artifact::Purpose::Other);
    page.push_frame({}, std::move(mark));
  }
}

} // namespace quoin::cli
