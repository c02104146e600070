#include "kernel/runtime/timings.h"

#include <utility>

namespace quoin {

Timings::Phase::Phase(Timings& timings, std::string name) : timings_(timings) {
  const std::lock_guard lock(timings.mutex_);
  timings.running_.push_back({std::move(name), Clock::now(), {}});
}

Timings::Phase::~Phase() {
  const std::lock_guard lock(timings_.mutex_);
  timings_.running_.back().end = Clock::now();
  timings_.ended_.push_back(std::move(timings_.running_.back()));
  timings_.running_.pop_back();
}

std::string Timings::current() const {
  const std::lock_guard lock(mutex_);
  return running_.empty() ? "" : running_.back().name;
}

std::vector<Timings::Record> Timings::take_records() {
  const std::lock_guard lock(mutex_);
  return std::exchange(ended_, {});
}

} // namespace quoin
