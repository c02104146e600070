#include "tests/harness/typesetter.h"

#include "cli/test_kit/drawing.h"
#include "kernel/tooling/workbench.h"

namespace quoin::testing {
namespace {

class MemoryOutput final : public Output {
public:
  explicit MemoryOutput(std::vector<std::string>& files) : files_(files) {}
  void begin_file(std::optional<std::size_t> /*page*/) override { files_.emplace_back(); }
  void write(std::string_view bytes) override { files_.back() += bytes; }

private:
  std::vector<std::string>& files_;
};

} // namespace

Config test_config() {
  Config config;
  config.merge_text(R"(
    root: .
    creation-timestamp: 0
    citations: {folder: /usr/share/citation-style-language}
    downloads: {offline: true}
    packages: {path: assets/packages, cache-path: assets/packages}
    fonts:
      system: false
      embedded: false
      warn-of-substitutes: false
      folders:
        - /usr/share/fonts/opentype/linux-libertine
        - /usr/share/fonts/truetype/dejavu
        - /usr/share/texmf/fonts/opentype/public/lm
        - /usr/share/texmf/fonts/opentype/public/lm-math
  )",
                    QUOIN_SOURCE_DIR "/tests/quoin.yaml");
  return config;
}

Typesetter& Typesetter::shared() {
  // It is never destroyed, since the plugins' own libraries may be gone by the time of that.
  static auto* const typesetter = new Typesetter();
  return *typesetter;
}

void Typesetter::put(const std::string& path, const std::string& bytes) {
  compiler_.access([&](Workbench& bench) { bench.overlay(path, bytes); });
}

Typeset Typesetter::typeset(const std::string& text, const std::string& path) {
  put(path, text);
  Drawing drawing;
  std::size_t page_count = 0;
  Outcome outcome = compiler_.run([&](Workbench& bench) {
    const Document document = bench.typeset(path);
    drawing = draw(document);
    page_count = document.pages.size();
  });
  outcome.page_count = page_count;
  return {std::move(outcome), std::move(drawing.operations), std::move(drawing.summary),
          std::move(drawing.words)};
}

Exported Typesetter::export_as(const std::string& format, const std::string& text) {
  put("/snippet.typ", text);
  Exported exported;
  MemoryOutput output(exported.files);
  exported.outcome = compiler_.compile({"/snippet.typ", format}, output);
  return exported;
}

std::string describe(const Outcome& outcome) {
  std::string text;
  for (const Message& message : outcome.messages) {
    text += concat(message.place ? concat(message.place->file, ':', message.place->line, ": ") : "",
                   message.text, '\n');
  }
  return text;
}

} // namespace quoin::testing
