#include "cli/progress.h"

#include <quoin/error.h>

#include <unistd.h>

#include <utility>

namespace quoin::cli {
namespace {

constexpr const char* erase_line = "\r\x1B[K";

} // namespace

ProgressLine::ProgressLine() : is_on_terminal_(isatty(STDERR_FILENO) != 0) {}

void ProgressLine::show(const std::string& activity) {
  const Clock::time_point now = Clock::now();
  if (is_on_terminal_ && now >= next_update_) {
    constexpr std::size_t widest = 64;
    const auto seconds = std::chrono::duration_cast<std::chrono::seconds>(now - started_).count();
    std::fputs(concat(erase_line, activity.substr(0, widest), " (", seconds, " s)").c_str(),
               stderr);
    next_update_ = now + std::chrono::milliseconds(100);
    is_visible_ = true;
  }
}

void ProgressLine::clear() {
  if (std::exchange(is_visible_, false)) {
    std::fputs(erase_line, stderr);
  }
}

} // namespace quoin::cli
