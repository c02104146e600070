#pragma once

#include <quoin/api.h>

#include <chrono>
#include <mutex>
#include <string>
#include <vector>

namespace quoin {

/// The phases of a compilation. Any thread may ask which one is running.
class QUOIN_API Timings {
public:
  using Clock = std::chrono::steady_clock;

  struct Record {
    std::string name;
    Clock::time_point start;
    Clock::time_point end;
  };

  /// Records one phase, which lasts as long as it lives.
  class Phase {
  public:
    Phase(Timings& timings, std::string name);
    Phase(const Phase&) = delete;
    Phase& operator=(const Phase&) = delete;
    ~Phase();

  private:
    Timings& timings_;
  };

  /// The innermost running phase; empty if there is none.
  std::string current() const;
  /// The phases that have ended since the last call, each after those inside it.
  std::vector<Record> take_records();

private:
  mutable std::mutex mutex_;
  std::vector<Record> running_;
  std::vector<Record> ended_;
};

} // namespace quoin
