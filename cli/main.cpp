#include "cli/allocation.h"
#include "cli/report.h"
#include "kernel/platform/memory.h"

#include <csignal>

int main(int count, char** arguments) {
  using namespace quoin;
  using namespace quoin::cli;
  // Failed writes are then errors with a message.
  std::signal(SIGPIPE, SIG_IGN);
  std::signal(SIGXFSZ, SIG_IGN);
  try {
    open_small_blocks();
    const std::string_view command = count > 1 ? arguments[1] : "";
    if (command != "batch") {
      tune_heap_for_one_compiler();
    }
    const std::variant<Options, ExitStatus> parsed = parse_command_line(count, arguments);
    const Options* options = std::get_if<Options>(&parsed);
    if (options == nullptr) {
      return static_cast<int>(std::get<ExitStatus>(parsed));
    }
    try {
      return static_cast<int>(options->command(*options));
    } catch (const Error& error) {
      Reporter(*options).print(error);
      return static_cast<int>(ExitStatus::WrongCall);
    }
  } catch (const std::exception& failure) {
    std::fputs(concat("error: ", failure.what(), '\n').c_str(), stderr);
    return static_cast<int>(ExitStatus::FaultyDocument);
  }
}
