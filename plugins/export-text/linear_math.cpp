#include "linear_math.h"

#include <quoin/unicode.h>

namespace quoin::plugins {
namespace {

using flowing::Math;

/// Parentheses keep anything but a word, a number or a group together.
std::string as_operand(const std::string& text) {
  const std::u32string points = to_code_points(text);
  std::size_t depth = 0;
  for (const char32_t point : points) {
    const MathClass kind = math_class(point).value_or(MathClass::Normal);
    depth += kind == MathClass::Opening ? 1 : kind == MathClass::Closing && depth > 0 ? -1 : 0;
    const bool parts = point == ' ' || point == '/' || point == ',' || kind == MathClass::Binary ||
                       kind == MathClass::Vary || kind == MathClass::Relation;
    if (depth == 0 && parts && points.size() > 1) {
      return concat('(', text, ')');
    }
  }
  return text;
}

/// Such as "sin".
bool is_word_operator(const Math& node) {
  const bool is_scripted = node.tag.starts_with("msu") || node.tag.starts_with("munder");
  return is_scripted ? is_word_operator(node.children.front())
                     : node.tag == "mo" && !node.text.empty() &&
                           std::isalpha(static_cast<unsigned char>(node.text[0])) != 0;
}

bool has_gap(const Math& node, const char* side) {
  return node.tag == "mo" ? node.attribute(side) != "0em" : has_gap(node.children.front(), side);
}

class LinearWriter {
public:
  /// A script is written without spaces around its operators.
  std::string write(const Math& node, bool is_script = false) const {
    const auto child = [&](std::size_t index) { return write(node.children.at(index), is_script); };
    const auto script = [&](std::size_t index, bool is_raised) {
      return as_script(write(node.children.at(index), true), is_raised);
    };
    const std::string_view tag = node.tag;
    if (tag == "mspace") {
      return node.attribute("width").starts_with('-') || node.attribute("width") == "0" ? "" : " ";
    }
    if (tag == "mfrac") {
      return node.attribute("linethickness") == "0"
                 ? concat(child(0), " choose ", child(1))
                 : concat(factor(node.children[0]), '/', factor(node.children[1]));
    }
    if (tag == "msqrt") {
      return "√" + factor(node.children.size() == 1
                              ? node.children[0]
                              : Math{.tag = "mrow", .children = node.children});
    }
    if (tag == "mroot") {
      return concat(script(1, true), "√", factor(node.children[0]));
    }
    if (node.attribute("accent") == "true" || node.attribute("accentunder") == "true") {
      // A brace only groups.
      const bool is_brace = only_char(node.children[1].text).value_or(0) >= U'⎴';
      return is_brace ? child(0) : factor(node.children[0]) + child(1);
    }
    if (tag == "mmultiscripts") {
      return concat(script(4, false), script(5, true), as_operand(child(0)), script(1, false),
                    script(2, true));
    }
    if (tag == "msub" || tag == "msup" || tag == "munder" || tag == "mover") {
      return concat(as_operand(child(0)), script(1, tag == "msup" || tag == "mover"));
    }
    if (tag == "msubsup" || tag == "munderover") {
      return concat(as_operand(child(0)), script(1, false), script(2, true));
    }
    if (tag == "mtable") {
      return write_table(node);
    }
    const std::string_view name = node.attribute("class");
    const std::string row = node.upright_text() + write_row(node.children, is_script);
    return name == "overline" || name == "underline" || name == "cancel"
               ? concat(name, '(', row, ')')
               : row;
  }

private:
  /// A product under a bar or root needs parentheses too.
  std::string factor(const Math& node) const {
    const std::string text = write(node);
    const bool is_group = !node.children.empty() &&
                          class_at(node.children.front()) == MathClass::Opening &&
                          as_operand(text) == text;
    return node.tag == "mrow" && !is_group && node.children.size() > 1 ? concat('(', text, ')')
                                                                       : as_operand(text);
  }

  static MathClass class_at(const Math& node) {
    const bool is_scripted =
        !node.children.empty() && node.tag != "mrow" && node.tag != "mfrac" && node.tag != "msqrt";
    const Math& nucleus = is_scripted ? node.children.front() : node;
    return nucleus.tag == "mo"
               ? math_class(only_char(nucleus.text).value_or(0)).value_or(MathClass::Normal)
               : MathClass::Normal;
  }

  std::string write_row(std::span<const Math> nodes, bool is_script) const {
    using enum MathClass;
    std::string text;
    MathClass previous = Opening;
    bool wants_space = false;
    for (const Math& node : nodes) {
      const std::string piece = write(node, is_script);
      const MathClass kind = class_at(node);
      const bool is_sign = (kind == Vary || kind == Binary) && previous != Normal &&
                           previous != Closing && previous != Fence &&
                           node.attribute("form") != "infix";
      const bool is_infix = !is_script && !is_sign &&
                            (kind == Relation || kind == Binary || kind == Vary) && piece != "/";
      const bool is_word = node.tag == "mrow" && !node.attribute("class").empty();
      const bool stands_apart = is_infix || kind == Large ||
                                (is_word_operator(node) && has_gap(node, "lspace")) ||
                                ((node.tag == "mfrac" || is_word) && previous == Normal);
      if (piece.empty()) {
        continue;
      }
      if ((wants_space || stands_apart) && previous != Opening && kind != Closing &&
          kind != Punctuation && !text.ends_with(' ') && !piece.starts_with(' ')) {
        text += ' ';
      }
      text += piece;
      // What follows a written `^` or `_` would seem part of the script.
      wants_space = is_infix || (is_word_operator(node) && has_gap(node, "rspace")) ||
                    kind == Large || (kind == Punctuation && !is_script) || node.tag == "mfrac" ||
                    (node.tag.starts_with("msu") && piece.find_first_of("^_") != std::string::npos);
      previous = kind;
    }
    return text;
  }

  std::string write_table(const Math& table) const {
    const bool is_lines = table.attribute("class").starts_with("multiline-equation");
    std::string text;
    for (const Math& row : table.children) {
      if (!is_lines && text.ends_with(',')) {
        text.pop_back();
      }
      text += &row == table.children.data() ? "" : is_lines ? "\n" : "; ";
      for (const Math& cell : row.children) {
        const bool is_first = &cell == row.children.data() || text.empty() || text.ends_with('\n');
        text += concat(is_first ? "" : is_lines ? " " : ", ", write(cell));
      }
    }
    return text;
  }
};

} // namespace

std::string linear_math(const Math& math) { return LinearWriter().write(math); }

std::string as_script(std::string_view text, bool is_raised) {
  constexpr std::u32string_view plain = U"0123456789+−-=()";
  const std::u32string_view small = is_raised ? U"⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻⁼⁽⁾" : U"₀₁₂₃₄₅₆₇₈₉₊₋₋₌₍₎";
  std::string script;
  for (const char32_t point : to_code_points(text)) {
    const std::size_t index = plain.find(point);
    const bool is_high_already =
        is_raised && std::u32string_view(U"′″‴⁗*†‡").find(point) != std::u32string_view::npos;
    if (index == std::u32string_view::npos && !is_high_already) {
      return concat(is_raised ? '^' : '_',
                    only_char(text) ? std::string(text) : concat('(', text, ')'));
    }
    append_utf8(script, is_high_already ? point : small[index]);
  }
  return script;
}

} // namespace quoin::plugins
