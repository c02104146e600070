#pragma once

#include <quoin/api.h>

#include <cstddef>

namespace quoin {

/// Of the whole process.
double resident_mebibytes();

/// For a program's start, unless it will run several compilers at once.
QUOIN_API void tune_heap_for_one_compiler();

/// Addresses from the start of a huge page on, which take memory only as they are used. Null if the
/// process has limits that would count them.
QUOIN_API char* reserve_addresses(std::size_t size);

/// Memory apart from the heap and its huge pages, of which the system commits only what is touched.
class SparseMemory {
public:
  explicit SparseMemory(std::size_t size);
  SparseMemory(const SparseMemory&) = delete;
  SparseMemory& operator=(const SparseMemory&) = delete;
  ~SparseMemory();

  void* start() const { return start_; }

private:
  void* start_;
  std::size_t size_;
};

/// From this size on, a block is mapped on its own.
inline constexpr std::size_t large_block = 4 << 20;
QUOIN_API void ask_for_huge_pages(void* block, std::size_t size);

} // namespace quoin
