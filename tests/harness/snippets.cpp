// Runs each named snippet in the .typ files under tests/ as a test.
#include "cli/test_kit/snippet.h"
#include "kernel/tooling/installation.h"
#include "tests/harness/typesetter.h"

#include <filesystem>
#include <gtest/gtest.h>

namespace quoin::testing {
namespace {

namespace fs = std::filesystem;

class SnippetTest final : public ::testing::Test {
public:
  SnippetTest(Snippet snippet, std::string path)
      : snippet_(std::move(snippet)), path_(std::move(path)) {}

  void TestBody() override {
    for (const std::string& failure :
         run_snippet(Typesetter::shared().compiler(), path_, snippet_)) {
      ADD_FAILURE() << failure;
    }
  }

private:
  Snippet snippet_;
  std::string path_;
};

void register_snippets(const fs::path& root, const fs::path& file) {
  const std::string relative = file.lexically_relative(root);
  const std::string suite = fs::path(relative).replace_extension();
  for (const Snippet& snippet : read_snippets(read_file(file), snippet_preamble)) {
    ::testing::RegisterTest(suite.c_str(), snippet.name.c_str(), nullptr, nullptr, file.c_str(),
                            snippet.line, [snippet, relative]() -> ::testing::Test* {
                              return new SnippetTest(snippet, '/' + relative);
                            });
  }
}

} // namespace
} // namespace quoin::testing

int main(int count, char** arguments) {
  ::testing::InitGoogleTest(&count, arguments);
  const std::filesystem::path root = QUOIN_SOURCE_DIR "/tests";
  std::vector<std::filesystem::path> files(std::filesystem::recursive_directory_iterator(root), {});
  std::ranges::sort(files);
  for (const std::filesystem::path& file : files) {
    // These two folders run their snippets in their own ways.
    const std::filesystem::path folder = *file.lexically_relative(root).begin();
    if (file.extension() == ".typ" && folder != "installation" && folder != "drawings") {
      quoin::testing::register_snippets(root, file);
    }
  }
  return RUN_ALL_TESTS();
}
