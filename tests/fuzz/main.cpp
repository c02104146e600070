// libFuzzer's entry point, for the target that $QUOIN_FUZZ_TARGET names. scripts/sanitize runs it.
#include "tests/fuzz/targets.h"

#include <cstdlib>

// NOLINTNEXTLINE(readability-identifier-naming)
extern "C" int LLVMFuzzerTestOneInput(const char* bytes, std::size_t size) {
  const char* target = std::getenv("QUOIN_FUZZ_TARGET");
  quoin::testing::feed(target != nullptr ? target : "", {bytes, size});
  return 0;
}
