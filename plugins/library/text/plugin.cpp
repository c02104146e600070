#include "breaking/line_breaker.h"
#include "character_chooser.h"
#include "elements/declarations.h"
#include "paragraph/layouter.h"
#include "text_services.h"

namespace quoin::plugins {
namespace {

void declare_text_plugin(Registry& registry) {
  declare_text(registry);
  declare_text_variants(registry);
  declare_decorations(registry);
  declare_smartquote(registry);
  declare_raw(registry);
  declare_lorem(registry);
  declare_paragraph(registry);
  registry.service<TextServices>("text", make_text_services);
  registry.service<CharacterChooser>("text", make_character_chooser);
  registry.service<ParagraphLayouter>("text", make_paragraph_layouter);
  registry.service<LineBreaker>("text", make_line_breaker);
}

} // namespace
} // namespace quoin::plugins

QUOIN_PLUGIN(quoin::plugins::declare_text_plugin);
