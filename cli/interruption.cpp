#include "cli/interruption.h"

#include "cli/output/scratch.h"
#include "cli/report.h"

#include <semaphore.h>

#include <atomic>
#include <csignal>

namespace quoin::cli {
namespace {

constexpr std::chrono::milliseconds time_to_stop(80);

// A signal handler can reach nothing but globals.
std::atomic<int> received_signal = 0;
sem_t watchdog_bell;

void on_interrupt(int number) {
  received_signal = number;
  sem_post(&watchdog_bell);
}

void end_by_signal() {
  Scratch::abandon_all();
  std::signal(received_signal, SIG_DFL);
  std::raise(received_signal);
  // The first process of a container is not ended by signals.
  std::_Exit(128 + received_signal);
}

void keep_watch() {
  while (sem_wait(&watchdog_bell) != 0) {
  }
  if (received_signal != 0) {
    std::this_thread::sleep_for(time_to_stop);
    end_by_signal();
  }
}

} // namespace

InterruptGuard::InterruptGuard() {
  sem_init(&watchdog_bell, 0, 0);
  watchdog_ = std::thread(keep_watch);
  std::signal(SIGINT, on_interrupt);
  std::signal(SIGTERM, on_interrupt);
}

InterruptGuard::~InterruptGuard() {
  std::signal(SIGINT, SIG_DFL);
  std::signal(SIGTERM, SIG_DFL);
  if (was_interrupted()) {
    end_by_signal();
  }
  sem_post(&watchdog_bell);
  watchdog_.join();
}

bool InterruptGuard::was_interrupted() { return received_signal != 0; }

void exit_if_overdue(const Compiler& compiler, const Options& options) {
  if (const std::optional<Error> error = compiler.limit_ignored_for(time_to_stop)) {
    Scratch::abandon_all();
    Reporter(options).print(*error);
    std::_Exit(static_cast<int>(ExitStatus::FaultyDocument));
  }
}

} // namespace quoin::cli
