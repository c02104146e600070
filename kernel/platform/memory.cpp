// A compilation touches each page of its heap once, so page faults take a third of its time, and
// more in a virtual machine. This puts the heap and all large blocks into huge pages, where Linux
// offers them. It only reserves addresses: memory is still taken as it is used.
#include "kernel/platform/memory.h"

#include <cstdint>
#include <cstdlib>
#include <fstream>
#include <malloc.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <unistd.h>

namespace quoin {
namespace {

constexpr std::size_t huge_page = 2 << 20;

std::size_t gap_to_huge_page(const void* block) {
  return huge_page - reinterpret_cast<std::uintptr_t>(block) % huge_page;
}

bool is_limited(int resource) {
  rlimit limit{};
  return getrlimit(resource, &limit) != 0 || limit.rlim_cur != RLIM_INFINITY;
}

} // namespace

double resident_mebibytes() {
  double total_pages = 0;
  double resident_pages = 0;
  std::ifstream("/proc/self/statm") >> total_pages >> resident_pages;
  return resident_pages * static_cast<double>(sysconf(_SC_PAGESIZE)) / (1 << 20);
}

void ask_for_huge_pages(void* block, std::size_t size) {
  const std::size_t gap = gap_to_huge_page(block) % huge_page;
  madvise(static_cast<char*>(block) + gap, (size - gap) / huge_page * huge_page, MADV_HUGEPAGE);
}

char* reserve_addresses(std::size_t size) {
  void* range = is_limited(RLIMIT_AS) || is_limited(RLIMIT_DATA)
                    ? MAP_FAILED
                    : mmap(nullptr, size + huge_page, PROT_READ | PROT_WRITE,
                           MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);
  return range != MAP_FAILED ? static_cast<char*>(range) + gap_to_huge_page(range) : nullptr;
}

SparseMemory::SparseMemory(std::size_t size)
    : start_(mmap(nullptr, size, PROT_READ | PROT_WRITE,
                  MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE | MAP_STACK, -1, 0)),
      size_(size) {
  if (start_ == MAP_FAILED) {
    throw std::bad_alloc();
  }
}

SparseMemory::~SparseMemory() { munmap(start_, size_); }

void tune_heap_for_one_compiler() {
  const int reserve = is_limited(RLIMIT_AS) || is_limited(RLIMIT_DATA) ? 64 << 20 : 1 << 30;
  if (mallopt(M_ARENA_MAX, 1) == 0) {
    return;
  }
  mallopt(M_MMAP_THRESHOLD, large_block);
  mallopt(M_TRIM_THRESHOLD, reserve + reserve / 2);
  mallopt(M_TOP_PAD, reserve);

  // This block makes the heap grow, and stays, untouched. It ends just before the first huge page:
  // `malloc` writes after its end, and that would make the page a small one.
  constexpr std::size_t margin = 64;
  char* const first = static_cast<char*>(sbrk(0)) + 2 * margin;
  const std::size_t gap = gap_to_huge_page(first);
  static void* volatile padding = std::malloc(mallinfo2().keepcost + margin + gap);
  mallopt(M_TOP_PAD, huge_page);
  if (const std::ptrdiff_t room = static_cast<char*>(sbrk(0)) - first;
      padding != nullptr && room >= reserve) {
    ask_for_huge_pages(first, room);
  }
}

} // namespace quoin
