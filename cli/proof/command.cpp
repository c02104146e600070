#include "cli/interruption.h"
#include "cli/output/file_output.h"
#include "cli/project.h"
#include "cli/proof/proofreader.h"
#include "cli/report.h"
#include "kernel/tooling/workbench.h"

#include <numeric>

namespace quoin::cli {

ExitStatus run_proof(const Options& options) {
  Config config = load_config(options);
  const std::string file = main_file(options, config);
  Compiler& compiler =
      keep_until_exit(std::make_unique<Compiler>(std::move(config), Compiler::Use::Once));
  supply_standard_input(options, compiler);
  compiler.while_waiting([&] { exit_if_overdue(compiler, options); });

  FileOutput marked(options.output);
  std::size_t page_count = 0;
  std::vector<std::string> inputs;
  bool has_findings = false;
  const Outcome outcome = compiler.run([&](Workbench& bench) {
    Document document = bench.typeset(file);
    const std::vector<Finding> findings = proofread(bench.engine(), document);
    for (const auto& [diagnostic, page, area] : findings) {
      bench.engine().warn(diagnostic.span, diagnostic.message, diagnostic.hints);
    }
    has_findings = !findings.empty();
    if (!options.output.empty()) {
      mark_findings(document, findings);
      page_count = document.pages.size();
      std::vector<std::size_t> pages(page_count);
      std::iota(pages.begin(), pages.end(), 0);
      bench.exporter("pdf").write(bench.engine(), document, pages, marked);
      inputs = bench.dependencies();
    }
  });
  const bool is_accepted = Reporter(options).print(outcome);
  if (outcome.succeeded() && !options.output.empty()) {
    marked.commit(page_count, inputs);
  }
  return is_accepted && !has_findings ? ExitStatus::Success : ExitStatus::FaultyDocument;
}

} // namespace quoin::cli
