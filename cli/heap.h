#pragma once

namespace quoin::cli {

/// Sets the allocator up for a process with one compiler. Call it before any thread starts.
void tune_heap_for_one_compiler();

} // namespace quoin::cli
