#pragma once

#include <quoin/elements/shared_fields.h>
#include <quoin/library/layout.h>

namespace quoin::plugins {

/// A page's margins. On two-sided pages, `left` is the inside and `right` the outside.
struct Margins {
  PartialSides<Smart<Rel>> sides;
  bool is_two_sided = false;

  Margins fold(const Margins& outer) const {
    return {quoin::fold(sides, outer.sides), is_two_sided};
  }
  static void describe(Expected& expected);
  static bool accepts(const Value& value);
  static Margins from_value(const Value& value);
  Value to_value() const;
  Hash hash() const { return hash_all(sides, is_two_sided); }
};

enum class Parity : std::uint8_t { Even, Odd };
constexpr auto choices(Parity /*parity*/) { return std::array{"even", "odd"}; }

/// The fields of `page` and `pagebreak` that only this plugin reads.
namespace sheet {
using Marginal = Smart<std::optional<Content>>;

inline constexpr Field<Smart<Length>> width{page::element, "width"};
inline constexpr Field<Smart<Length>> height{page::element, "height"};
inline constexpr Field<bool> flipped{page::element, "flipped"};
inline constexpr Field<Margins> margin{page::element, "margin"};
/// No side of it is `auto`.
inline constexpr Field<Margins> bleed{page::element, "bleed"};
inline constexpr Field<Smart<Alignment>> binding{page::element, "binding"};
inline constexpr Field<Positive> columns{page::element, "columns"};
inline constexpr auto fill = known::page_fill;
inline constexpr Field<Marginal> supplement{page::element, "supplement"};
inline constexpr Field<Alignment> number_align{page::element, "number-align"};
inline constexpr Field<Marginal> header{page::element, "header"};
inline constexpr Field<Rel> header_ascent{page::element, "header-ascent"};
inline constexpr Field<Marginal> footer{page::element, "footer"};
inline constexpr Field<Rel> footer_descent{page::element, "footer-descent"};
inline constexpr Field<std::optional<Content>> background{page::element, "background"};
inline constexpr Field<std::optional<Content>> foreground{page::element, "foreground"};
inline constexpr Field<Content> body{page::element, "body"};
inline constexpr Field<std::optional<Parity>> break_to{pagebreak::element, "to"};

inline constexpr Size usual_size{Abs::mm(210), Abs::mm(297)};
} // namespace sheet

} // namespace quoin::plugins
