#include "kernel/runtime/machine.h"

#include <quoin/limits.h>

namespace quoin {

Machine::Machine()
    : stack_(limits::variables * sizeof(Value)), top_(static_cast<Value*>(stack_.start())),
      end_(top_ + limits::variables) {}

void Machine::Slots::fail() {
  throw Error(concat("more than ", limits::variables, " variables are in use at once"));
}

} // namespace quoin
