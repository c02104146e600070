#include "cli/exporting.h"
#include "cli/interruption.h"
#include "cli/output/dependencies.h"
#include "cli/project.h"
#include "kernel/tooling/workbench.h"

namespace quoin::cli {

ExitStatus run_compile(const Options& options) {
  Config config = load_config(options);
  const Job job = make_job(options, config);
  const std::string name = output_name(options, job);
  check_side_outputs(options, name);
  Compiler& compiler =
      keep_until_exit(std::make_unique<Compiler>(std::move(config), Compiler::Use::Once));
  if (!compiler.is_sandboxed()) {
    compiler.access([&](Workbench& bench) { bench.exporter(job.format); });
  } else if (!options.timings_file.empty()) {
    throw Error("--timings cannot look into the sandbox");
  }
  supply_standard_input(options, compiler);

  const InterruptGuard guard;
  const std::optional<std::vector<std::string>> written =
      export_and_report(compiler, options, job, name, [&] {
        exit_if_overdue(compiler, options);
      }).files;
  if (written && !written->empty() && options.viewer) {
    open_viewer(*options.viewer, written->front());
  }
  return written ? ExitStatus::Success : ExitStatus::FaultyDocument;
}

} // namespace quoin::cli
