#include "kernel/platform/file_watcher.h"

#include <quoin/error.h>

#include <poll.h>
#include <sys/inotify.h>
#include <unistd.h>

#include <cstring>
#include <filesystem>

namespace quoin {
namespace {

namespace fs = std::filesystem;

constexpr std::uint32_t finishing_events = IN_CLOSE_WRITE | IN_MOVED_TO | IN_ATTRIB;
constexpr std::uint32_t folder_events = IN_DELETE_SELF | IN_MOVE_SELF | IN_UNMOUNT;
constexpr std::uint32_t watched_events = finishing_events | folder_events | IN_MODIFY | IN_CREATE |
                                         IN_DELETE | IN_MOVED_FROM | IN_ONLYDIR;

[[noreturn]] void fail_to_watch(const std::string& what) {
  const bool is_at_limit = errno == ENOSPC || errno == EMFILE;
  Error error(concat("cannot watch ", what, ": ",
                     is_at_limit ? "the system's limit is reached"
                                 : std::generic_category().message(errno)));
  throw is_at_limit
      ? std::move(error).hint(
            "raise fs.inotify.max_user_watches and fs.inotify.max_user_instances with sysctl")
      : error;
}

/// Adds each name that the system looks up on the way to `path`, through all links.
void add_steps(const fs::path& path, std::set<fs::path>& steps) {
  for (fs::path step = path; step.has_relative_path() && steps.insert(step).second;
       step = step.parent_path()) {
    std::error_code no_link;
    if (const fs::path target = fs::read_symlink(step, no_link); !no_link) {
      add_steps((fs::weakly_canonical(step.parent_path(), no_link) / target).lexically_normal(),
                steps);
    }
  }
}

} // namespace

FileWatcher::FileWatcher() : descriptor_(inotify_init1(IN_NONBLOCK | IN_CLOEXEC)) {
  if (descriptor_ < 0) {
    fail_to_watch("files");
  }
}

FileWatcher::~FileWatcher() { close(descriptor_); }

bool FileWatcher::follow(const std::vector<std::string>& paths) {
  std::map<int, std::set<std::string>> wanted;
  bool has_new = false;
  std::set<fs::path> steps;
  for (const std::string& path : paths) {
    add_steps(path, steps);
  }
  for (const fs::path& step : steps) {
    const int folder = inotify_add_watch(descriptor_, step.parent_path().c_str(), watched_events);
    if (folder >= 0) {
      wanted[folder].insert(step.filename());
      has_new |= !names_.contains(folder) || !names_[folder].contains(step.filename());
    } else if (errno != ENOENT && errno != ENOTDIR && errno != EACCES && errno != ELOOP) {
      fail_to_watch(step);
    }
  }
  for (const auto& [folder, names] : names_) {
    if (!wanted.contains(folder)) {
      inotify_rm_watch(descriptor_, folder);
    }
  }
  names_ = std::move(wanted);
  return has_new;
}

/// Gives whether any event mattered.
bool FileWatcher::read_events(int timeout_milliseconds) {
  pollfd waiting{descriptor_, POLLIN, 0};
  std::array<char, 16384> buffer{};
  const ssize_t size = poll(&waiting, 1, timeout_milliseconds) > 0
                           ? read(descriptor_, buffer.data(), buffer.size())
                           : 0;
  bool matters = false;
  for (ssize_t offset = 0; offset < size;) {
    inotify_event event{};
    std::memcpy(&event, buffer.data() + offset, sizeof(event));
    const std::string name = event.len > 0 ? buffer.data() + offset + sizeof(event) : "";
    offset += static_cast<ssize_t>(sizeof(event) + event.len);
    const auto folder = names_.find(event.wd);
    if ((event.mask & IN_Q_OVERFLOW) != 0 ||
        (folder != names_.end() &&
         ((event.mask & folder_events) != 0 || folder->second.contains(name)))) {
      matters = true;
      is_unfinished_ = (event.mask & finishing_events) == 0;
    }
  }
  has_change_ |= matters;
  return matters;
}

bool FileWatcher::has_change() {
  read_events(0);
  return has_change_;
}

bool FileWatcher::wait() {
  constexpr int patience = 100;
  read_events(has_change_ ? 0 : patience);
  const auto deadline = std::chrono::steady_clock::now() + std::chrono::milliseconds(patience);
  while (has_change_ && is_unfinished_ && std::chrono::steady_clock::now() < deadline) {
    read_events(patience / 10);
  }
  return std::exchange(has_change_, false);
}

} // namespace quoin
