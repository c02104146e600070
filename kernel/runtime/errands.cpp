#include "kernel/runtime/runtime.h"
#include "kernel/runtime/threads.h"

#include <quoin/support/errands.h>

namespace quoin {

struct Errand::State {
  std::mutex mutex;
  /// Empty once it has run or was called off.
  std::function<void()> work;
  std::exception_ptr failure;

  /// Requires the lock.
  void run() {
    try {
      if (const std::function<void()> taken = std::exchange(work, nullptr)) {
        taken();
      }
    } catch (...) {
      failure = std::current_exception();
    }
  }
};

Errand::Errand(Engine& engine, std::function<void()> work) : state_(std::make_shared<State>()) {
  state_->work = std::move(work);
  Runtime::of(engine).pool().offer([state = state_] {
    if (const std::unique_lock lock(state->mutex, std::try_to_lock); lock) {
      state->run();
    }
  });
}

Errand::~Errand() {
  const std::lock_guard lock(state_->mutex);
  state_->work = nullptr;
  state_->failure = nullptr;
}

void Errand::finish() {
  const std::lock_guard lock(state_->mutex);
  state_->run();
  if (state_->failure) {
    std::rethrow_exception(state_->failure);
  }
}

void announce(Engine& engine, const Ref<const Image>& image) {
  if (PictureAnticipator* exporter = Runtime::of(engine).anticipator()) {
    exporter->anticipate(engine, image);
  }
}

} // namespace quoin
