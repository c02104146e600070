#include "reader.h"
#include "rules.h"

#include <quoin/exporter.h>

namespace quoin::plugins {
namespace {

class TextExporter final : public Exporter, private PageLayouter {
public:
  Id target() const override { return text_target; }
  PageLayouter* layouter() override { return this; }

  void write(Engine& engine, const Document& document, std::span<const std::size_t> /*pages*/,
             Output& output) override {
    constexpr std::int64_t narrowest = 20;
    const Value setting = engine.library().setting("exporters.txt.width");
    const double width = Cast<double>::accepts(setting) ? cast<double>(setting) : 0;
    if (!(width >= narrowest && width <= std::numeric_limits<int>::max())) {
      throw Error(concat("`exporters.txt.width` must be a number of at least ", narrowest));
    }
    const Passage& text = static_cast<const Shared<Passage>&>(*document.attachment).value;
    output.begin_file(std::nullopt);
    for (std::string line : set_passage(text, static_cast<std::size_t>(width))) {
      // Once the lines are broken, a space that does not break would only hinder searching.
      constexpr std::string_view tie = "\u00A0";
      for (std::size_t found = line.find(tie); found != std::string::npos;
           found = line.find(tie, found)) {
        line.replace(found, tie.size(), " ");
      }
      output.write(line + '\n');
    }
  }

private:
  Document layout_document(Engine& engine, const Content& content,
                           const StyleChain& styles) override {
    PlainDocument plain = read_document(engine, content, styles);
    return {{Page{std::move(plain.marks)}},
            plain.info,
            make_ref<Shared<Passage>>(std::move(plain.text))};
  }
};

void declare(Registry& registry) {
  declare_plain_rules(registry);
  registry.exporter("txt", "direct",
                    [](const Library&) { return std::make_unique<TextExporter>(); });
}

} // namespace
} // namespace quoin::plugins

QUOIN_PLUGIN(quoin::plugins::declare);
