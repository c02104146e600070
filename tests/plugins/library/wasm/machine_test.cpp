#include "tests/harness/typesetter.h"

#include <gtest/gtest.h>

namespace quoin::testing {
namespace {

TEST(Wasm, AnEndlessModuleIsStoppedAndCanRunAgain) {
  Config config = test_config();
  config.merge_text("limits: {timeout: 1}", "the test");
  Typesetter typesetter(std::move(config));
  const std::string load = "#let sample = plugin(\"/plugins/library/wasm/sample.wasm\")\n";
  EXPECT_FALSE(typesetter.typeset(load + "#sample.spin()").outcome.succeeded());
  EXPECT_EQ(typesetter.typeset(load + "#sample.count().len()").words, "1");
}

} // namespace
} // namespace quoin::testing
