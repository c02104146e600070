#include "kernel/platform/memory.h"

#include <cstdlib>
#include <new>

// A sanitizer brings its own.
#ifndef QUOIN_SANITIZED
void* operator new(std::size_t size) {
  void* block = std::malloc(size);
  if (block == nullptr) {
    throw std::bad_alloc();
  }
  if (size >= quoin::large_block) {
    quoin::ask_for_huge_pages(block, size);
  }
  return block;
}

void operator delete(void* block) noexcept { std::free(block); }
void operator delete(void* block, std::size_t /*size*/) noexcept { std::free(block); }
#endif
