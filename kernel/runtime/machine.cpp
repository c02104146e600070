#include "kernel/runtime/machine.h"

#include <quoin/limits.h>

namespace quoin {

// The system commits the stack's pages only as they are reached.
Machine::Machine()
    : stack_(std::allocator<Value>().allocate(limits::variables)), top_(stack_),
      end_(stack_ + limits::variables) {}

Machine::~Machine() { std::allocator<Value>().deallocate(stack_, limits::variables); }

void Machine::Slots::fail() {
  throw Error(concat("more than ", limits::variables, " variables are in use at once"));
}

} // namespace quoin
