#pragma once

#include "cli/lsp/positions.h"
#include "kernel/tooling/message.h"

#include <functional>
#include <map>

namespace quoin::lsp {

inline bool is_in_project(const Place& place) { return !place.file.starts_with('@'); }

/// What the editor shows for each file of a project. Safe on any thread.
class Diagnostics {
public:
  using UriFor = std::function<std::string(const std::string& path_on_disk)>;

  Diagnostics(Connection& connection, std::string root, Units units, UriFor uri_for)
      : connection_(connection), root_(std::move(root)), units_(units),
        uri_for_(std::move(uri_for)) {}

  /// Takes back all that it has shown, and shows no more.
  void withdraw();

  /// While a file has syntax errors, they are all that is shown for it. `version` is the editor's.
  void set_syntax_errors(const std::string& path, const Json& version,
                         std::span<const Message> errors);
  /// Replaces what was found in all files. A message that points into none goes to `main`.
  void set_findings(std::span<const Message> messages, const std::string& main);

  /// The actions for those of a file's diagnostics that lie on the lines of `range`, and still
  /// apply to its present `text`.
  Json quick_fixes(const std::string& path, std::string_view text, const Json& range);

  Json range_of(const Place& place) const;
  /// Messages name an open file by its path from the root.
  std::string path_of(const Place& place) const {
    return place.file.starts_with('/') ? place.file : concat(root_, '/', place.file);
  }

private:
  struct Shown {
    Json version;
    Json syntax_errors = Json::array();
    Json findings = Json::array();
  };

  Json convert(const Message& message, const Place& place) const;
  void publish(const std::string& path, const Shown& shown);

  Connection& connection_;
  std::string root_;
  Units units_;
  UriFor uri_for_;
  std::mutex mutex_;
  std::map<std::string, Shown> files_;
  bool is_withdrawn_ = false;
};

} // namespace quoin::lsp
