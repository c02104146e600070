#pragma once

#include "kernel/syntax/node.h"

/// Parsing never fails: what does not fit becomes an error node, and the tree still holds every
/// byte. Text must be valid UTF-8 and shorter than 4 GiB.
namespace quoin::syntax {

// The root is of kind `Markup`, `Code` or `Math`, and every node has the span `span`.
Ref<const Tree> parse_markup(std::string text, Span span = {}, Edition edition = Edition::Current);
Ref<const Tree> parse_code(std::string text, Span span = {}, Edition edition = Edition::Current);
Ref<const Tree> parse_math(std::string text, Span span = {}, Edition edition = Edition::Current);

} // namespace quoin::syntax
