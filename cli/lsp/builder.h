#pragma once

#include "cli/lsp/diagnostics.h"
#include "cli/watch/preview.h"
#include "kernel/platform/file_watcher.h"

#include <deque>
#include <thread>

namespace quoin::lsp {

/// Checks and compiles a project on a thread of its own, after each edit and each change on disk. A
/// newer edit cancels the compilation under way. Paths start at the root.
class Builder {
public:
  /// Runs on the builder's thread, with all edits that came before it.
  using Task = std::function<void(Compiler& compiler, const std::string& main)>;

  Builder(const Config& config, Diagnostics& diagnostics);
  Builder(const Builder&) = delete;
  Builder& operator=(const Builder&) = delete;
  ~Builder();

  /// Nothing stands for the file on disk.
  void change(const std::string& path, std::optional<std::string> text);
  void set_main(const std::string& path);
  void submit(Task task);

  /// Gives `done` the values that reach `quoin.inspect` with `text` in place of the file. It gets
  /// none if that would keep it waiting: while the document is compiled, after an edit, or past a
  /// second.
  void probe(const std::string& path, std::string text,
             std::function<void(std::vector<std::string>)> done);

  /// Starts the preview unless it runs, and gives `done` its address or else the error.
  void preview(cli::Preview::OnClick on_click,
               std::function<void(const std::string& address, const std::string& error)> done);
  /// Scrolls the preview, if there is one, to the text there.
  void reveal(const std::string& path, std::size_t offset);

private:
  void serve();
  /// Waits until there is something to do. False once it is to stop.
  bool await_work();
  void take_changes();
  void build();
  void follow_cursor(const std::string& path, std::size_t offset);
  std::unique_lock<std::mutex> lock_preview() {
    return preview_ ? preview_->lock() : std::unique_lock<std::mutex>();
  }

  // These belong to the builder's thread.
  std::string root_;
  Diagnostics& diagnostics_;
  Compiler compiler_;
  FileWatcher watcher_;
  std::optional<cli::Preview> preview_;
  std::string built_main_;
  std::map<std::string, std::optional<std::string>> texts_;
  std::optional<std::chrono::steady_clock::time_point> deadline_;
  bool is_cancellable_ = false;

  std::mutex mutex_;
  std::condition_variable changed_;
  std::map<std::string, std::optional<std::string>> changes_;
  std::string main_;
  std::deque<Task> tasks_;
  std::optional<std::pair<std::string, std::size_t>> cursor_;
  std::atomic<bool> is_outdated_ = false;
  std::atomic<bool> is_busy_ = false;
  std::atomic<bool> is_stopping_ = false;
  std::thread thread_;
};

} // namespace quoin::lsp
