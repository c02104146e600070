// MathML as Office Math Markup. The two differ most in delimiters and large operators, which stand
// in a row in the one and hold their operands in the other.

#include "markup.h"

#include <quoin/unicode.h>

namespace quoin::docx {
namespace {

using flowing::Math;

std::string write_row(std::span<const Math> nodes);

std::string write(const Math& node) { return write_row({&node, 1}); }

std::string setting(std::string_view name, std::string_view value) {
  return concat("<m:", name, " m:val=\"", escape_xml(value), "\"/>");
}

/// `<m:NAME>` with its properties and its arguments.
std::string structure(std::string_view name, std::string_view properties,
                      std::initializer_list<std::pair<const char*, std::string>> arguments) {
  std::string xml = properties.empty() ? "" : element(concat("m:", name, "Pr"), properties);
  for (const auto& [tag, content] : arguments) {
    xml += element(concat("m:", tag), content);
  }
  return element(concat("m:", name), xml);
}

std::string math_run(std::string_view text, std::string_view properties) {
  return concat("<m:r>", properties.empty() ? "" : element("m:rPr", properties),
                R"(<w:rPr><w:rFonts w:ascii="Cambria Math" w:hAnsi="Cambria Math"/></w:rPr>)",
                R"(<m:t xml:space="preserve">)", escape_xml(text), "</m:t></m:r>");
}

std::string blank() { return math_run("\u200B", "<m:nor/>"); }

std::string write_token(const Math& token) {
  std::u32string points = to_code_points(token.upright_text());
  std::erase_if(points, [](char32_t point) { return point >= 0xFE00 && point <= 0xFE0F; });
  std::string text;
  for (const char32_t point : points) {
    append_utf8(text, point);
  }
  const bool is_word = token.tag == "mo" && points.size() > 1 && points[0] < 0x80;
  if (is_word) {
    const auto gap = [&](const char* side) {
      return token.attribute(side).starts_with("0.") ? "\u2009" : "";
    };
    text = concat(gap("lspace"), text, gap("rspace"));
  }
  const bool is_upright = token.tag == "mi" ? token.upright_text() == token.text
                                            : is_word || (!points.empty() && is_letter(points[0]));
  return math_run(text, token.tag == "mtext" ? "<m:nor/>" : is_upright ? setting("sty", "p") : "");
}

/// Cases stand at the left, and the parts of aligned lines at the right and the left in turn.
std::string column_properties(const Math& table, std::size_t count) {
  const bool is_cases = table.attribute("class") == "cases";
  std::string columns;
  for (std::size_t column = 0; column < count; ++column) {
    const char* side = is_cases || column % 2 == 1 ? "left" : "right";
    columns += element("m:mc", element("m:mcPr", setting("count", "1") + setting("mcJc", side)));
  }
  return element("m:mPr",
                 concat(setting("plcHide", "1"), setting("cGpRule", "3"),
                        setting("cGp", is_cases ? "120" : "40"), element("m:mcs", columns)));
}

/// Lines with points of alignment are a matrix too, since LibreOffice reads an array's `&` as
/// "and".
std::string write_table(const Math& table) {
  const bool is_lines =
      table.attribute("class").starts_with("multiline") || table.attribute("class") == "cases";
  std::size_t columns = 0;
  for (const Math& row : table.children) {
    columns = std::max(columns, row.children.size());
  }
  const bool is_array = is_lines && columns == 1;
  std::string rows;
  for (const Math& row : table.children) {
    std::string cells;
    for (std::size_t column = 0; column < columns; ++column) {
      const std::span<const Math> cell =
          column < row.children.size() ? row.children[column].children : std::span<const Math>();
      cells += element("m:e", cell.empty() ? blank() : write_row(cell));
    }
    rows += is_array ? cells : element("m:mr", cells);
  }
  return columns == 0 ? ""
         : is_array   ? element("m:eqArr", rows)
                      : element("m:m", (is_lines ? column_properties(table, columns) : "") + rows);
}

bool is_delimiter(const Math& node) {
  const MathClass kind = math_class(only_char(node.text).value_or(0)).value_or(MathClass::Normal);
  return node.tag == "mo" && node.attribute("stretchy") != "false" &&
         (kind == MathClass::Opening || kind == MathClass::Closing ||
          (kind == MathClass::Fence && node.attribute("lspace").empty()));
}

std::string write_group(const Math& row) {
  const std::string_view name = row.attribute("class");
  std::span<const Math> inner = row.children;
  if (name == "overline" || name == "underline") {
    return structure("bar", setting("pos", name == "overline" ? "top" : "bot"),
                     {{"e", write_row(inner)}});
  }
  if (name == "cancel") {
    std::string properties;
    for (const char* flag : {"hideTop", "hideBot", "hideLeft", "hideRight", "strikeBLTR"}) {
      properties += setting(flag, "1");
    }
    return structure("borderBox", properties, {{"e", write_row(inner)}});
  }
  const bool opens = inner.size() > 1 && is_delimiter(inner.front());
  const bool closes = inner.size() > 1 && is_delimiter(inner.back());
  if (!opens && !closes) {
    return write_row(inner);
  }
  const std::string ends = setting("begChr", opens ? inner.front().text : "") +
                           setting("endChr", closes ? inner.back().text : "");
  inner = {inner.begin() + (opens ? 1 : 0), inner.end() - (closes ? 1 : 0)};
  return structure("d", ends, {{"e", write_row(inner)}});
}

/// For `mover` and `munder`.
std::string write_marked(const Math& node) {
  const bool is_over = node.tag == "mover";
  const std::string base = write(node.children[0]);
  const Math& mark = node.children[1];
  if (node.attribute(is_over ? "accent" : "accentunder") != "true") {
    return structure(is_over ? "limUpp" : "limLow", "", {{"e", base}, {"lim", write(mark)}});
  }
  if (is_over && only_char(mark.text).value_or(0) < U'⎴') {
    return structure("acc", setting("chr", mark.text), {{"e", base}});
  }
  return structure("groupChr",
                   concat(setting("chr", mark.text), setting("pos", is_over ? "top" : "bot"),
                          setting("vertJc", is_over ? "bot" : "top")),
                   {{"e", base}});
}

std::string write_structure(const Math& node) {
  const auto child = [&](std::size_t index) { return write(node.children.at(index)); };
  const std::string& tag = node.tag;
  if (tag == "mfrac") {
    return structure("f", node.attribute("linethickness") == "0" ? setting("type", "noBar") : "",
                     {{"num", child(0)}, {"den", child(1)}});
  }
  if (tag == "msqrt" || tag == "mroot") {
    return tag == "mroot" ? structure("rad", "", {{"deg", child(1)}, {"e", child(0)}})
                          : structure("rad", setting("degHide", "1"),
                                      {{"deg", ""}, {"e", write_row(node.children)}});
  }
  if (tag == "msub" || tag == "msup") {
    return structure(tag == "msub" ? "sSub" : "sSup", "",
                     {{"e", child(0)}, {tag.c_str() + 1, child(1)}});
  }
  if (tag == "msubsup" || tag == "mmultiscripts") {
    const std::string after =
        child(1).empty() && child(2).empty()
            ? child(0)
            : structure("sSubSup", "", {{"e", child(0)}, {"sub", child(1)}, {"sup", child(2)}});
    return tag == "msubsup"
               ? after
               : structure("sPre", "", {{"sub", child(4)}, {"sup", child(5)}, {"e", after}});
  }
  if (tag == "munderover") {
    return structure(
        "limUpp", "",
        {{"e", structure("limLow", "", {{"e", child(0)}, {"lim", child(1)}})}, {"lim", child(2)}});
  }
  if (tag == "mspace") {
    const std::string_view width = node.attribute("width");
    return width == "0" || width.starts_with('-')
               ? ""
               : math_run(width.starts_with("0.") ? "\u2005" : "\u2003", "");
  }
  return tag == "mover" || tag == "munder" ? write_marked(node)
         : tag == "mtable"                 ? write_table(node)
         : node.children.empty()           ? (node.text.empty() ? "" : write_token(node))
                                           : write_group(node);
}

/// The sum, product or integral that a node is, with or without limits; null for any other.
const Math* large_operator(const Math& node) {
  const bool has_limits = node.tag.starts_with("msu") || node.tag.starts_with("munder") ||
                          (node.tag == "mover" && node.attribute("accent").empty());
  const Math& base = has_limits ? node.children.front() : node;
  return base.tag == "mo" && math_class(only_char(base.text).value_or(0)) == MathClass::Large
             ? &base
             : nullptr;
}

std::string write_large(const Math& node, const Math& sign, const std::string& operand) {
  const bool has_both = node.children.size() == 3;
  const bool is_low = node.tag == "msub" || node.tag == "munder";
  const std::string lower = has_both || is_low ? write(node.children[1]) : "";
  const std::string upper =
      has_both || (!node.children.empty() && !is_low) ? write(node.children.back()) : "";
  return structure("nary",
                   concat(setting("chr", sign.text),
                          setting("limLoc", node.tag.starts_with("msu") ? "subSup" : "undOvr"),
                          setting("subHide", lower.empty() ? "1" : "0"),
                          setting("supHide", upper.empty() ? "1" : "0")),
                   {{"sub", lower}, {"sup", upper}, {"e", operand}});
}

bool is_operator(const Math& node, std::initializer_list<MathClass> classes) {
  const MathClass kind = math_class(only_char(node.text).value_or(0)).value_or(MathClass::Normal);
  return node.tag == "mo" && std::ranges::find(classes, kind) != classes.end();
}

/// LibreOffice shows an error for an operator that lacks an operand, so it gets a blank one.
std::string write_row(std::span<const Math> nodes) {
  using enum MathClass;
  const bool lacks_last = !nodes.empty() && is_operator(nodes.back(), {Relation, Binary, Vary});
  std::string xml = !nodes.empty() && is_operator(nodes.front(), {Relation, Binary}) ? blank() : "";
  while (!nodes.empty()) {
    const Math& node = std::exchange(nodes, nodes.subspan(1)).front();
    const Math* sign = large_operator(node);
    if (sign == nullptr) {
      xml += write_structure(node);
      continue;
    }
    // Its operand is the next term, with any large operators before that.
    auto end = std::ranges::find_if(
        nodes, [](const Math& next) { return large_operator(next) == nullptr; });
    end += end != nodes.end() ? 1 : 0;
    const std::string operand = write_row({nodes.begin(), end});
    xml += write_large(node, *sign, operand.empty() ? blank() : operand);
    nodes = {end, nodes.end()};
  }
  return lacks_last ? xml + blank() : xml;
}

} // namespace

std::string office_math(const Math& math) { return element("m:oMath", write_row(math.children)); }

} // namespace quoin::docx
