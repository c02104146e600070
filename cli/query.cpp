// The commands that print a value which is computed from a document.

#include "cli/interruption.h"
#include "cli/project.h"
#include "cli/report.h"

#include <quoin/exporter.h>

namespace quoin::cli {
namespace {

struct Answer final : Output {
  void begin_file(std::optional<std::size_t> /*page*/) override {}
  void write(std::string_view bytes) override { text += bytes; }

  std::string text;
};

ExitStatus print_answer(const Options& options, bool is_code) {
  Config config = load_config(options);
  const Job job{.main_file = main_file(options, config),
                .format = options.target == "paged" ? "" : options.target,
                .inquiry =
                    Inquiry{options.expression, is_code, options.field, options.only_one,
                            options.format.empty() ? "json" : options.format, options.pretty}};
  Compiler& compiler =
      keep_until_exit(std::make_unique<Compiler>(std::move(config), Compiler::Use::Once));
  supply_standard_input(options, compiler);
  compiler.while_waiting([&] { exit_if_overdue(compiler, options); });
  Answer answer;
  if (!Reporter(options).print(compiler.compile(job, answer))) {
    return ExitStatus::FaultyDocument;
  }
  print_line(answer.text);
  return ExitStatus::Success;
}

} // namespace

ExitStatus run_query(const Options& options) { return print_answer(options, false); }

ExitStatus run_eval(const Options& options) { return print_answer(options, true); }

} // namespace quoin::cli
