#pragma once

#include "tree.h"

#include <quoin/color.h>
#include <quoin/geometry.h>

/// The small languages of attributes and properties. None depends on the locale.
namespace quoin::plugins::svg {

/// A user unit is written as a point until the picture is placed.
inline Point point(double x, double y) { return {Abs::pt(x), Abs::pt(y)}; }
inline Rect rectangle(double x, double y, double width, double height) {
  return {point(x, y), point(x + width, y + height)};
}

/// What relative units refer to.
struct Units {
  double font_size = 12;
  double root_font_size = 12;
  /// The size of the whole picture.
  Axes<double> window{100, 100};
};

/// A length in user units, or a share of something that is not known yet.
struct Measure {
  double value = 0;
  bool is_share = false;

  double of(double whole) const { return is_share ? value * whole : value; }
};

/// Reads from the start of a text, after any white space. What fails reads nothing more.
class Scanner {
public:
  explicit Scanner(std::string_view text) : rest_(text) {}

  bool at_end();
  /// 0 at the end.
  char peek() { return at_end() ? '\0' : rest_.front(); }
  bool eat(char sign);
  std::string_view rest() const { return rest_; }

  /// Finite, and no larger than a `float` can be.
  std::optional<double> number();
  /// A number, or a percentage as its hundredth.
  std::optional<double> amount();
  std::optional<Measure> length(const Units& units);
  /// A bare number counts degrees.
  std::optional<Angle> angle();
  /// Empty if there is none.
  std::string_view name();
  /// A name that ignores case.
  Word keyword();
  /// What stands between the parentheses that start here, which may hold others.
  std::optional<std::string_view> arguments();
  /// What stands between the quotation marks that start here.
  std::optional<std::string_view> string();
  /// The address in `url(..)`.
  std::optional<std::string_view> url();
  /// `currentColor` gives `current`.
  std::optional<Color> color(const Color& current);

private:
  /// The letters or the per cent sign right after a number.
  Word unit();

  std::string_view rest_;
};

/// What `read` gives, if that is all of the text.
template <class Read, class... Parts>
auto parse(std::string_view text, Read read, const Parts&... parts) {
  Scanner scanner(text);
  const auto value = (scanner.*read)(parts...);
  return scanner.at_end() ? value : std::nullopt;
}

/// The items of a list with commas or spaces, as far as they can be read.
template <class Read, class... Parts>
auto parse_list(std::string_view text, Read read, const Parts&... parts) {
  Scanner scanner(text);
  std::vector<typename decltype((scanner.*read)(parts...))::value_type> items;
  while (const auto item = (scanner.*read)(parts...)) {
    items.push_back(*item);
    scanner.eat(',');
  }
  return items;
}

/// The whole text as a name that ignores case.
Word keyword(std::string_view text);
/// Where the first of `signs` stands outside strings and brackets; the text's size if none does.
std::size_t find_outermost(std::string_view text, std::string_view signs);
/// The pieces between such signs, without white space around them.
std::vector<std::string_view> split_outermost(std::string_view text, char sign);

/// In the syntax of SVG or of CSS. Percentages refer to `box`.
std::optional<Transform> parse_transform(std::string_view text, const Units& units, Size box);
/// A value of `transform-origin`, from the corner of `box`.
std::optional<Point> parse_position(std::string_view text, const Units& units, Size box);
/// Nothing unless it has an area.
std::optional<Rect> parse_view_box(std::string_view text);
/// Fits `view` into `port` by the rule of a `preserveAspectRatio`.
Transform fit_view(const Rect& view, const Rect& port, std::string_view rule);

} // namespace quoin::plugins::svg
