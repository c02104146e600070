#pragma once

#include "paragraph/paragraph.h"
#include "shaping/shaper.h"

namespace quoin::plugins {

/// What it costs to end a line in a hyphen, and to leave a lone word on the last one.
struct BreakPenalties {
  double hyphen = 0;
  double runt = 0;

  explicit BreakPenalties(const Costs& costs)
      : hyphen(135 * std::max(costs.hyphenation.value_or(Ratio(1)).raw(), 0.0)),
        runt(100 * std::max(costs.runt.value_or(Ratio(1)).raw(), 0.0)) {}
};

/// Replaces what `candidates` holds by one for each opportunity.
void measure_candidates(Shaper& shaper, const Paragraph& paragraph,
                        std::span<const Opportunity> opportunities,
                        std::vector<BreakCandidate>& candidates);

/// Adds up the glyphs of a line one by one. Where more than those makes up its width, or less, the
/// result is `measured`.
double add_up_width(const Paragraph& paragraph, const Opportunity& from, const Opportunity& to,
                    double measured);

} // namespace quoin::plugins
