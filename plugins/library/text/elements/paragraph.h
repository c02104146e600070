#pragma once

#include <quoin/library/text.h>

/// The properties of `par` in the form in which this plugin reads them.
namespace quoin::plugins {

struct FirstLineIndent {
  Given<Length> amount;
  /// Whether paragraphs that follow no other paragraph are indented too.
  Given<bool> all;

  static void describe(Expected& expected) { Cast<std::variant<Length, Dict>>::describe(expected); }
  static bool accepts(const Value& value) { return value.is(Kind::Length) || value.is(Kind::Dict); }
  static FirstLineIndent from_value(const Value& value);
  Value to_value() const;
  FirstLineIndent fold(const FirstLineIndent& outer) const {
    return {amount ? amount : outer.amount, all ? all : outer.all};
  }
};

/// How far justification may change the space between words and between characters.
struct JustificationLimits {
  struct Range {
    Rel min;
    Rel max;
  };

  std::optional<Range> spacing;
  std::optional<Range> tracking;

  static void describe(Expected& expected) { Cast<Dict>::describe(expected); }
  static bool accepts(const Value& value) { return value.is(Kind::Dict); }
  static JustificationLimits from_value(const Value& value);
  Value to_value() const;
  JustificationLimits fold(const JustificationLimits& outer) const {
    return {spacing ? spacing : outer.spacing, tracking ? tracking : outer.tracking};
  }
};

enum class Linebreaks : std::uint8_t { Simple, Optimized };
constexpr auto choices(Linebreaks /*method*/) { return std::array{"simple", "optimized"}; }

namespace property {
inline constexpr Field<JustificationLimits> justification_limits{par::element,
                                                                 "justification-limits"};
inline constexpr Field<Smart<Linebreaks>> linebreaks{par::element, "linebreaks"};
inline constexpr Field<FirstLineIndent> first_line_indent{par::element, "first-line-indent"};
} // namespace property

} // namespace quoin::plugins
