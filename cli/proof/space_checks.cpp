#include "cli/proof/checks.h"

namespace quoin::cli {
namespace {

using Form = Imprint::Form;

/// Punctuation hangs into the margin, accents rise above the first line and descenders fall below
/// the last, by up to about this much of the font size.
constexpr double usual_overhang = 0.75;
constexpr Abs least_overflow = Abs::pt(2);

Rect joined(const Rect& first, const Rect& second) {
  return {min(first.min, second.min), max(first.max, second.max)};
}

Abs reach_past(const Rect& area, const Rect& bounds) {
  const Size past = max(bounds.min - area.min, area.max - bounds.max);
  return past.x.max(past.y);
}

double surface_of(Size size) {
  return std::max(size.x.to_pt(), 0.0) * std::max(size.y.to_pt(), 0.0);
}

Rect common_part(const Rect& first, const Rect& second) {
  return {max(first.min, second.min), min(first.max, second.max)};
}

/// The part of the smaller one that the other covers.
double covered_share(const Rect& first, const Rect& second) {
  const double smaller = std::min(surface_of(first.size()), surface_of(second.size()));
  return smaller > 0 ? surface_of(common_part(first, second).size()) / smaller : 0;
}

bool is_flowing(const Imprint& imprint) { return imprint.is_in_body && !imprint.is_deliberate; }

Abs allowance(const Imprint& imprint) {
  return imprint.form == Form::Text
             ? (imprint.item->text()->look().size * (imprint.equation != 0 ? 1 : usual_overhang))
                   .max(least_overflow)
             : least_overflow;
}

/// The glyphs of a text, or else its whole area.
std::vector<Rect> inks_of(const Imprint& imprint) {
  if (imprint.form != Form::Text) {
    return {imprint.area};
  }
  std::vector<Rect> inks;
  std::ranges::transform(glyphs_of(imprint), std::back_inserter(inks), &InkedGlyph::ink);
  return inks;
}

/// Kerned letters, logos and tight lines share a little of their boxes without touching.
bool prints_over(const Imprint& first, const Imprint& second) {
  const bool has_number = first.is_equation_number != second.is_equation_number;
  const bool are_floats =
      first.is_in_float && second.is_in_float && first.insertion != second.insertion;
  if (first.form == Form::Shape || second.form == Form::Shape) {
    return are_floats && covered_share(first.area, second.area) > 0.1;
  }
  if (first.equation != 0 && first.equation == second.equation && !has_number) {
    return false;
  }
  const double telling_share = has_number ? 0.1 : 0.35;
  const std::vector<Rect> others = inks_of(second);
  const std::vector<Rect> own = inks_of(first);
  std::ptrdiff_t count = 0;
  for (const Rect& ink : own) {
    count += std::ranges::count_if(
        others, [&](const Rect& other) { return covered_share(ink, other) > telling_share; });
  }
  return count >= (has_number || (first.form == Form::Image && second.form == Form::Image) ? 1 : 2);
}

std::string overprint_hint(const Imprint& first, const Imprint& second) {
  if (first.is_equation_number != second.is_equation_number && first.equation == second.equation) {
    return mend_hint(mends::equation_numbers);
  }
  if (first.is_in_float != second.is_in_float ||
      (first.is_in_float && first.insertion != second.insertion)) {
    return "give it more room; if a float across all columns took that, " +
           mend_hint(mends::floats);
  }
  return "one of them is too large for its column, cell or box";
}

} // namespace

void check_margins(const SurveyedPage& page, std::size_t index, Findings& findings) {
  /// Neighbours that overflow together, such as the cells of a table, are one finding.
  struct Overflow {
    const Imprint* worst;
    Rect area;
  };
  constexpr Abs nearby = Abs::pt(24);
  std::vector<Overflow> overflows;
  for (const Imprint& imprint : page.imprints) {
    const Abs past = reach_past(imprint.area, page.body);
    if (!is_flowing(imprint) || imprint.form == Form::Shape || past <= allowance(imprint)) {
      continue;
    }
    if (overflows.empty() || common_part(imprint.area, overflows.back().area).size().y < -nearby) {
      overflows.push_back({&imprint, imprint.area});
    }
    Overflow& last = overflows.back();
    last = {past > reach_past(last.worst->area, page.body) ? &imprint : last.worst,
            joined(last.area, imprint.area)};
  }
  for (const auto& [worst, area] : overflows) {
    const bool is_off_paper = reach_past(area, {{}, page.size}) > least_overflow;
    findings.add({index, area}, worst->span,
                 is_off_paper ? name_of(*worst) + " runs off the paper"
                              : concat(name_of(*worst), " reaches ",
                                       std::lround(reach_past(area, page.body).to_pt()),
                                       "pt past the margin"),
                 worst->is_in_inline_equation
                     ? "if the formula has commas, " + mend_hint(mends::long_formulas)
                     : "make it smaller, or let it break");
  }
}

void check_overprints(const SurveyedPage& page, std::size_t index, Findings& findings) {
  std::vector<const Imprint*> by_top;
  for (const Imprint& imprint : page.imprints) {
    if (is_flowing(imprint) && (imprint.form != Form::Shape || imprint.is_in_float)) {
      by_top.push_back(&imprint);
    }
  }
  std::ranges::stable_sort(by_top, {},
                           [](const Imprint* imprint) { return imprint->area.min.y.raw(); });
  constexpr Point nearby{Abs::pt(24), Abs::pt(24)};
  std::optional<Rect> reported;
  for (auto upper = by_top.begin(); upper != by_top.end(); ++upper) {
    for (auto lower = upper + 1;
         lower != by_top.end() && (*lower)->area.min.y < (*upper)->area.max.y; ++lower) {
      const auto [first, second] = std::minmax(*upper, *lower);
      if (covered_share(first->area, second->area) == 0 || !prints_over(*first, *second)) {
        continue;
      }
      const Rect area = common_part(first->area, second->area);
      const bool is_known =
          reported && covered_share({area.min - nearby, area.max + nearby}, *reported) > 0;
      reported = is_known ? joined(*reported, area) : area;
      if (!is_known) {
        findings.add({index, area}, second->span,
                     concat(name_of(*second), " is printed over ", name_of(*first)),
                     overprint_hint(*first, *second));
      }
    }
  }
}

} // namespace quoin::cli
