#include "cli/project.h"
#include "cli/report.h"
#include "kernel/tooling/workbench.h"

#include <quoin/support/packages.h>

namespace quoin::cli {

ExitStatus run_init(const Options& options) {
  const bool has_version = options.subject.find(':') != std::string::npos;
  PackageName package = parse_package_name(options.subject + (has_version ? "" : ":0.0.0"));
  package.version = has_version ? package.version : "";
  const std::string folder = options.output.empty() ? package.name : options.output;
  Compiler compiler(load_config(options), Compiler::Use::Once);
  const Outcome outcome = compiler.run([&](Workbench& bench) {
    const std::string main =
        bench.library().service<PackageTemplates>().start_project(package, folder);
    print_output(
        concat("Wrote ", folder, "/. To work on it:\n\n  quoin watch ", folder, '/', main, '\n'));
  });
  return Reporter(options).print(outcome) ? ExitStatus::Success : ExitStatus::FaultyDocument;
}

} // namespace quoin::cli
