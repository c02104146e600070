#pragma once

#include "elements/fields.h"

#include <quoin/draft/reflow.h>

/// Making and spacing the nodes of MathML.
namespace quoin::plugins {

using MathNodes = std::vector<MathNode>;

MathNode with_attribute(MathNode node, std::string_view name, std::string value);
MathNode parent_node(std::string_view tag, MathNodes children);
MathNode row_node(MathNodes children);
MathNode stretchy_node(char32_t character);
std::string in_ems(Em length);
MathNode space_node(Em width);
MathNode between(const Delimiters& delimiters, MathNode body);

/// Chromium aligns a cell's content only by its own keywords.
std::string cell_style(FixedAlign side);

/// Browsers place and stretch the spacing form of an accent.
char32_t spacing_accent(char32_t mark);
std::optional<MathClass> class_of(const MathNode& node);
bool is_tall(const MathNode& node);

/// Words take spaces: those written beside text, and thin ones beside an operator such as "sin".
MathNodes spaced(MathNodes nodes);

} // namespace quoin::plugins
