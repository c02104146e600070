// First fit, and Knuth and Plass's total fit ("Breaking Paragraphs into Lines", 1981).
//
// Total fit keeps the cheapest way to reach each candidate. A line costs the square of one plus its
// badness and penalties, where badness grows with the cube of how far its spaces must give. Where
// lines differ in width, the ways are kept apart by the number of lines behind them.
#include "breaking/line_breaker.h"

namespace quoin::plugins {
namespace {

std::vector<std::uint32_t> fit_first(const LineBreakTask& task) {
  const std::span<const BreakCandidate> candidates = task.candidates;
  std::vector<std::uint32_t> breaks;
  std::uint32_t start = 0;
  const auto fits = [&](std::uint32_t end) {
    const Abs width = task.widths[std::min(breaks.size(), task.widths.size() - 1)];
    return width.fits(Abs::from_raw(candidates[end].before.width - candidates[start].after.width));
  };
  for (std::uint32_t end = 1; end < candidates.size(); ++end) {
    if (end > start + 1 && !fits(end)) {
      start = breaks.emplace_back(end - 1);
    }
    if (candidates[end].is_mandatory || !fits(end)) {
      start = breaks.emplace_back(end);
    }
  }
  return breaks;
}

class TotalFit {
public:
  explicit TotalFit(const LineBreakTask& task)
      : task_(task), layers_(task.widths.size()), half_em_(task.font_size.raw() / 2) {
    layers_.back().ways.reserve(task.candidates.size());
    layers_.front().ways.push_back({.cost = 0});
  }

  std::vector<std::uint32_t> solve() {
    for (std::uint32_t end = 1; end < task_.candidates.size(); ++end) {
      visit(end);
    }
    Way way;
    for (const Layer& layer : layers_) {
      if (layer.first_open < layer.ways.size() && !(layer.ways.back().cost > way.cost)) {
        way = layer.ways.back();
      }
    }
    std::vector<std::uint32_t> breaks;
    for (; way.end != 0; way = layers_[way.previous_layer].ways[way.previous]) {
      breaks.push_back(way.end);
    }
    std::ranges::reverse(breaks);
    return breaks;
  }

private:
  /// A way to break all text before a candidate.
  struct Way {
    double cost = std::numeric_limits<double>::infinity();
    std::uint32_t end = 0;
    std::uint32_t previous = 0;
    std::uint32_t previous_layer = 0;
  };
  /// The ways after which the next line has one of the widths.
  struct Layer {
    std::vector<Way> ways;
    /// No more lines can start at the ways before this one.
    std::size_t first_open = 0;
  };

  static constexpr double overfull_badness = 1'000'000;
  static constexpr double loosest_ratio = 10;
  /// Ways whose costs are this close differ only by rounding: see `wins_tie`.
  static constexpr double tie = 1 + 1e-11;

  /// Goes through the layers backwards, so that no way which ends here is taken for a start.
  void visit(std::uint32_t end) {
    const std::size_t last = layers_.size() - 1;
    Way best;
    for (std::size_t layer = last + 1; layer-- > 0;) {
      find_start(layer, end, best);
      if (task_.candidates[end].is_mandatory) {
        layers_[layer].first_open = layers_[layer].ways.size();
      }
      // The last layer is reached from itself and from the one before it.
      if ((layer < last || last == 0) && best.end == end) {
        layers_[std::min(layer + 1, last)].ways.push_back(std::exchange(best, Way()));
      }
    }
  }

  /// The share of its stretch (above zero) or shrink that a line needs. Past its stretch, each half
  /// em in each gap counts as one more.
  double adjustment_ratio(const LineMeasure& line, double width) const {
    const double slack = width - line.width;
    if (Abs::from_raw(slack).is_near(Abs())) {
      return 0;
    }
    if (slack < 0) {
      return slack / std::max(line.shrink, 0.0);
    }
    const double stretch = std::max(line.stretch, 0.0);
    return slack <= stretch
               ? slack / stretch
               : std::min(loosest_ratio,
                          1 + (slack - stretch) / (std::max(line.gaps, 1.0) * half_em_));
  }

