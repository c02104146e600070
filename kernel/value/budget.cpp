#include "kernel/value/budget.h"

#include <unistd.h>

#include <fstream>

namespace quoin {
namespace {

/// Of the whole process.
double resident_mebibytes() {
  double total_pages = 0;
  double resident_pages = 0;
  std::ifstream("/proc/self/statm") >> total_pages >> resident_pages;
  return resident_pages * static_cast<double>(sysconf(_SC_PAGESIZE)) / (1 << 20);
}

} // namespace

void Budget::start() {
  started_ = std::chrono::steady_clock::now();
  state_ = State::Running;
}

void Budget::measure() {
  State running = State::Running;
  if (seconds_ > 0 &&
      std::chrono::duration<double>(std::chrono::steady_clock::now() - started_).count() >
          seconds_) {
    state_.compare_exchange_strong(running, State::OutOfTime);
  } else if (mebibytes_ > 0 && resident_mebibytes() > mebibytes_) {
    state_.compare_exchange_strong(running, State::OutOfMemory);
  }
}

void Budget::fail() const {
  switch (state_) {
  case State::OutOfTime:
    throw Error(concat("the compilation took longer than its limit of ", seconds_, " s"))
        .hint("`--timeout` sets that limit");
  case State::OutOfMemory:
    throw Error(concat("the compilation needs more memory than its limit of ", mebibytes_, " MiB"))
        .hint("`--max-memory` sets that limit");
  default: throw Error("the compilation was cancelled");
  }
}

void Nesting::fail(int limit, Span span, const char* what, const char* hint) {
  Error error(span, concat("the nesting of ", what, " is deeper than the limit of ", limit));
  throw hint != nullptr ? std::move(error).hint(hint) : error;
}

} // namespace quoin
