#pragma once

#include <cstdio>
#include <filesystem>
#include <mutex>

namespace quoin::cli {

/// The unfinished files of one output, which go with it. They are named `.quoin-ID-NUMBER.tmp`. The
/// first stays locked, which tells them from what a killed process has left.
class Scratch {
public:
  Scratch() = default;
  Scratch(const Scratch&) = delete;
  Scratch& operator=(const Scratch&) = delete;
  ~Scratch() { clear(); }

  /// Makes one more file: in `folder` if it is the first, and else beside that. Null, with the
  /// cause in `errno`, if it cannot.
  std::FILE* add(const std::filesystem::path& folder);
  std::string name_of(std::size_t number) const;
  void clear();

  /// While this is held, `abandon_all` waits. Hold it to move files into their places.
  static std::unique_lock<std::mutex> protect();
  /// For a process that is about to end: removes all its unfinished files, and blocks each thread
  /// that then wants to make or move one.
  static void abandon_all();
  /// Removes the files in `folder` that no running process owns.
  static void sweep(const std::filesystem::path& folder);

private:
  int create_first(const std::filesystem::path& folder);
  void remove_files() const;

  std::string stem_;
  std::size_t count_ = 0;
  int lock_ = -1;
};

} // namespace quoin::cli
