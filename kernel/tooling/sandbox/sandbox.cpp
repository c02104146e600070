#include "kernel/tooling/sandbox/sandbox.h"

#include "kernel/host/disk.h"

#include <quoin/exporter.h>

#include <fcntl.h>
#include <spawn.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

#include <csignal>
#include <filesystem>

namespace quoin {
namespace {

/// For a job to stop by itself, and so to say where it was.
constexpr double seconds_of_grace = 0.1;

/// Only those that say where the user's folders are, so that no secret is among them.
std::vector<std::string> harmless_variables() {
  std::vector<std::string> variables;
  for (const char* name :
       {"HOME", "TZ", "XDG_CACHE_HOME", "XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_DATA_DIRS",
        "FONTCONFIG_FILE", "FONTCONFIG_PATH", "FONTCONFIG_SYSROOT"}) {
    if (const char* value = std::getenv(name)) {
      variables.push_back(concat(name, '=', value));
    }
  }
  return variables;
}

/// With nothing open but `socket`, and out of reach of the terminal's signals.
pid_t spawn_sandbox(int socket) {
  std::string program = library_folder() + "/quoin-sandbox";
  std::vector<std::string> variables = harmless_variables();
  std::vector<char*> environment(variables.size() + 1);
  std::ranges::transform(variables, environment.begin(),
                         [](std::string& variable) { return variable.data(); });
  const std::array<char*, 2> arguments{program.data()};

  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  posix_spawn_file_actions_adddup2(&actions, socket, sandbox_socket);
  for (const int stream : {STDIN_FILENO, STDOUT_FILENO, STDERR_FILENO}) {
    posix_spawn_file_actions_addopen(&actions, stream, "/dev/null", O_RDWR, 0);
  }
  posix_spawn_file_actions_addclosefrom_np(&actions, sandbox_socket + 1);
  posix_spawnattr_t attributes;
  posix_spawnattr_init(&attributes);
  posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETSID);
  pid_t process = 0;
  const int failure = posix_spawn(&process, program.c_str(), &actions, &attributes,
                                  arguments.data(), environment.data());
  posix_spawn_file_actions_destroy(&actions);
  posix_spawnattr_destroy(&attributes);
  close(socket);
  if (failure != 0) {
    throw Error(concat("cannot start ", program, ": ", std::generic_category().message(failure)));
  }
  return process;
}

std::string checked_file_name(std::string path) {
  const std::filesystem::path parts(path);
  if (path.empty() || parts.is_absolute() || path.find('\0') != std::string::npos ||
      std::ranges::count(parts, "..") > 0) {
    throw Error("the sandbox's process named a file outside the output");
  }
  return path;
}

/// Whoever shows a place relies on its columns lying near its line.
void bound(Place& place) {
  place.column = std::clamp<std::size_t>(place.column, 1, place.excerpt.size() + 1);
  place.end_column = std::min(place.end_column, wire::largest_reply);
}

Outcome checked_outcome(Outcome outcome) {
  for (Message& message : outcome.messages) {
    if (message.place) {
      bound(*message.place);
    }
    for (Message::Step& step : message.trace) {
      bound(step.place);
    }
  }
  return outcome;
}

} // namespace

Sandbox::Sandbox(Config config, Compiler::Use use) : config_(std::move(config)), use_(use) {
  for (const auto& [key, usual] :
       {std::pair("limits.timeout", 120.0), std::pair("limits.max-memory", 4096.0)}) {
    if (config_.number(key).value_or(0) == 0) {
      config_.set(key, {usual}, "the sandbox");
    }
  }
  config_.set("sandbox", {false}, "the sandbox");
  config_.set("downloads.offline", {true}, "the sandbox");
  try {
    start();
  } catch (...) {
    stop();
    throw;
  }
}

void Sandbox::overlay(const std::string& path, std::optional<std::string> bytes) {
  overlays_[path] = {std::move(bytes)};
}

Outcome Sandbox::compile(const Job& job, Output& output,
                         const std::function<void()>& while_waiting) {
  is_cancelled_ = false;
  while_waiting_ = &while_waiting;
  started_.reset();
  try {
    if (process_ == 0) {
      start();
    }
    started_ = std::chrono::steady_clock::now();
    for (auto& [path, overlay] : overlays_) {
      if (!std::exchange(overlay.is_sent, true)) {
        channel_->send(wire::Topic::Overlay, path, overlay.bytes);
      }
    }
    std::erase_if(overlays_, [](const auto& entry) { return !entry.second.bytes; });
    channel_->send(wire::Topic::Compile, job);
    return receive_answer(&output);
  } catch (const Error& error) {
    stop();
    const Diagnostic& fault = error.diagnostics().front();
    return {{{.text = fault.message, .hints = fault.hints}}, is_cancelled_};
  }
}

void Sandbox::start() {
  std::array<int, 2> ends{};
  if (socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, ends.data()) != 0) {
    throw Error(concat("cannot start the sandbox: ", std::generic_category().message(errno)));
  }
  channel_.emplace(ends[0], [this] { keep_watch(); });
  process_ = spawn_sandbox(ends[1]);
  channel_->send(wire::Topic::Start, config_.root().to_yaml(), use_);
  if (const Outcome answer = receive_answer(nullptr); !answer.succeeded()) {
    Error refusal(answer.messages.front().text);
    refusal.diagnostics().front().hints = answer.messages.front().hints;
    throw Error(refusal);
  }
}

int Sandbox::stop() {
  int status = 0;
  if (process_ != 0) {
    kill(process_, SIGKILL);
    while (waitpid(process_, &status, 0) < 0 && errno == EINTR) {
    }
  }
  process_ = 0;
  channel_.reset();
  for (auto& [path, overlay] : overlays_) {
    overlay.is_sent = false;
  }
  return status;
}

void Sandbox::keep_watch() {
  if (while_waiting_ != nullptr) {
    (*while_waiting_)();
  }
  if (is_cancelled_) {
    throw Error("the compilation was cancelled");
  }
  const double limit = config_.number("limits.timeout").value();
  if (started_ &&
      std::chrono::duration<double>(std::chrono::steady_clock::now() - *started_).count() >
          limit + seconds_of_grace) {
    throw Error(concat("the compilation took longer than its limit of ", limit, " s"))
        .hint("`--timeout` sets that limit");
  }
}

Outcome Sandbox::receive_answer(Output* output) {
  using enum wire::Topic;
  bool has_file = false;
  while (const std::optional<std::string> packet = channel_->receive(wire::largest_reply)) {
    wire::Reader reader(*packet);
    const auto topic = reader.take<wire::Topic>();
    if (topic == Done) {
      return checked_outcome(reader.take<Outcome>());
    }
    if (topic == BeginFile && output != nullptr) {
      output->begin_file(reader.take<std::optional<std::size_t>>());
    } else if (topic == BeginNamedFile && output != nullptr) {
      output->begin_named_file(checked_file_name(reader.take<std::string>()));
    } else if (topic == Write && has_file) {
      output->write(reader.take<std::string>());
    } else {
      break;
    }
    has_file = true;
  }
  fail_for_lost_process();
}

void Sandbox::fail_for_lost_process() {
  const int status = stop();
  const bool has_crashed = WIFSIGNALED(status) && WTERMSIG(status) != SIGKILL;
  throw Error(has_crashed ? concat("the compiler crashed in the sandbox, with signal ",
                                   WTERMSIG(status), " (", sigdescr_np(WTERMSIG(status)), ')')
                          : "the compiler in the sandbox ended without an answer")
      .hint("it may have run into its limit of memory, which `--max-memory` sets");
}

} // namespace quoin
