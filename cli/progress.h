#pragma once

#include <chrono>
#include <string>

namespace quoin::cli {

/// A line on the terminal that shows up once work has taken a second, and leaves no trace.
class ProgressLine {
public:
  ProgressLine();
  ProgressLine(const ProgressLine&) = delete;
  ProgressLine& operator=(const ProgressLine&) = delete;
  ~ProgressLine() { clear(); }

  void show(const std::string& activity);
  void clear();

private:
  using Clock = std::chrono::steady_clock;

  bool is_on_terminal_;
  bool is_visible_ = false;
  Clock::time_point started_ = Clock::now();
  Clock::time_point next_update_ = started_ + std::chrono::seconds(1);
};

} // namespace quoin::cli
