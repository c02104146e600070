#pragma once

#include <quoin/registry.h>

namespace quoin::plugins {

/// `text` and `linebreak`.
void declare_text(Registry& registry);
/// `sub`, `super`, `smallcaps`, `upper` and `lower`.
void declare_text_variants(Registry& registry);
/// `underline`, `overline`, `strike` and `highlight`.
void declare_decorations(Registry& registry);
void declare_smartquote(Registry& registry);
void declare_raw(Registry& registry);
void declare_lorem(Registry& registry);
/// `par`, `parbreak`, `par.line` and the rule that forms paragraphs.
void declare_paragraph(Registry& registry);

} // namespace quoin::plugins
