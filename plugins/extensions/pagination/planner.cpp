// Total fit for pages, after Plass ("Optimal Pagination Techniques", 1981), but on the real galley
// and not on a model of it, so floats, footnotes and tables behave as they will in the end.
//
// The search goes page by page. From each way that is still open it tries the full page, those that
// are a little too full, so that their spacing must shrink, and then shorter and shorter ones. Ways
// that reach the same content are merged, and only the cheapest few go on. The greedy way is the
// one to beat, so the result is never worse than that.

#include "planner.h"

namespace quoin::plugins {
namespace {

/// How many ways go on from each page.
constexpr std::size_t beam_width = 5;
// Each of these costs as much as that much unused height at the foot of a column.
constexpr Em page_cost(3);
constexpr Em stray_cost(4);
/// How much too full a page is tried.
constexpr Em largest_excess(3);
/// How much dearer than the cheapest a way may be, in the hope of a better page later.
constexpr Em patience(6);

constexpr int most_shorter_pages = 10;
constexpr Abs nudge = Abs::pt(0.01);

class Planner {
public:
  explicit Planner(Abs font_size) : font_size_(font_size) {}

  std::vector<Abs> plan(const Galley& galley) {
    const std::unique_ptr<Galley> greedy = galley.clone();
    do {
      best_cost_ += demerits(greedy->try_page({}));
    } while (!greedy->is_exhausted());

    std::vector<Way> open;
    open.push_back({galley.clone()});
    while (!open.empty()) {
      for (const Way& way : open) {
        if (!extend(way)) {
          break;
        }
      }
      open = take_cheapest();
    }

    std::vector<Abs> reserves;
    for (std::size_t choice = best_choice_; choice != 0; choice = choices_[choice].previous) {
      reserves.push_back(choices_[choice].reserve);
    }
    std::ranges::reverse(reserves);
    return reserves;
  }

private:
  /// The reserve of one page. Index 0 stands for the start.
  struct Choice {
    Abs reserve;
    std::size_t previous = 0;
  };
  struct Way {
    std::unique_ptr<Galley> galley;
    double cost = 0;
    std::size_t choice = 0;
    Hash state = 0;
  };

  static double square(Abs length) { return length.to_pt() * length.to_pt(); }
  double cost_of(Em slack) const { return square(slack.at(font_size_)); }
  double demerits(const Galley::Fit& fit) const {
    return cost_of(page_cost) + fit.unevenness +
           cost_of(stray_cost) * static_cast<double>(fit.strays);
  }
  bool is_hopeless(double cost) const {
    return !(cost < best_cost_) || cost > cheapest_next_ + cost_of(patience);
  }

  /// Tries the pages that can follow. False if other ways would be too costly to try here.
  bool extend(const Way& from) {
    if (is_hopeless(from.cost + cost_of(page_cost))) {
      return false;
    }
    const auto [full, is_last] = try_page(from, {});
    if (full.has_long_block || is_last) {
      return !full.has_long_block;
    }

    // A block that fills whatever it gets would otherwise give endless alternatives.
    const auto after = [this](Abs reserve, const Galley::Fit& fit) {
      return (fit.least_slack + nudge).max(reserve + (font_size_ / 2).max(Abs::pt(1)));
    };
    for (Abs reserve = -largest_excess.at(font_size_); reserve < Abs();) {
      const Galley::Fit fit = try_page(from, reserve).first;
      reserve = fit.has_long_block ? Abs() : after(reserve, fit);
    }
    Abs reserve = full.least_slack.max({}) + nudge;
    for (int tried = 0; tried < most_shorter_pages &&
                        !is_hopeless(from.cost + cost_of(page_cost) + square(reserve));
         ++tried) {
      reserve = after(reserve, try_page(from, reserve).first);
    }
    return true;
  }

  /// Also tells whether the page is the last.
  std::pair<Galley::Fit, bool> try_page(const Way& from, Abs reserve) {
    Way way{from.galley->clone()};
    const Galley::Fit fit = way.galley->try_page(reserve);
    const bool is_last = way.galley->is_exhausted();
    way.cost = from.cost + demerits(fit);
    way.choice = choices_.size();
    if (is_last ? way.cost < best_cost_ : !is_hopeless(way.cost)) {
      choices_.push_back({reserve, from.choice});
      if (is_last) {
        best_cost_ = way.cost;
        best_choice_ = way.choice;
      } else {
        offer(std::move(way));
      }
    }
    return {fit, is_last};
  }

  void offer(Way way) {
    cheapest_next_ = std::min(cheapest_next_, way.cost);
    way.state = way.galley->state();
    const auto same = std::ranges::find(next_, way.state, &Way::state);
    if (same == next_.end()) {
      next_.push_back(std::move(way));
    } else if (way.cost < same->cost) {
      *same = std::move(way);
    }
  }

  std::vector<Way> take_cheapest() {
    std::erase_if(next_, [this](const Way& way) { return is_hopeless(way.cost); });
    std::ranges::stable_sort(next_, {}, &Way::cost);
    next_.resize(std::min(next_.size(), beam_width));
    cheapest_next_ = std::numeric_limits<double>::infinity();
    return std::exchange(next_, {});
  }

  Abs font_size_;
  std::vector<Choice> choices_{Choice()};
  /// The ways to the end of the page that is being tried.
  std::vector<Way> next_;
  double cheapest_next_ = std::numeric_limits<double>::infinity();
  /// Of the best way to the end so far. The greedy one needs no choices.
  double best_cost_ = 0;
  std::size_t best_choice_ = 0;
};

} // namespace

std::vector<Abs> plan_reserves(const Galley& galley, Abs font_size) {
  return Planner(font_size).plan(galley);
}

} // namespace quoin::plugins
