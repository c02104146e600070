#pragma once

#include <quoin/ref.h>

#include <condition_variable>
#include <mutex>
#include <string>
#include <thread>
#include <vector>

namespace quoin::plugins {

/// Runs WebAssembly modules that follow Typst's protocol. It has a thread of its own, because
/// SpiderMonkey allows one context a thread, and so that a module which runs too long can be
/// stopped.
class WasmMachine {
public:
  /// Names a module with its memory; the caller picks it.
  using Instance = std::uint32_t;

  struct Request {
    enum class Action : std::uint8_t {
      /// Compiles `data[0]` as `instance`, and gives its functions' names, each ended by a zero
      /// byte.
      Load,
      /// Gives the result of `function` for the arguments `data`.
      Call,
      /// Makes `derived`, a copy of `instance` after that call.
      Derive,
    };

    Action action = Action::Call;
    Instance instance = 0;
    Instance derived = 0;
    std::string_view function;
    std::vector<std::string_view> data;
  };

  WasmMachine();
  WasmMachine(const WasmMachine&) = delete;
  WasmMachine& operator=(const WasmMachine&) = delete;
  ~WasmMachine();

  /// Throws if the module fails or takes too long. `check` is called now and then, and may throw to
  /// stop it.
  std::string run(const Request& request, Callback<void()> check);
  Instance new_instance() { return ++last_instance_; }
  /// Lets the instance's memory go at the next request.
  void release(Instance instance) { released_.push_back(instance); }

private:
  class Interpreter;

  void serve();

  std::mutex mutex_;
  std::condition_variable changed_;
  /// Set while the thread works on it.
  const Request* request_ = nullptr;
  Interpreter* interpreter_ = nullptr;
  std::string reply_;
  bool has_failed_ = false;
  bool is_closing_ = false;
  Instance last_instance_ = 0;
  std::vector<Instance> released_;
  std::thread thread_;
};

/// The module with the maximum of its memory lowered to `limits::wasm_memory_bytes`, and with all
/// its globals exported.
std::string prepare_module(std::string_view module);

} // namespace quoin::plugins
