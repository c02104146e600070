#pragma once

#include "cli/lsp/builder.h"
#include "cli/lsp/request.h"

namespace quoin::lsp {

/// The files below one root, with a compiler that answers requests and another that typesets. All
/// paths here are those on disk.
class Project {
public:
  Project(const Config& config, Connection& connection, Units units,
          const Diagnostics::UriFor& uri_for, std::size_t line_width);

  /// Takes the editor's text, or with nothing the file on disk again. `version` is the editor's.
  void change(const std::string& path, const std::optional<std::string>& text, const Json& version);
  /// Makes the document that this file is part of the one that is compiled.
  void focus(const std::string& path);
  /// Empty to let `focus` choose again.
  void pin_main(const std::string& path);
  /// Throws if the file cannot be read, or the handler does.
  Json answer(const std::string& path, const Json& parameters,
              Callback<Json(const Request&)> handler);

  /// From the root.
  std::string inner_path(const std::string& path) const { return path.substr(root_.size()); }
  const std::string& root() const { return root_; }
  Diagnostics& diagnostics() { return diagnostics_; }
  Builder& builder() { return builder_; }

private:
  std::string find_main(const std::string& path);
  syntax::Edition edition_of_main(Workbench& bench) const;

  /// Without a slash at its end.
  std::string root_;
  Units units_;
  Diagnostics::UriFor uri_for_;
  std::size_t line_width_;
  Compiler analyst_;
  Notebook notebook_;
  Diagnostics diagnostics_;
  Builder builder_;
  /// From the root. For each source that was focused since it was opened, its document.
  std::map<std::string, std::string> mains_;
  std::string main_;
  bool is_pinned_ = false;
};

} // namespace quoin::lsp
