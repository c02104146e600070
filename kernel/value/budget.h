#pragma once

#include <quoin/error.h>

#include <atomic>
#include <chrono>

namespace quoin {

/// The time and memory that a compilation may use. The compiler's thread only reads a flag, which
/// the thread that waits for it raises.
class Budget {
public:
  /// Zero stands for no limit.
  Budget(double seconds, double mebibytes) : seconds_(seconds), mebibytes_(mebibytes) {}

  void start();
  /// Raises the flag if a limit has been passed.
  void measure();
  /// Safe on any thread and in a signal handler.
  void cancel() { state_ = State::Cancelled; }
  bool is_cancelled() const { return state_ == State::Cancelled; }
  void check() const {
    if (state_.load(std::memory_order_relaxed) != State::Running) {
      fail();
    }
  }
  /// The error of the limit that `measure` found passed at least that long ago, if any.
  std::optional<Error> ignored_for(std::chrono::milliseconds time) const;

private:
  enum class State : std::uint8_t { Running, Cancelled, OutOfTime, OutOfMemory };
  [[noreturn]] void fail() const;
  Error error() const;

  double seconds_;
  double mebibytes_;
  std::chrono::steady_clock::time_point started_;
  std::chrono::steady_clock::time_point last_within_limits_;
  std::atomic<State> state_ = State::Running;
};

/// Counts one level of something while it lives, and throws past a limit.
class Nesting {
public:
  Nesting(int& depth, int limit, Span span, const char* what, const char* hint = nullptr)
      : depth_(depth) {
    if (depth >= limit) {
      fail(limit, span, what, hint);
    }
    ++depth_;
  }
  Nesting(const Nesting&) = delete;
  Nesting& operator=(const Nesting&) = delete;
  ~Nesting() { --depth_; }

  [[noreturn]] static void fail(int limit, Span span, const char* what, const char* hint);

private:
  int& depth_;
};

} // namespace quoin
