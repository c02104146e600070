#pragma once

#include <quoin/units.h>

#include <cstdint>
#include <functional>
#include <span>
#include <vector>

namespace quoin {

/// How wide a stretch of a paragraph is and how far it can give, in the raw unit of `Abs`.
struct LineMeasure {
  double width = 0;
  double stretch = 0;
  double shrink = 0;
  /// The number of places that take up what is left once all stretch is used.
  double gaps = 0;

  friend LineMeasure operator+(const LineMeasure& a, const LineMeasure& b) {
    return {a.width + b.width, a.stretch + b.stretch, a.shrink + b.shrink, a.gaps + b.gaps};
  }
  friend LineMeasure operator-(const LineMeasure& a, const LineMeasure& b) {
    return {a.width - b.width, a.stretch - b.stretch, a.shrink - b.shrink, a.gaps - b.gaps};
  }
  LineMeasure& operator+=(const LineMeasure& more) { return *this = *this + more; }
  LineMeasure& operator-=(const LineMeasure& less) { return *this = *this - less; }
};

/// A place where a line may end. The line between two of them measures `to.before - from.after`.
struct BreakCandidate {
  /// From the paragraph's start to the end of a line that ends here, with its hyphen.
  LineMeasure before;
  /// From the paragraph's start to the start of the next line.
  LineMeasure after;
  /// What it costs to break here. No penalty is negative.
  double penalty = 0;
  bool is_mandatory = false;
  /// Whether a line that ends here should fill its width, though the break is mandatory.
  bool is_justified = false;
  bool has_dash = false;
};

struct LineBreakTask {
  /// In order. The first stands for the paragraph's start; the last is mandatory.
  std::span<const BreakCandidate> candidates;
  /// The width of each line from the first on. The last one serves all further lines.
  std::span<const Abs> widths;
  Abs font_size;
  /// Whether to weigh the whole paragraph, and not just fill one line after the other.
  bool optimize = false;
  bool may_shrink = false;
  /// Whether a part of a line can be wider than the line, because some widths are negative.
  bool has_negative_widths = false;
  /// For a dash at the end of two lines in a row.
  double double_dash_penalty = 0;
  /// For a lone word before a mandatory break.
  double runt_penalty = 0;
  /// Optional: the width of the line between two candidates, added up from its own start. That
  /// rounds as in Typst, and so decides between ways that cost the same.
  std::function<double(const BreakCandidate& from, const BreakCandidate& to)> added_width;
};

/// The service that chooses where a paragraph's lines end.
class QUOIN_API LineBreaker {
public:
  static constexpr Name service{"quoin.line-breaker/draft.1"};

  virtual ~LineBreaker() = default;
  /// The indices of the candidates that end lines, in order. All mandatory ones are among them.
  virtual std::vector<std::uint32_t> choose(const LineBreakTask& task) = 0;
};

} // namespace quoin
