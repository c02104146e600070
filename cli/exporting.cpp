#include "cli/exporting.h"

#include "cli/file_output.h"
#include "cli/progress.h"
#include "cli/report.h"
#include "kernel/tooling/workbench.h"

#include <spawn.h>
#include <unistd.h>

#include <atomic>
#include <csignal>

namespace quoin::cli {
namespace {

// A signal handler can reach nothing but globals.

std::atomic<int> received_signal = 0;

void on_interrupt(int number) {
  std::signal(number, SIG_DFL);
  received_signal = number;
}

std::string for_make(const std::string& path) {
  std::string escaped;
  for (const char letter : path) {
    escaped += concat(letter == '$'                                                      ? "$"
                      : std::string_view(" #:\t").find(letter) != std::string_view::npos ? "\\"
                                                                                         : "",
                      letter);
  }
  return escaped;
}

std::string joined(const std::vector<std::string>& paths, std::string (*write)(const std::string&),
                   const char* separator) {
  std::string text;
  for (const std::string& path : paths) {
    text += concat(text.empty() ? "" : separator, write(short_path(path)));
  }
  return text;
}

std::string list_dependencies(const std::string& format, const std::vector<std::string>& inputs,
                              const std::vector<std::string>& outputs) {
  if (format == "make") {
    return concat(joined(outputs, for_make, " "), ": ", joined(inputs, for_make, " "), '\n');
  }
  if (format == "zero") {
    return joined(inputs, [](const std::string& path) { return path + '\0'; }, "");
  }
  const auto quoted = [](const std::string& path) { return json_text(path); };
  return concat("{\"inputs\":[", joined(inputs, quoted, ","), "],\"outputs\":[",
                joined(outputs, quoted, ","), "]}\n");
}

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
                              Callback<bool()> is_outdated) {
  ProgressLine progress;
  compiler.while_waiting([&] {
    progress.show(compiler.timings().current());
    if (InterruptGuard::was_interrupted() || is_outdated()) {
      compiler.cancel();
    }
  });
  Outcome outcome = compiler.compile(job, output);
  compiler.while_waiting([] {});
  return outcome;
}

} // namespace

Export export_and_report(Compiler& compiler, const Options& options, const Job& job,
                         const std::string& output_name, Callback<bool()> is_outdated) {
  const Reporter reporter(options);
  FileOutput output(output_name);
  Export result{compile_with_progress(compiler, job, output, is_outdated)};
  try {
    if (!result.outcome.was_cancelled && reporter.print(result.outcome)) {
      result.files = output.commit(result.outcome.page_count);
    }
    if (result.files && !options.dependencies_file.empty()) {
      std::vector<std::string> inputs;
      compiler.access([&](Workbench& bench) { inputs = bench.dependencies(); });
      write_whole_file(options.dependencies_file,
                       list_dependencies(options.dependencies_format, inputs, *result.files));
    }
    if (!options.timings_file.empty()) {
      write_whole_file(options.timings_file, as_trace(compiler.timings().take_records()));
    }
  } catch (const Error& error) {
    reporter.print(error);
    result.files.reset();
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

InterruptGuard::InterruptGuard() {
  std::signal(SIGINT, on_interrupt);
  std::signal(SIGTERM, on_interrupt);
}

InterruptGuard::~InterruptGuard() {

  std::signal(SIGINT, SIG_DFL);
  std::signal(SIGTERM, SIG_DFL);
  if (was_interrupted()) {
    std::raise(received_signal);
  }
}

bool InterruptGuard::was_interrupted() { return received_signal != 0; }

} // namespace quoin::cli
