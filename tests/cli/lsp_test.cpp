#include "tests/harness/program_test.h"

namespace quoin::testing {
namespace {

class LanguageServer : public ProgramTest, public ::testing::WithParamInterface<const char*> {};

TEST_P(LanguageServer, Serves) {
  EXPECT_TRUE(ends(std::string(R"(node "$SOURCE/tests/cli/lsp/features.mjs" )") + GetParam(), 0));
}

INSTANTIATE_TEST_SUITE_P(Editor, LanguageServer,
                         ::testing::Values("diagnostics", "completion", "hover", "navigation",
                                           "structure", "fixes", "commands", "utf8", "faults",
                                           "preview", "random"),
                         [](const auto& given) { return std::string(given.param); });

} // namespace
} // namespace quoin::testing
