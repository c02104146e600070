// The paths that documents spend their time in. Each round gets a text that no cache has seen.
#include "kernel/syntax/parser.h"
#include "kernel/tooling/workbench.h"
#include "tests/harness/typesetter.h"

#include <benchmark/benchmark.h>

namespace quoin::testing {
namespace {

std::string repeated(std::string_view text, int times) {
  std::string result;
  for (int count = 0; count < times; ++count) {
    result += text;
  }
  return result;
}

void parse(benchmark::State& state) {
  const std::string text =
      repeated("= Title\nSome *bold* words, $x^2 / y$ and #f(1, key: \"value\")[more].\n\n", 1000);
  for ([[maybe_unused]] const auto round : state) {
    benchmark::DoNotOptimize(syntax::parse_markup(text));
  }
  state.SetBytesProcessed(state.iterations() * static_cast<std::int64_t>(text.size()));
}

/// `#let n = ROUND` stands before the text.
void compile(benchmark::State& state, const std::string& text) {
  Typesetter typesetter;
  for ([[maybe_unused]] const auto round : state) {
    static int rounds = 0;
    const Exported result = typesetter.export_as("pdf", concat("#let n = ", ++rounds, '\n', text));
    if (!result.outcome.succeeded()) {
      state.SkipWithError(describe(result.outcome).c_str());
      break;
    }
  }
}

} // namespace
} // namespace quoin::testing

int main(int count, char** arguments) {
  using namespace quoin::testing;
  const std::pair<const char*, std::string> documents[] = {
      {"closures", "#range(20000).map(i => (x: i, y: n)).fold(0, (sum, p) => sum + p.x * p.y)"},
      {"paragraphs", "#set par(justify: true)\n#for i in range(100) [#n #i #lorem(150)\n\n]"},
      {"show_rules", "#show strong: it => text(red, it.body)\n#for i in range(2000) [*#n #i* ]"},
      {"table", "#table(columns: 5, ..range(2500).map(i => [#(i + n)]))"},
      {"equations", "#for i in range(200) [$ sum_(k=#i)^#n sqrt(x_k^2 + 1) / (2 pi) $]"},
      {"one_edit", "#n\n\n" + repeated("= Section\n#lorem(200)\n\n", 200)},
  };
  benchmark::RegisterBenchmark("parse", parse)->Unit(benchmark::kMillisecond);
  for (const auto& [name, text] : documents) {
    benchmark::RegisterBenchmark(name, compile, text)->Unit(benchmark::kMillisecond)->UseRealTime();
  }
  benchmark::Initialize(&count, arguments);
  benchmark::RunSpecifiedBenchmarks();
}
