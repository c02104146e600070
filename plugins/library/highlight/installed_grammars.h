#pragma once

#include "grammar.h"

#include <mutex>

namespace quoin::plugins {

/// The grammars that come with Quoin, each read when it is first asked for.
class InstalledGrammars {
public:
  explicit InstalledGrammars(std::string folder) : folder_(std::move(folder)) {}

  /// Patterns are compiled as they are used, so a thread holds this from `find` to its scan's end.
  [[nodiscard]] std::unique_lock<std::mutex> lock() { return std::unique_lock(mutex_); }
  /// By a name, extension or scope; null if there is none.
  const Grammar* find(std::string_view key);

private:
  std::string folder_;
  std::mutex mutex_;
  /// Their files' names, by all that they are known as.
  HashMap<std::string> index_;
  HashMap<std::unique_ptr<Grammar>> grammars_;
};

} // namespace quoin::plugins
