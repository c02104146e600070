#include "cli/project.h"
#include "cli/report.h"
#include "cli/test_kit/snippet.h"
#include "kernel/tooling/installation.h"

namespace quoin::cli {

ExitStatus run_test(const Options& options) {
  constexpr const char* preamble =
      "#let test = assert.eq;#set page(width: 120pt, height: auto, margin: 10pt);#set text(10pt);";
  Config config = load_config(options);
  const std::string path = main_file(options, config);
  const std::vector<testing::Snippet> snippets =
      testing::read_snippets(read_file(options.input), preamble);
  if (snippets.empty()) {
    throw Error(concat(options.input, " holds no test"))
        .hint("each starts with a line `--- name ---`");
  }
  Compiler compiler(std::move(config), Compiler::Use::Repeatedly);
  std::size_t passed = 0;
  for (const testing::Snippet& snippet : snippets) {
    const std::vector<std::string> failures = testing::run_snippet(compiler, path, snippet);
    print_output(concat(failures.empty() ? "ok      " : "FAILED  ", snippet.name, '\n'));
    for (const std::string& failure : failures) {
      print_output(concat("  ", failure, '\n'));
    }
    passed += failures.empty() ? 1 : 0;
  }
  print_output(concat(passed, " of ", snippets.size(), " passed\n"));
  return passed == snippets.size() ? ExitStatus::Success : ExitStatus::FaultyDocument;
}

} // namespace quoin::cli
