#pragma once

#include <quoin/api.h>

#include <map>
#include <set>
#include <string>
#include <vector>

namespace quoin {

/// Notices changes to files. It watches all folders on the way to each, since editors replace files
/// by renaming, a missing file may appear, and a folder or link may be swapped.
class QUOIN_API FileWatcher {
public:
  FileWatcher();
  FileWatcher(const FileWatcher&) = delete;
  FileWatcher& operator=(const FileWatcher&) = delete;
  ~FileWatcher();

  /// Watches these absolute paths and no others. Gives whether any was not watched before, so that
  /// a change to it may have gone unnoticed.
  bool follow(const std::vector<std::string>& paths);
  /// Whether a file has changed since the last `wait`. It does not block.
  bool has_change();
  /// Blocks until a file has changed and its writer seems done, or for a tenth of a second. Gives
  /// whether there was a change.
  bool wait();

private:
  bool read_events(int timeout_milliseconds);

  int descriptor_;
  /// For each watched folder, the names in it that matter.
  std::map<int, std::set<std::string>> names_;
  bool has_change_ = false;
  /// Whether the last event left a file open for writing, or gone.
  bool is_unfinished_ = false;
};

} // namespace quoin
