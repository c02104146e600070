// The commands that explain a document.

#include "cli/analysis/checker.h"
#include "cli/analysis/tracer.h"
#include "cli/project.h"
#include "cli/report.h"

#include <charconv>

namespace quoin::cli {

ExitStatus run_check(const Options& options) {
  Config config = load_config(options);
  const std::string file = main_file(options, config);
  Compiler compiler(std::move(config), Compiler::Use::Once);
  supply_standard_input(options, compiler);
  const Outcome outcome = compiler.run([&](Workbench& bench) {
    if (std::vector<Diagnostic> findings = check_file(bench, file); !findings.empty()) {
      throw Error(std::move(findings));
    }
  });
  return Reporter(options).print(outcome) ? ExitStatus::Success : ExitStatus::FaultyDocument;
}

ExitStatus run_trace(const Options& options) {
  const std::string_view digits =
      std::string_view(options.input).substr(options.input.rfind(':') + 1);
  std::size_t line = 0;
  if (std::from_chars(digits.begin(), digits.end(), line).ptr != digits.end() || line == 0 ||
      digits.size() == options.input.size()) {
    throw Error(concat("expected a file and a line, as in paper.typ:12, found ", options.input));
  }
  Options traced = options;
  traced.input.resize(options.input.size() - digits.size() - 1);
  Options whole = traced;
  whole.input = options.main_document.empty() ? traced.input : options.main_document;
  const Config config = load_config(whole);
  const std::string document = main_file(whole, config);
  const std::string file = main_file(traced, config);

  std::vector<TraceStep> steps;
  Compiler& compiler = keep_until_exit(std::make_unique<Compiler>(config, Compiler::Use::Once));
  if (!Reporter(options).print(compiler.run(
          [&](Workbench& bench) { steps = trace_line(bench, document, file, line); }))) {
    return ExitStatus::FaultyDocument;
  }
  print_output(render_trace(steps));
  return ExitStatus::Success;
}

} // namespace quoin::cli
