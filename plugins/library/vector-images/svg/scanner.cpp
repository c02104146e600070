#include "scanner.h"

#include <quoin/support/ascii.h>

#include <charconv>

namespace quoin::plugins::svg {
namespace {

bool is_digit(char sign) { return sign >= '0' && sign <= '9'; }
bool is_letter(char sign) { return (sign >= 'a' && sign <= 'z') || (sign >= 'A' && sign <= 'Z'); }

std::optional<double> unit_length(Word unit, const Units& units) {
  constexpr double inch = 96;
  switch (unit) {
  case ""_w:
  case "px"_w: return 1;
  case "in"_w: return inch;
  case "cm"_w: return inch / 2.54;
  case "mm"_w: return inch / 25.4;
  case "q"_w: return inch / 101.6;
  case "pt"_w: return inch / 72;
  case "pc"_w: return inch / 6;
  case "em"_w:
  case "ic"_w: return units.font_size;
  // The factors that CSS gives for where a font is not asked.
  case "ex"_w:
  case "ch"_w: return units.font_size / 2;
  case "lh"_w: return units.font_size * 1.2;
  case "rem"_w: return units.root_font_size;
  case "rlh"_w: return units.root_font_size * 1.2;
  case "vw"_w:
  case "vi"_w: return units.window.x / 100;
  case "vh"_w:
  case "vb"_w: return units.window.y / 100;
  case "vmin"_w: return std::min(units.window.x, units.window.y) / 100;
  case "vmax"_w: return std::max(units.window.x, units.window.y) / 100;
  default: return std::nullopt;
  }
}

std::optional<Transform> read_translation(Word name, std::string_view arguments, const Units& units,
                                          Size box) {
  std::vector<Measure> by = parse_list(arguments, &Scanner::length, units);
  if (by.empty()) {
    return std::nullopt;
  }
  by.insert(name == "translatey"_w ? by.begin() : by.end(), Measure());
  return Transform::translate(point(by[0].of(box.x.to_pt()), by[1].of(box.y.to_pt())));
}

std::optional<Transform> read_rotation(std::string_view arguments) {
  Scanner scanner(arguments);
  const std::optional<Angle> angle = scanner.angle();
  scanner.eat(',');
  const std::vector<double> center = parse_list(scanner.rest(), &Scanner::number);
  if (!angle || (!center.empty() && center.size() != 2)) {
    return std::nullopt;
  }
  const Point pivot = center.empty() ? Point() : point(center[0], center[1]);
  return Transform::translate(pivot) * Transform::rotate(*angle) * Transform::translate(-pivot);
}

std::optional<Transform> read_step(Word name, std::string_view arguments, const Units& units,
                                   Size box) {
  switch (name) {
  case "translate"_w:
  case "translatex"_w:
  case "translatey"_w:
  case "translate3d"_w: return read_translation(name, arguments, units, box);
  case "translatez"_w: return Transform();
  case "rotate"_w:
  case "rotatez"_w: return read_rotation(arguments);
  case "skew"_w:
  case "skewx"_w:
  case "skewy"_w: {
    std::vector<Angle> by = parse_list(arguments, &Scanner::angle);
    by.insert(name == "skewy"_w ? by.begin() : by.end(), Angle());
    return by.size() > 1 ? std::optional(Transform::skew(by[0], by[1])) : std::nullopt;
  }
  default: break;
  }
  const std::vector<double> by = parse_list(arguments, &Scanner::amount);
  if (name == "matrix"_w && by.size() == 6) {
    return Transform{by[0], by[1], by[2], by[3], Abs::pt(by[4]), Abs::pt(by[5])};
  }
  if ((name == "scale"_w || name == "scalex"_w || name == "scaley"_w) && !by.empty()) {
    return Transform::scale(name == "scaley"_w ? 1 : by[0], name == "scalex"_w ? 1 : by.back());
  }
  return std::nullopt;
}

} // namespace

bool Scanner::at_end() {
  while (!rest_.empty() && static_cast<unsigned char>(rest_.front()) <= ' ') {
    rest_.remove_prefix(1);
  }
  return rest_.empty();
}

bool Scanner::eat(char sign) {
  const bool is_there = peek() == sign;
  rest_.remove_prefix(is_there ? 1 : 0);
  return is_there;
}

std::optional<double> Scanner::number() {
  const char first = peek();
  const std::size_t digits = first == '+' || first == '-' ? 1 : 0;
  if (digits >= rest_.size() || !(is_digit(rest_[digits]) || rest_[digits] == '.')) {
    return std::nullopt;
  }
  double value = 0;
  const auto [end, problem] =
      std::from_chars(rest_.data() + digits, rest_.data() + rest_.size(), value);
  const std::string_view written(rest_.begin(), end);
  const bool is_tiny =
      problem == std::errc::result_out_of_range && written.find('-', 1) != std::string_view::npos;
  if ((problem != std::errc() && !is_tiny) || value > std::numeric_limits<float>::max()) {
    return std::nullopt;
  }
  rest_.remove_prefix(written.size());
  return first == '-' ? -value : value;
}

Word Scanner::unit() {
  std::size_t size = rest_.starts_with('%') ? 1 : 0;
  while (!rest_.starts_with('%') && size < rest_.size() && is_letter(rest_[size])) {
    ++size;
  }
  const Word found = size == 0 ? ""_w : svg::keyword(rest_.substr(0, size));
  rest_.remove_prefix(size);
  return found;
}

std::optional<double> Scanner::amount() {
  const std::optional<double> value = number();
  if (value && rest_.starts_with('%')) {
    rest_.remove_prefix(1);
    return *value / 100;
  }
  return value;
}

std::optional<Measure> Scanner::length(const Units& units) {
  const std::string_view start = rest_;
  if (const std::optional<double> value = number()) {
    const Word suffix = unit();
    if (suffix == "%"_w) {
      return Measure{*value / 100, true};
    }
    if (const std::optional<double> factor = unit_length(suffix, units)) {
      return Measure{*value * *factor};
    }
  }
  rest_ = start;
  return std::nullopt;
}

std::optional<Angle> Scanner::angle() {
  const std::string_view start = rest_;
  if (const std::optional<double> value = number()) {
    switch (unit()) {
    case ""_w:
    case "deg"_w: return Angle::deg(*value);
    case "grad"_w: return Angle::deg(*value * 0.9);
    case "rad"_w: return Angle::rad(*value);
    case "turn"_w: return Angle::deg(*value * 360);
    default: break;
    }
  }
  rest_ = start;
  return std::nullopt;
}

std::string_view Scanner::name() {
  at_end();
  const auto* end = std::ranges::find_if_not(rest_, [](char sign) {
    return is_letter(sign) || is_digit(sign) || sign == '-' || sign == '_' ||
           static_cast<unsigned char>(sign) >= 0x80;
  });
  const std::string_view found(rest_.begin(), end);
  rest_.remove_prefix(found.size());
  return found;
}

Word Scanner::keyword() { return svg::keyword(name()); }

std::optional<std::string_view> Scanner::arguments() {
  if (peek() != '(') {
    return std::nullopt;
  }
  const std::string_view inside = rest_.substr(1, find_outermost(rest_.substr(1), ")"));
  rest_.remove_prefix(std::min(inside.size() + 2, rest_.size()));
  return inside;
}

std::optional<std::string_view> Scanner::string() {
  const char quote = peek();
  const std::size_t end = rest_.find(quote, 1);
  if ((quote != '"' && quote != '\'') || end == std::string_view::npos) {
    return std::nullopt;
  }
  const std::string_view inside = rest_.substr(1, end - 1);
  rest_.remove_prefix(end + 1);
  return inside;
}

std::optional<std::string_view> Scanner::url() {
  const std::string_view start = rest_;
  if (const auto inside = keyword() == "url"_w ? arguments() : std::nullopt) {
    return trimmed(Scanner(*inside).string().value_or(*inside));
  }
  rest_ = start;
  return std::nullopt;
}

Word keyword(std::string_view text) { return word(ascii_lowercase(text)); }

std::size_t find_outermost(std::string_view text, std::string_view signs) {
  std::size_t depth = 0;
  char quote = 0;
  for (std::size_t index = 0; index < text.size(); ++index) {
    const char sign = text[index];
    if (sign == '\\') {
      ++index;
    } else if (quote != 0) {
      quote = sign == quote || sign == '\n' ? '\0' : quote;
    } else if (depth == 0 && !is_letter(sign) && signs.find(sign) != std::string_view::npos) {
      return index;
    } else if (sign == '"' || sign == '\'') {
      quote = sign;
    } else if (sign == '(' || sign == '[' || sign == '{') {
      ++depth;
    } else if (depth > 0 && (sign == ')' || sign == ']' || sign == '}')) {
      --depth;
    }
  }
  return text.size();
}

std::vector<std::string_view> split_outermost(std::string_view text, char sign) {
  std::vector<std::string_view> pieces;
  while (!text.empty()) {
    const std::size_t end = find_outermost(text, {&sign, 1});
    pieces.push_back(trimmed(text.substr(0, end)));
    text.remove_prefix(std::min(end + 1, text.size()));
  }
  return pieces;
}

std::optional<Transform> parse_transform(std::string_view text, const Units& units, Size box) {
  Transform whole;
  for (Scanner scanner(text); !scanner.at_end(); scanner.eat(',')) {
    const Word name = scanner.keyword();
    if (name == "none"_w) {
      continue;
    }
    const std::optional<std::string_view> arguments = scanner.arguments();
    const auto step = arguments ? read_step(name, *arguments, units, box) : std::nullopt;
    if (!step) {
      return std::nullopt;
    }
    whole = whole * *step;
  }
  return whole;
}

std::optional<Point> parse_position(std::string_view text, const Units& units, Size box) {
  std::array<Measure, 2> parts{{{0.5, true}, {0.5, true}}};
  bool is_swapped = false;
  Scanner scanner(text);
  for (std::size_t index = 0; index < 2 && !scanner.at_end(); ++index) {
    if (const std::optional<Measure> length = scanner.length(units)) {
      parts.at(index) = *length;
      continue;
    }
    const Word side = scanner.keyword();
    const bool is_vertical = side == "top"_w || side == "bottom"_w;
    if (is_vertical || side == "left"_w || side == "right"_w) {
      parts.at(index).value = side == "top"_w || side == "left"_w ? 0 : 1;
      is_swapped = is_vertical == (index == 0);
    } else if (side != "center"_w) {
      return std::nullopt;
    }
  }
  return point(parts[is_swapped ? 1 : 0].of(box.x.to_pt()),
               parts[is_swapped ? 0 : 1].of(box.y.to_pt()));
}

std::optional<Rect> parse_view_box(std::string_view text) {
  const std::vector<double> parts = parse_list(text, &Scanner::number);
  return parts.size() >= 4 && parts[2] > 0 && parts[3] > 0
             ? std::optional(rectangle(parts[0], parts[1], parts[2], parts[3]))
             : std::nullopt;
}

Transform fit_view(const Rect& view, const Rect& port, std::string_view rule) {
  const auto says = [&](std::string_view part) {
    return rule.find(part) != std::string_view::npos;
  };
  Axes<double> scale{port.size().x / view.size().x, port.size().y / view.size().y};
  if (!says("none")) {
    scale.x = scale.y = says("slice") ? std::max(scale.x, scale.y) : std::min(scale.x, scale.y);
  }
  const Size spare = port.size() - Size{view.size().x * scale.x, view.size().y * scale.y};
  const Point shift{spare.x * (says("xMin")   ? 0
                               : says("xMax") ? 1
                                              : 0.5),
                    spare.y * (says("YMin")   ? 0
                               : says("YMax") ? 1
                                              : 0.5)};
  return Transform::translate(port.min + shift) * Transform::scale(scale.x, scale.y) *
         Transform::translate(-view.min);
}

} // namespace quoin::plugins::svg
