#pragma once

#include <quoin/ref.h>

#include <pthread.h>

#include <atomic>
#include <condition_variable>
#include <deque>
#include <exception>
#include <functional>
#include <mutex>
#include <vector>

namespace quoin {

/// Shares work among the calling thread and others, which start on first use.
class ThreadPool {
public:
  /// `threads` counts the caller's.
  explicit ThreadPool(std::size_t threads) : thread_count_(threads) {}
  ThreadPool(const ThreadPool&) = delete;
  ThreadPool& operator=(const ThreadPool&) = delete;
  ~ThreadPool();

  /// See `Engine::in_parallel`.
  void run(std::size_t count, Callback<void(std::size_t)> work);
  /// Lets a thread that has nothing else to do run `task`, which must not throw. It may never run.
  void offer(std::function<void()> task);

private:
  struct Batch;
  void add_helper();
  bool has_batch() const;
  void serve();

  std::size_t thread_count_;
  std::vector<pthread_t> helpers_;
  std::mutex mutex_;
  std::condition_variable changed_;
  Batch* batch_ = nullptr;
  std::deque<std::function<void()>> offers_;
  /// How many helpers work on the batch, and how many wait.
  std::size_t busy_ = 0;
  std::size_t idle_ = 0;
  bool is_stopping_ = false;
};

/// A thread with a stack deep enough for all of `limits`, whatever its user's stack is.
class DeepThread {
public:
  DeepThread();
  DeepThread(const DeepThread&) = delete;
  DeepThread& operator=(const DeepThread&) = delete;
  ~DeepThread();

  /// Runs `task` there and waits, passing on what it throws. Meanwhile it calls `watch` on the
  /// calling thread, about a hundred times a second.
  void run(Callback<void()> task, Callback<void()> watch);

private:
  struct Unmap {
    void operator()(void* stack) const;
  };
  void serve();

  std::unique_ptr<void, Unmap> stack_;
  pthread_t thread_{};
  std::mutex mutex_;
  std::condition_variable changed_;
  const Callback<void()>* task_ = nullptr;
  std::exception_ptr failure_;
  bool is_stopping_ = false;
};

} // namespace quoin
