// A compilation touches each page of its heap once, so page faults take a third of its time, and
// more in a virtual machine. This gives all threads one heap, in huge pages where Linux offers
// them. It only reserves addresses: memory is still taken as it is used.
#include "cli/heap.h"

#include <cstdint>
#include <cstdlib>
#include <malloc.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <unistd.h>

namespace quoin::cli {

void tune_heap_for_one_compiler() {
  constexpr std::uintptr_t huge_page = 2 << 20;
  constexpr int reserve = 1 << 30;
  mallopt(M_ARENA_MAX, 1);
  for (const int resource : {RLIMIT_AS, RLIMIT_DATA}) {
    if (rlimit limit{}; getrlimit(resource, &limit) != 0 || limit.rlim_cur != RLIM_INFINITY) {
      return;
    }
  }
  mallopt(M_MMAP_THRESHOLD, 2 * huge_page);
  mallopt(M_TRIM_THRESHOLD, reserve + reserve / 2);
  mallopt(M_TOP_PAD, reserve);

  // This block is larger than what is left, so the heap grows. It then shrinks to end where the
  // first huge page starts, and stays, untouched.
  static void* volatile padding = std::malloc(huge_page + huge_page / 2);
  mallopt(M_TOP_PAD, huge_page);
  const auto start = reinterpret_cast<std::uintptr_t>(padding);
  const auto end = reinterpret_cast<std::uintptr_t>(sbrk(0));
  const std::uintptr_t gap = huge_page - start % huge_page;
  if (padding != nullptr && end > start + gap) {
    madvise(static_cast<char*>(padding) + gap, end - start - gap, MADV_HUGEPAGE);
    padding = std::realloc(padding, gap);
  }
}

} // namespace quoin::cli