  bool is_overfull(double ratio) const { return ratio < (task_.may_shrink ? -1 : 0); }

  /// Without the penalties that depend on where the line starts.
  double demerits_of(double ratio, const BreakCandidate& to) const {
    const bool may_fall_short = to.is_mandatory && !to.is_justified;
    const double badness = is_overfull(ratio)             ? overfull_badness
                           : ratio < 0 || !may_fall_short ? 100 * std::fabs(ratio * ratio * ratio)
                                                          : 0;
    return 1 + to.penalty + badness;
  }

  double line_cost(double demerits, std::uint32_t start, std::uint32_t end) const {
    const BreakCandidate& to = task_.candidates[end];
    demerits += task_.candidates[start].has_dash && to.has_dash ? task_.double_dash_penalty : 0;
    demerits += to.is_mandatory && start + 1 == end ? task_.runt_penalty : 0;
    return demerits * demerits;
  }

  /// Steps back over a way's last line, and gives that line's cost by its added width.
  double retreat(Way& way) const {
    const Way& previous = layers_[way.previous_layer].ways[way.previous];
    const BreakCandidate& from = task_.candidates[previous.end];
    const BreakCandidate& to = task_.candidates[way.end];
    LineMeasure line = to.before - from.after;
    line.width = task_.added_width(from, to);
    const double ratio = adjustment_ratio(line, task_.widths[way.previous_layer].raw());
    const double cost = line_cost(demerits_of(ratio, to), previous.end, way.end);
    way = previous;
    return cost;
  }

  /// Weighs the lines since two ways parted again. If that decides nothing, the later start wins.
  bool wins_tie(Way later, Way earlier) const {
    constexpr int most_lines = 8;
    double later_cost = 0;
    double earlier_cost = 0;
    for (int line = 0; line < most_lines && task_.added_width; ++line) {
      if (later.end > earlier.end) {
        later_cost += retreat(later);
      } else {
        earlier_cost += retreat(earlier);
      }
      if (later.end == earlier.end) {
        return later_cost <= earlier_cost;
      }
    }
    return true;
  }

  void find_start(std::size_t layer_index, std::uint32_t end, Way& best) {
    Layer& layer = layers_[layer_index];
    const BreakCandidate& to = task_.candidates[end];
    const double width = task_.widths[layer_index].raw();
    // Once a line is too short, those that start later cost at least as much.
    double least_cost = 0;
    for (std::size_t index = layer.first_open;
         index < layer.ways.size() && !(least_cost > best.cost); ++index) {
      const Way& way = layer.ways[index];
      if (way.cost + least_cost > best.cost * tie) {
        continue;
      }
      const double ratio = adjustment_ratio(to.before - task_.candidates[way.end].after, width);
      const double demerits = demerits_of(ratio, to);
      layer.first_open += is_overfull(ratio) && layer.first_open == index ? 1 : 0;
      if (ratio > 0 && !task_.has_negative_widths) {
        least_cost = demerits * demerits;
      }
      const Way tried{way.cost + line_cost(demerits, way.end, end), end,
                      static_cast<std::uint32_t>(index), static_cast<std::uint32_t>(layer_index)};
      if (!(tried.cost > best.cost * tie) &&
          (best.end != end || tried.cost * tie < best.cost || wins_tie(tried, best))) {
        best = tried;
      }
    }
  }

  const LineBreakTask& task_;
  std::vector<Layer> layers_;
  double half_em_;
};

class StandardLineBreaker final : public LineBreaker {
public:
  std::vector<std::uint32_t> choose(const LineBreakTask& task) override {
    return task.optimize ? TotalFit(task).solve() : fit_first(task);
  }
};

} // namespace

std::unique_ptr<LineBreaker> make_line_breaker(const Library& /*library*/) {
  return std::make_unique<StandardLineBreaker>();
}

} // namespace quoin::plugins
