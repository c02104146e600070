#pragma once

#include <quoin/paint.h>

namespace quoin {

class StyleChain;

enum class LineCap : std::uint8_t { Butt, Round, Square };
constexpr auto choices(LineCap /*cap*/) { return std::array{"butt", "round", "square"}; }

enum class LineJoin : std::uint8_t { Miter, Round, Bevel };
constexpr auto choices(LineJoin /*join*/) { return std::array{"miter", "round", "bevel"}; }

/// A stroke with every property decided, ready to draw.
struct FixedStroke {
  Paint paint;
  Abs thickness = Abs::pt(1);
  LineCap cap = LineCap::Butt;
  LineJoin join = LineJoin::Miter;
  /// Alternating dashes and gaps; empty for a solid line.
  std::vector<Abs> dashes;
  Abs dash_phase;
  double miter_limit = 4;

  Hash hash() const {
    return hash_all(paint, thickness, cap, join, dashes, dash_phase, miter_limit);
  }
  bool operator==(const FixedStroke&) const = default;
};

/// A dash pattern as documents write it: a name, an array or a dictionary.
struct QUOIN_API Dash {
  /// An empty entry is a dot: as long as the line is thick.
  std::vector<std::optional<Length>> lengths;
  Length phase;

  static void describe(Expected& expected);
  static bool accepts(const Value& value);
  static Dash from_value(const Value& value);
  Value to_value() const;
  Hash hash() const { return hash_all(lengths, phase); }
  bool operator==(const Dash&) const = default;
};

/// A stroke as documents write it. What is `auto` comes from an outer stroke or a default.
struct QUOIN_API Stroke {
  static constexpr Type type{Name("stroke"), "stroke"};

  Smart<Paint> paint;
  Smart<Length> thickness;
  Smart<LineCap> cap;
  Smart<LineJoin> join;
  Smart<std::optional<Dash>> dash;
  Smart<double> miter_limit;

  Stroke fold(const Stroke& outer) const;
  /// The same with all font-relative lengths made absolute.
  Stroke resolved(const StyleChain& styles) const;
  /// Takes what is `auto` from `defaults`.
  FixedStroke fixed(const StyleChain& styles, const FixedStroke& defaults = {}) const;

  /// A length, a paint and a dictionary are accepted too.
  static void describe(Expected& expected);
  static bool accepts(const Value& value);
  static Stroke from_value(const Value& value);
  std::optional<Value> field(std::string_view name) const;
  std::string repr(const Library& library) const;
  Hash hash() const { return hash_all(paint, thickness, cap, join, dash, miter_limit); }
  bool operator==(const Stroke&) const = default;
};

} // namespace quoin
