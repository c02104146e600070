#pragma once

#include "cli/proof/proofreader.h"
#include "cli/proof/survey.h"

#include <quoin/support/switches.h>

namespace quoin::cli {

/// Collects findings.
class Findings {
public:
  /// The number of the page goes before `message`.
  void add(const Spot& spot, Span span, const std::string& message, std::string hint);
  /// False from the second time on, for a fault that is mended in one place however often it shows.
  bool is_new(Hash fault) { return !std::exchange(is_known_[fault], true); }
  std::vector<Finding> finish() &&;

private:
  std::vector<Finding> found_;
  HashMap<bool> is_known_;
};

/// The hint for a fault that has a mend.
std::string mend_hint(const Mend& mend);
/// A few of its words in quotes, or what else it is.
std::string name_of(const Imprint& imprint);

// space_checks.cpp: what stands where it should not. `index` is the page's, from 0.
void check_margins(const SurveyedPage& page, std::size_t index, Findings& findings);
void check_overprints(const SurveyedPage& page, std::size_t index, Findings& findings);

// print_checks.cpp: what prints badly wherever it stands.
void check_glyphs(const SurveyedPage& page, std::size_t index, Findings& findings);
void check_word_spaces(const SurveyedPage& page, std::size_t index, Findings& findings);
void check_resolutions(const SurveyedPage& page, std::size_t index, Findings& findings);

// break_checks.cpp: what a page break has parted.
void check_notes(const Survey& survey, Findings& findings);
void check_page_numbers(Engine& engine, const Survey& survey, Findings& findings);
void check_headings(const Survey& survey, Findings& findings);

} // namespace quoin::cli
