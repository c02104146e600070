#pragma once

#include <quoin/services/wasm_engine.h>

#include <condition_variable>
#include <mutex>
#include <string>
#include <thread>
#include <vector>

namespace quoin::plugins {

/// It has a thread of its own, because SpiderMonkey allows one context a thread, and so that a
/// module which runs too long can be stopped.
class MonkeyMachine final : public WasmMachine {
public:
  explicit MonkeyMachine(std::string prelude_file);
  MonkeyMachine(const MonkeyMachine&) = delete;
  MonkeyMachine& operator=(const MonkeyMachine&) = delete;
  ~MonkeyMachine() override;

  std::string run(const Request& request, Callback<void()> check) override;
  void release(Instance instance) override { released_.push_back(instance); }

private:
  class Interpreter;

  void serve();

  std::string prelude_file_;
  std::mutex mutex_;
  std::condition_variable changed_;
  /// Set while the thread works on it.
  const Request* request_ = nullptr;
  Interpreter* interpreter_ = nullptr;
  std::string reply_;
  bool has_failed_ = false;
  bool is_closing_ = false;
  std::vector<Instance> released_;
  std::thread thread_;
};

} // namespace quoin::plugins
