#pragma once

#include "cli/lsp/project.h"
#include "cli/options.h"

namespace quoin::lsp {

/// The editor's open files, and the projects that they belong to.
class Workspace {
public:
  struct File {
    Project& project;
    std::string path;
  };

  /// `setup` is the parameters of `initialize`.
  Workspace(cli::Options options, Connection& connection, const Json& setup);

  Units units() const { return units_; }
  /// Starts its project if need be. Throws if that has a faulty configuration.
  File file_at(const std::string& uri);
  /// One file of each project.
  std::vector<File> samples();
  std::string uri_for(const std::string& path);

  // These take the parameters of the notifications.
  void open(const Json& parameters);
  void change(const Json& parameters);
  void close(const Json& parameters);

private:
  struct Buffer {
    std::string uri;
    std::string root;
    std::string text;
  };

  std::string path_for(const std::string& uri) const;
  std::string root_for(const std::string& path) const;

  cli::Options options_;
  Connection& connection_;
  Units units_ = Units::Utf16;
  std::vector<std::string> folders_;
  /// Guards the keys and the `uri`s, which builders read.
  std::mutex mutex_;
  std::map<std::string, Buffer> buffers_;
  std::map<std::string, Project> projects_;
};

} // namespace quoin::lsp
