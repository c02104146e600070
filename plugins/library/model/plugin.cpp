#include "elements.h"

namespace quoin::plugins {
namespace {

void declare(Registry& registry) {
  declare_document(registry);
  declare_inline_markup(registry);
  declare_divider(registry);
  declare_heading(registry);
  declare_lists(registry);
  declare_terms(registry);
  declare_figure(registry);
  declare_footnote(registry);
  declare_link(registry);
  declare_reference(registry);
  declare_outline(registry);
  declare_quote(registry);
  declare_numerals(registry);
  declare_words(registry);
}

} // namespace
} // namespace quoin::plugins

QUOIN_PLUGIN(quoin::plugins::declare);
