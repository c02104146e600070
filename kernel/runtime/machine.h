#pragma once

#include "kernel/platform/memory.h"
#include "kernel/runtime/call_cache.h"

#include <quoin/function.h>

#include <memory>

namespace quoin {

/// What all running code of one compiler shares.
class Machine {
public:
  /// The variables of one running function or file, all `none` at first.
  class Slots {
  public:
    Slots(Machine& machine, std::size_t count)
        : machine_(machine), first_(machine.top_), count_(count) {
      if (count > static_cast<std::size_t>(machine.end_ - first_)) {
        fail();
      }
      machine.top_ = std::uninitialized_value_construct_n(first_, count);
    }
    Slots(const Slots&) = delete;
    Slots& operator=(const Slots&) = delete;
    ~Slots() {
      std::destroy_n(first_, count_);
      machine_.top_ = first_;
    }
    Value* get() const { return first_; }

  private:
    [[noreturn]] static void fail();

    Machine& machine_;
    Value* first_;
    std::size_t count_;
  };

  /// Arguments whose storage is reused from call to call.
  class LentArgs : public Args {
  public:
    LentArgs(Machine& machine, Span call_span) : Args(call_span), spare_(machine.spare_arguments_) {
      if (!spare_.empty()) {
        items = std::move(spare_.back());
        spare_.pop_back();
      }
    }
    LentArgs(const LentArgs&) = delete;
    LentArgs& operator=(const LentArgs&) = delete;
    ~LentArgs() {
      constexpr std::size_t largest_kept = 32;
      if (items.capacity() > 0 && items.capacity() <= largest_kept) {
        items.clear();
        spare_.push_back(std::move(items));
      }
    }

  private:
    std::vector<std::vector<Argument>>& spare_;
  };

  /// Sets `running_at` while it lives.
  class Running {
  public:
    Running(Machine& machine, Span span)
        : place_(machine.running_at), outer_(std::exchange(place_, span.or_else(place_))) {}
    Running(const Running&) = delete;
    Running& operator=(const Running&) = delete;
    ~Running() { place_ = outer_; }

  private:
    Span& place_;
    Span outer_;
  };

  Machine();

  /// Statements, calls and turns of loops so far: the measure of a call's cost.
  std::uint64_t steps = 0;
  int call_depth = 0;
  /// The innermost call, or element that is being shown.
  Span running_at;
  /// The files being evaluated, outermost first.
  std::vector<FileId> importing;
  CallCache calls;

private:
  SparseMemory stack_;
  Value* top_;
  Value* end_;
  std::vector<std::vector<Argument>> spare_arguments_;
};

} // namespace quoin
