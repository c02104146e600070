#include "kernel/runtime/threads.h"

#include <quoin/error.h>
#include <quoin/limits.h>

#include <sys/mman.h>
#include <unistd.h>

namespace quoin {

struct ThreadPool::Batch {
  std::size_t count;
  Callback<void(std::size_t)> work;
  std::atomic<std::size_t> next = 0;
  std::mutex failure_mutex;
  std::size_t failed_index = count;
  std::exception_ptr failure;

  void drain() {
    for (std::size_t index = next++; index < count; index = next++) {
      try {
        work(index);
      } catch (...) {
        const std::lock_guard lock(failure_mutex);
        if (index < failed_index) {
          failed_index = index;
          failure = std::current_exception();
        }
        next = count;
      }
    }
  }
};

ThreadPool::~ThreadPool() {
  {
    const std::lock_guard lock(mutex_);
    is_stopping_ = true;
  }
  changed_.notify_all();
  for (const pthread_t helper : helpers_) {
    pthread_join(helper, nullptr);
  }
}

void ThreadPool::run(std::size_t count, Callback<void(std::size_t)> work) {
  Batch batch{count, work};
  if (count < 2 || thread_count_ < 2) {
    batch.drain();
  } else {
    for (std::size_t known = helpers_.size() + 1; known < std::min(thread_count_, count); ++known) {
      add_helper();
    }
    std::unique_lock lock(mutex_);
    batch_ = &batch;
    lock.unlock();
    changed_.notify_all();
    batch.drain();
    lock.lock();
    batch_ = nullptr;
    changed_.wait(lock, [&] { return busy_ == 0; });
  }
  if (batch.failure) {
    std::rethrow_exception(batch.failure);
  }
}

void ThreadPool::offer(std::function<void()> task) {
  if (thread_count_ < 2) {
    return;
  }
  std::unique_lock lock(mutex_);
  offers_.push_back(std::move(task));
  const bool lacks_helper = idle_ < offers_.size() && helpers_.size() + 1 < thread_count_;
  lock.unlock();
  changed_.notify_one();
  if (lacks_helper) {
    add_helper();
  }
}

/// If the system refuses, the work is left to the threads that there are.
void ThreadPool::add_helper() {
  // Enough to parse at the limit of nesting, however small the process's own stack is.
  constexpr std::size_t stack_bytes = 8 << 20;
  helpers_.reserve(helpers_.size() + 1);
  pthread_t helper{};
  pthread_attr_t attributes;
  pthread_attr_init(&attributes);
  pthread_attr_setstacksize(&attributes, stack_bytes);
  const auto start = [](void* self) -> void* {
    static_cast<ThreadPool*>(self)->serve();
    return nullptr;
  };
  if (pthread_create(&helper, &attributes, start, this) == 0) {
    helpers_.push_back(helper);
  }
  pthread_attr_destroy(&attributes);
}

bool ThreadPool::has_batch() const { return batch_ != nullptr && batch_->next < batch_->count; }

void ThreadPool::serve() {
  std::unique_lock lock(mutex_);
  while (true) {
    ++idle_;
    changed_.wait(lock, [&] { return is_stopping_ || has_batch() || !offers_.empty(); });
    --idle_;
    if (is_stopping_) {
      return;
    }
    if (!offers_.empty() && !has_batch()) {
      const std::function<void()> task = std::move(offers_.front());
      offers_.pop_front();
      lock.unlock();
      task();
      lock.lock();
      continue;
    }
    Batch& batch = *batch_;
    ++busy_;
    lock.unlock();
    batch.drain();
    lock.lock();
    --busy_;
    changed_.notify_all();
  }
}

void DeepThread::Unmap::operator()(void* stack) const { munmap(stack, limits::stack_bytes); }

DeepThread::DeepThread() {
  const auto fail = [](int cause) {
    throw Error(
        concat("cannot start the compiler's thread: ", std::generic_category().message(cause)));
  };
  // Memory that may grow downwards counts as a stack, and so not against the limit on data.
  void* stack =
      mmap(nullptr, limits::stack_bytes, PROT_READ | PROT_WRITE,
           MAP_PRIVATE | MAP_ANONYMOUS | MAP_STACK | MAP_GROWSDOWN | MAP_NORESERVE, -1, 0);
  if (stack == MAP_FAILED) {
    fail(errno);
  }
  stack_.reset(stack);
  mprotect(stack, sysconf(_SC_PAGESIZE), PROT_NONE);
  pthread_attr_t attributes;
  pthread_attr_init(&attributes);
  pthread_attr_setstack(&attributes, stack, limits::stack_bytes);
  const auto start = [](void* self) -> void* {
    static_cast<DeepThread*>(self)->serve();
    return nullptr;
  };
  const int status = pthread_create(&thread_, &attributes, start, this);
  pthread_attr_destroy(&attributes);
  if (status != 0) {
    fail(status);
  }
}

DeepThread::~DeepThread() {
  {
    const std::lock_guard lock(mutex_);
    is_stopping_ = true;
  }
  changed_.notify_all();
  pthread_join(thread_, nullptr);
}

void DeepThread::run(Callback<void()> task, Callback<void()> watch) {
  constexpr std::chrono::milliseconds interval(10);
  std::unique_lock lock(mutex_);
  task_ = &task;
  changed_.notify_all();
  while (!changed_.wait_for(lock, interval, [&] { return task_ == nullptr; })) {
    watch();
  }
  if (failure_) {
    std::rethrow_exception(std::exchange(failure_, nullptr));
  }
}

void DeepThread::serve() {
  std::unique_lock lock(mutex_);
  while (true) {
    changed_.wait(lock, [&] { return is_stopping_ || task_ != nullptr; });
    if (is_stopping_) {
      return;
    }
    lock.unlock();
    try {
      (*task_)();
    } catch (...) {
      failure_ = std::current_exception();
    }
    lock.lock();
    task_ = nullptr;
    changed_.notify_all();
  }
}

} // namespace quoin
