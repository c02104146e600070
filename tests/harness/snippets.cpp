// Runs each named snippet in the .typ files under tests/ as a test.
#include "cli/test_kit/snippet.h"
#include "kernel/tooling/installation.h"
#include "tests/harness/typesetter.h"

#include <filesystem>
#include <gtest/gtest.h>

namespace quoin::testing {
namespace {

namespace fs = std::filesystem;

constexpr const char* preamble = "#import \"/prelude.typ\": test, near;#set page(width: 120pt, "
                                 "height: auto, margin: 10pt);#set text(10pt);";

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
  for (const Snippet& snippet : read_snippets(read_file(file), preamble)) {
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
    // The installation's snippets need its plugins, and it runs them itself.
    if (file.extension() == ".typ" && *file.lexically_relative(root).begin() != "installation") {
      quoin::testing::register_snippets(root, file);
    }
  }
  return RUN_ALL_TESTS();
}
