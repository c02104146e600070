#include "reader.h"

namespace quoin::plugins {
namespace {

class TextExporter final : public flowing::Exporter {
public:
  void write_tree(Engine& engine, const flowing::Tree& tree, Output& output) override {
    constexpr std::int64_t narrowest = 20;
    const Value setting = engine.library().setting("exporters.txt.width");
    const double width = Cast<double>::accepts(setting) ? cast<double>(setting) : 0;
    if (!(width >= narrowest && width <= std::numeric_limits<int>::max())) {
      throw Error(concat("`exporters.txt.width` must be a number of at least ", narrowest));
    }
    const Passage text = to_passage(tree);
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
};

void declare(Registry& registry) {
  registry.exporter("txt", "direct",
                    [](const Library&) { return std::make_unique<TextExporter>(); });
}

} // namespace
} // namespace quoin::plugins

QUOIN_PLUGIN(quoin::plugins::declare);
