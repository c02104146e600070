#pragma once

#include "installed_grammars.h"
#include "scanner.h"

namespace quoin::plugins {

/// Scans code with the installed grammars on idle threads, before layout comes to it.
class EarlyScans {
public:
  explicit EarlyScans(InstalledGrammars& grammars);
  EarlyScans(const EarlyScans&) = delete;
  EarlyScans& operator=(const EarlyScans&) = delete;
  ~EarlyScans();

  /// Does nothing for code that it has met before, as after an edit elsewhere in its file.
  void start(Engine& engine, std::string_view language, std::string_view text);
  /// Visits the code as `scan_scopes` would, unless it was not started or took too long. Tells
  /// which.
  bool finish(std::string_view language, std::string_view text, ScopeVisitor visit);

private:
  class Scan;

  InstalledGrammars& grammars_;
  /// Null for those that were finished.
  HashMap<std::unique_ptr<Scan>> scans_;
};

} // namespace quoin::plugins
