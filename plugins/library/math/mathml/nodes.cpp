#include "mathml/nodes.h"

namespace quoin::plugins {
namespace {

/// Whether a sign after this node belongs to what follows.
bool invites_sign(const MathNode& node) {
  return node.tag == "mo" && class_of(node) != MathClass::Closing &&
         class_of(node) != MathClass::Fence &&
         class_of(node).value_or(MathClass::Normal) != MathClass::Normal;
}

} // namespace

MathNode with_attribute(MathNode node, std::string_view name, std::string value) {
  std::erase_if(node.attributes, [&](const auto& attribute) { return attribute.first == name; });
  node.attributes.emplace_back(name, std::move(value));
  return node;
}

MathNode parent_node(std::string_view tag, MathNodes children) {
  return {tag, {}, std::move(children)};
}

MathNode row_node(MathNodes children) {
  return children.size() == 1 && !children[0].tag.empty()
             ? std::move(children[0])
             : parent_node("mrow", std::move(children));
}

MathNode stretchy_node(char32_t character) {
  return with_attribute({"mo", to_utf8(character)}, "stretchy", "true");
}

std::string in_ems(Em length) { return concat(std::round(length.raw() * 1000) / 1000, "em"); }
MathNode space_node(Em width) { return with_attribute({"mspace"}, "width", in_ems(width)); }

MathNode between(const Delimiters& delimiters, MathNode body) {
  MathNodes row{std::move(body)};
  if (delimiters.open) {
    row.insert(row.begin(), stretchy_node(*delimiters.open));
  }
  if (delimiters.close) {
    row.push_back(stretchy_node(*delimiters.close));
  }
  return parent_node("mrow", std::move(row));
}

std::string cell_style(FixedAlign side) {
  const char* name = side == FixedAlign::Start ? "left"
                     : side == FixedAlign::End ? "right"
                                               : "center";
  return concat("text-align: ", name, "; text-align: -webkit-", name);
}

char32_t spacing_accent(char32_t mark) {
  constexpr std::u32string_view combining =
      U"\u0300\u0301\u0302\u0303\u0304\u0305\u0306\u0307\u0308\u030A\u030B\u030C\u20D0\u20D1\u20D6"
      U"\u20D7\u20E1";
  constexpr std::u32string_view spacing = U"`´ˆ˜¯‾˘˙¨˚˝ˇ↼⇀←→↔";
  const std::size_t index = combining.find(mark);
  return index != std::u32string_view::npos ? spacing[index] : mark;
}

std::optional<MathClass> class_of(const MathNode& node) {
  const std::optional<char32_t> character = node.tag == "mo" ? only_char(node.text) : std::nullopt;
  return character ? math_class(*character) : std::nullopt;
}

bool is_tall(const MathNode& node) {
  return node.tag == "mfrac" || node.tag == "mtable" || node.tag == "msubsup" ||
         node.tag.starts_with("munder") || node.foreign || class_of(node) == MathClass::Large ||
         std::ranges::any_of(node.children, is_tall);
}

MathNodes spaced(MathNodes nodes) {
  const auto nucleus = [](const MathNode& node) -> const MathNode& {
    const bool is_scripted =
        node.tag.starts_with("msu") || node.tag.starts_with("munder") || node.tag == "mover";
    return is_scripted ? node.children.front() : node;
  };
  MathNodes row;
  const auto is_blank = [](const MathNode& node) {
    return node.tag == "mspace" && node.attributes.empty();
  };
  bool follows_blank = false;
  for (MathNode& node : nodes) {
    if (is_blank(node)) {
      follows_blank = true;
      continue;
    }
    if (!row.empty() && !node.tag.empty()) {
      const MathNode& left = nucleus(row.back());
      const MathNode& right = nucleus(node);
      const bool opens =
          node.tag == "mrow" && !node.children.empty() && node.children[0].tag == "mo";
      const bool has_operator = left.tag == "mo" || right.tag == "mo";
      if (!has_operator &&
          ((left.attribute("class") == "op" && !opens) || right.attribute("class") == "op")) {
        row.push_back(space_node(thin_space));
      } else if (!has_operator && follows_blank && (left.tag == "mtext" || right.tag == "mtext")) {
        row.push_back(space_node(thick_space));
      }
    }
    if (!row.empty() && class_of(node) == MathClass::Vary && invites_sign(row.back())) {
      node = with_attribute(std::move(node), "form", "prefix");
    }
    follows_blank = false;
    row.push_back(std::move(node));
  }
  return row;
}

} // namespace quoin::plugins
