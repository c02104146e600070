#pragma once

#include <quoin/draft/reflow.h>

/// In HTML, the elements of a formula are `html.elem`s to show rules. Making them costs time, so it
/// is only done where such a rule is in force.
namespace quoin::plugins {

/// Whether the target is HTML, and a show rule names `html.elem`.
bool has_mathml_rules(const StyleChain& styles);
/// Notes that the node is to be shown with these styles, unless it has some already.
void leave_to_rules(MathNode& node, const StyleChain& styles);
/// If any node was left to rules, replaces the children of `math` by one without a tag, whose
/// foreign content is all of them as `html.elem`s, not yet realized.
void expose_to_rules(MathNode& math, const StyleChain& styles, Span span);

} // namespace quoin::plugins
