#pragma once

#include "node.h"

/// Changes to finished nodes, which make them fit where they stand.
namespace quoin::plugins {

/// Replaces a declaration of the same property. An empty value only removes it.
void set_declaration(WebNode& node, std::string_view property, std::string_view value);

/// The nodes of a `box` or `block`, with no more added than makes them inline or a block.
WebNodes contained(WebNodes nodes, bool is_inline);

/// What a show rule made of `subject`, in an element of that one's role unless it has one.
WebNodes with_role(WebNodes nodes, const Content& subject);

/// Keeps browsers from ending a paragraph at a block inside it.
void mend_paragraph(WebNode& paragraph);

} // namespace quoin::plugins
