#pragma once

#include "kernel/tooling/sandbox/wire.h"

#include <sys/types.h>

#include <atomic>
#include <map>

namespace quoin {

/// A compiler in a confined process of its own. That process writes no file: its output comes back
/// through a socket. Whatever ends it is an error of the one job, and the next starts another.
class Sandbox {
public:
  /// Throws if the system cannot confine a process, or that refuses the configuration.
  Sandbox(Config config, Compiler::Use use);
  Sandbox(const Sandbox&) = delete;
  Sandbox& operator=(const Sandbox&) = delete;
  ~Sandbox() { stop(); }

  void overlay(const std::string& path, std::optional<std::string> bytes);
  Outcome compile(const Job& job, Output& output, const std::function<void()>& while_waiting);
  /// Safe on any thread and in a signal handler.
  void cancel() { is_cancelled_ = true; }

private:
  struct Overlay {
    std::optional<std::string> bytes;
    bool is_sent = false;
  };

  void start();
  /// Gives the process's status.
  int stop();
  void keep_watch();
  Outcome receive_answer(Output* output);
  [[noreturn]] void fail_for_lost_process();

  Config config_;
  Compiler::Use use_;
  pid_t process_ = 0;
  std::optional<wire::Channel> channel_;
  std::map<std::string, Overlay> overlays_;
  std::optional<std::chrono::steady_clock::time_point> started_;
  const std::function<void()>* while_waiting_ = nullptr;
  std::atomic<bool> is_cancelled_ = false;
};

/// The paths that a compiler of this configuration must be able to read.
using ReadablePaths = std::vector<std::string> (*)(const Config& config);

/// The confined process's side, for the `main` of `quoin-sandbox`.
QUOIN_API int serve_sandbox(ReadablePaths readable);

/// The socket, in the confined process.
inline constexpr int sandbox_socket = 3;

} // namespace quoin
