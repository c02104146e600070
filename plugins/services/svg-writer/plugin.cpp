#include "picture.h"

#include <quoin/registry.h>

namespace quoin::plugins {
namespace {

/// A picture has no text between its tags, and no `<` inside them.
std::string indented(std::string_view markup) {
  std::string text;
  for (std::size_t depth = 0; !markup.empty();) {
    const std::string_view tag = markup.substr(0, markup.find('<', 1));
    const bool closes = tag.starts_with("</");
    depth -= closes ? 1 : 0;
    text.append(text.empty() ? "" : "\n").append(2 * depth, ' ').append(tag);
    depth += closes || tag.ends_with("/>") ? 0 : 1;
    markup.remove_prefix(tag.size());
  }
  return text;
}

class DirectSvgWriter final : public SvgWriter {
public:
  std::string write(Engine& engine, const Frame& frame, const Options& options) override {
    const std::string markup = Picture(engine, options).write(frame);
    return options.is_pretty ? indented(markup) : markup;
  }
};

void declare(Registry& registry) { registry.service<SvgWriter, DirectSvgWriter>("direct"); }

} // namespace
} // namespace quoin::plugins

QUOIN_PLUGIN(quoin::plugins::declare);
