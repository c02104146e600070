#include "cli/exporting.h"

#include "cli/file_output.h"
#include "cli/report.h"
#include "kernel/host/session.h"

#include <spawn.h>
#include <unistd.h>

#include <csignal>

namespace quoin::cli {
namespace {

// A signal handler can reach nothing but globals.
std::atomic<Compiler*> interrupted_compiler = nullptr;
std::atomic<int> received_signal = 0;

void on_interrupt(int number) {
  std::signal(number, SIG_DFL);
  received_signal = number;
  if (Compiler* compiler = interrupted_compiler) {
    compiler->cancel();
  }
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

} // namespace

std::optional<std::vector<std::string>> export_and_report(Compiler& compiler,
                                                          const Options& options, const Job& job,
                                                          const std::string& output_name) {
  const Reporter reporter(options);
  FileOutput output(output_name);
  const Outcome outcome = compiler.compile(job, output);
  if (outcome.was_cancelled || !reporter.print(outcome)) {
    return std::nullopt;
  }
  try {
    const std::vector<std::string> written = output.commit(outcome.page_count);
    if (!options.dependencies_file.empty()) {
      std::vector<std::string> inputs;
      compiler.access([&](Session& session) { inputs = session.files().dependencies(); });
      write_whole_file(options.dependencies_file,
                       list_dependencies(options.dependencies_format, inputs, written));
    }
    return written;
  } catch (const Error& error) {
    reporter.print(error);
    return std::nullopt;
  }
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

InterruptGuard::InterruptGuard(Compiler& compiler) {
  interrupted_compiler = &compiler;
  std::signal(SIGINT, on_interrupt);
  std::signal(SIGTERM, on_interrupt);
}

InterruptGuard::~InterruptGuard() {
  interrupted_compiler = nullptr;
  std::signal(SIGINT, SIG_DFL);
  std::signal(SIGTERM, SIG_DFL);
  if (was_interrupted()) {
    std::raise(received_signal);
  }
}

bool InterruptGuard::was_interrupted() { return received_signal != 0; }

} // namespace quoin::cli
