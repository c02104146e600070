// The program's `new` and `delete`. A compilation makes and drops millions of small objects, for
// which `malloc` would take a tenth of its time.
//
// One range of addresses is cut into slabs, each for blocks of one size, so a block needs no
// header. A thread keeps two lists of free blocks for each size, and trades whole lists with a
// shared depot (Bonwick and Adams, "Magazines and Vmem", 2001). What is freed serves later blocks
// of its size, and never goes back to the system.
#include "cli/allocation.h"

#include "kernel/platform/memory.h"

#include <array>
#include <cstdint>
#include <cstdlib>
#include <mutex>
#include <new>
#include <utility>

// A sanitizer brings its own.
#ifndef QUOIN_SANITIZED

namespace quoin::cli {
namespace {

constexpr std::size_t step = 16;
constexpr std::size_t size_classes = 32;
constexpr std::size_t slab_bytes = 8 << 10;
constexpr std::size_t range_bytes = std::size_t{32} << 30;

constexpr std::size_t block_bytes(std::size_t size_class) { return (size_class + 1) * step; }
constexpr std::size_t list_length(std::size_t size_class) {
  return slab_bytes / block_bytes(size_class);
}

struct FreeBlock {
  FreeBlock* next;
  /// In the depot, for the first block of a list.
  FreeBlock* next_list;
};

struct Depot {
  char* start = nullptr;
  std::size_t bytes = 0;
  std::uint8_t* class_of_slab = nullptr;

  alignas(64) std::mutex mutex;
  std::size_t slabs = 0;
  std::array<FreeBlock*, size_classes> lists{};

  void put(std::size_t size_class, FreeBlock* list) {
    if (list != nullptr) {
      const std::lock_guard lock(mutex);
      list->next_list = std::exchange(lists[size_class], list);
    }
  }

  FreeBlock* get(std::size_t size_class) {
    std::unique_lock lock(mutex);
    if (FreeBlock* list = lists[size_class]) {
      lists[size_class] = list->next_list;
      return list;
    }
    if (slabs * slab_bytes == bytes) {
      return nullptr;
    }
    char* slab = start + slabs * slab_bytes;
    class_of_slab[slabs++] = static_cast<std::uint8_t>(size_class);
    lock.unlock();
    FreeBlock* list = nullptr;
    for (std::size_t index = list_length(size_class); index-- > 0;) {
      list = new (slab + index * block_bytes(size_class)) FreeBlock{list, nullptr};
    }
    return list;
  }
};
constinit Depot depot;

struct Shelf {
  FreeBlock* current;
  /// How many more blocks `current` takes.
  std::size_t room;
  FreeBlock* spare;
};
[[gnu::tls_model("initial-exec")]] constinit thread_local std::array<Shelf, size_classes> shelves{};

/// Makes sure that the thread's lists go to the depot when it ends.
void enrol_thread() {
  struct Enrolment {
    ~Enrolment() {
      for (std::size_t size_class = 0; size_class < size_classes; ++size_class) {
        const Shelf shelf = std::exchange(shelves[size_class], {});
        depot.put(size_class, shelf.current);
        depot.put(size_class, shelf.spare);
      }
    }
  };
  static thread_local const Enrolment enrolment;
}

bool refill(Shelf& shelf, std::size_t size_class) {
  if (depot.bytes == 0) {
    return false;
  }
  enrol_thread();
  shelf.current =
      shelf.spare != nullptr ? std::exchange(shelf.spare, nullptr) : depot.get(size_class);
  shelf.room = 0;
  return shelf.current != nullptr;
}

[[gnu::noinline]] void start_list(Shelf& shelf, std::size_t size_class, void* block) {
  enrol_thread();
  depot.put(size_class, std::exchange(shelf.spare, shelf.current));
  shelf.current = new (block) FreeBlock{nullptr, nullptr};
  shelf.room = list_length(size_class) - 1;
}

/// Null if the size is not small, or if its shelf is empty.
void* take_small(std::size_t size) noexcept {
  const std::size_t size_class = (size - 1) / step;
  if (size_class >= size_classes) {
    return nullptr;
  }
  Shelf& shelf = shelves[size_class];
  if (shelf.current == nullptr) {
    return nullptr;
  }
  ++shelf.room;
  FreeBlock* block = std::exchange(shelf.current, shelf.current->next);
  __builtin_prefetch(shelf.current, 1);
  return block;
}

/// Tells whether the block was a small one.
bool free_small(void* block) noexcept {
  const std::uintptr_t offset =
      reinterpret_cast<std::uintptr_t>(block) - reinterpret_cast<std::uintptr_t>(depot.start);
  if (offset >= depot.bytes) {
    return false;
  }
  const std::size_t size_class = depot.class_of_slab[offset / slab_bytes];
  Shelf& shelf = shelves[size_class];
  if (shelf.room == 0) {
    start_list(shelf, size_class, block);
  } else {
    --shelf.room;
    shelf.current = new (block) FreeBlock{shelf.current, nullptr};
  }
  return true;
}

[[gnu::noinline]] void* take_slowly(std::size_t size) {
  if (const std::size_t size_class = (size - 1) / step;
      size_class < size_classes && refill(shelves[size_class], size_class)) {
    return take_small(size);
  }
  void* block = std::malloc(size);
  if (block == nullptr) {
    throw std::bad_alloc();
  }
  if (size >= large_block) {
    ask_for_huge_pages(block, size);
  }
  return block;
}

} // namespace

void open_small_blocks() {
  constexpr std::size_t table_bytes = range_bytes / slab_bytes;
  if (char* range = reserve_addresses(table_bytes + range_bytes)) {
    depot.class_of_slab = reinterpret_cast<std::uint8_t*>(range);
    depot.start = range + table_bytes;
    depot.bytes = range_bytes;
    ask_for_huge_pages(depot.start, range_bytes);
  }
}

} // namespace quoin::cli

void* operator new(std::size_t size) {
  void* block = quoin::cli::take_small(size);
  return block != nullptr ? block : quoin::cli::take_slowly(size);
}

void operator delete(void* block) noexcept {
  if (!quoin::cli::free_small(block)) {
    std::free(block);
  }
}

void operator delete(void* block, std::size_t /*size*/) noexcept { operator delete(block); }

#else
void quoin::cli::open_small_blocks() {}
#endif
