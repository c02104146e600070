#include "kernel/value/budget.h"

#include "kernel/platform/memory.h"

namespace quoin {

void Budget::start() {
  started_ = std::chrono::steady_clock::now();
  state_ = State::Running;
}

void Budget::measure() {
  const auto now = std::chrono::steady_clock::now();
  State running = State::Running;
  if (state_ == running) {
    last_within_limits_ = now;
  }
  if (seconds_ > 0 && std::chrono::duration<double>(now - started_).count() > seconds_) {
    state_.compare_exchange_strong(running, State::OutOfTime);
  } else if (mebibytes_ > 0 && resident_mebibytes() > mebibytes_) {
    state_.compare_exchange_strong(running, State::OutOfMemory);
  }
}

std::optional<Error> Budget::ignored_for(std::chrono::milliseconds time) const {
  const bool is_past_limit = state_ == State::OutOfTime || state_ == State::OutOfMemory;
  return is_past_limit && std::chrono::steady_clock::now() - last_within_limits_ >= time
             ? std::optional(error())
             : std::nullopt;
}

Error Budget::error() const {
  switch (state_) {
  case State::OutOfTime:
    return Error(concat("the compilation took longer than its limit of ", seconds_, " s"))
        .hint("`--timeout` sets that limit");
  case State::OutOfMemory:
    return Error(concat("the compilation needs more memory than its limit of ", mebibytes_, " MiB"))
        .hint("`--max-memory` sets that limit");
  default: return Error("the compilation was cancelled");
  }
}

void Budget::fail() const { throw error(); }

void Nesting::fail(int limit, Span span, const char* what, const char* hint) {
  Error error(span, concat("the nesting of ", what, " is deeper than the limit of ", limit));
  throw hint != nullptr ? std::move(error).hint(hint) : error;
}

} // namespace quoin
