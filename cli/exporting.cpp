#include "cli/exporting.h"

#include "cli/interruption.h"
#include "cli/output/dependencies.h"
#include "cli/output/file_output.h"
#include "cli/progress.h"
#include "cli/report.h"

#include <spawn.h>
#include <unistd.h>

namespace quoin::cli {
namespace {

std::string as_trace(const std::vector<Timings::Record>& records) {
  std::string events;
  for (const Timings::Record& record : records) {
    const auto microseconds = [](auto time) {
      return std::chrono::duration_cast<std::chrono::microseconds>(time).count();
    };
    events +=
        concat(events.empty() ? "" : ",\n", "{\"name\":", json_text(record.name),
               R"(,"ph":"X","pid":1,"tid":1,"ts":)", microseconds(record.start.time_since_epoch()),
               ",\"dur\":", microseconds(record.end - record.start), '}');
  }
  return concat('[', events, "]\n");
}

Outcome compile_with_progress(Compiler& compiler, const Job& job, Output& output,
                              Callback<void()> while_waiting) {
  ProgressLine progress;
  compiler.while_waiting([&] {
    progress.show(compiler.timings().current());
    if (InterruptGuard::was_interrupted()) {
      progress.clear();
      compiler.cancel();
    }
    while_waiting();
  });
  Outcome outcome = compiler.compile(job, output);
  compiler.while_waiting([] {});
  return outcome;
}

} // namespace

Export export_and_report(Compiler& compiler, const Options& options, const Job& job,
                         const std::string& output_name, Callback<void()> while_waiting) {
  const Reporter reporter(options);
  FileOutput output(output_name);
  Export result{compile_with_progress(compiler, job, output, while_waiting)};
  if (result.outcome.was_cancelled) {
    return result;
  }
  const auto attempt = [&](const auto& writing) {
    try {
      writing();
    } catch (const Error& error) {
      reporter.print(error);
      result.files.reset();
    }
  };
  const std::vector<std::string>& inputs = result.outcome.dependencies;
  if (reporter.print(result.outcome)) {
    attempt([&] { result.files = output.commit(result.outcome.page_count, inputs); });
  }
  if (!options.dependencies_file.empty()) {
    const std::string list = list_dependencies(options, inputs, result.files, output_name);
    attempt([&] { write_whole_file(options.dependencies_file, list, inputs); });
  }
  if (!options.timings_file.empty()) {
    const std::string trace = as_trace(compiler.timings().take_records());
    attempt([&] { write_whole_file(options.timings_file, trace, inputs); });
  }
  return result;
}

void open_viewer(const std::string& viewer, const std::string& subject) {
  std::string program = viewer.empty() ? "xdg-open" : viewer;
  std::string argument = subject.starts_with('-') ? "./" + subject : subject;
  const std::array<char*, 3> arguments{program.data(), argument.data(), nullptr};
  pid_t child = 0;
  if (const int status =
          posix_spawnp(&child, program.c_str(), nullptr, nullptr, arguments.data(), environ);
      status != 0) {
    throw Error(concat("cannot start ", program, ": ", std::generic_category().message(status)));
  }
}

} // namespace quoin::cli
