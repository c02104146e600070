#pragma once

#include <quoin/api.h>

#include <cstddef>

namespace quoin {

/// Of the whole process.
double resident_mebibytes();

/// For a program's start, unless it will run several compilers at once.
QUOIN_API void tune_heap_for_one_compiler();

/// From this size on, a block is mapped on its own.
inline constexpr std::size_t large_block = 4 << 20;
QUOIN_API void ask_for_huge_pages(void* block, std::size_t size);

} // namespace quoin
