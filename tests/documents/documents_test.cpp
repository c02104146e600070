// Whole documents in the manner of real templates and packages. Each must compile without a
// message, and show the words of its `// shows:` lines.

#include "tests/harness/typesetter.h"

#include <gtest/gtest.h>

#include <filesystem>
#include <fstream>
#include <sstream>

namespace quoin::testing {
namespace {

constexpr const char* documents_folder = QUOIN_SOURCE_DIR "/tests/documents/";

std::vector<std::string> document_names() {
  std::vector<std::string> names;
  for (const auto& entry : std::filesystem::directory_iterator(documents_folder)) {
    if (entry.path().extension() == ".typ") {
      names.push_back(entry.path().filename());
    }
  }
  std::ranges::sort(names);
  return names;
}

/// Where lines break depends on the fonts, so spaces and added hyphens do not count.
std::string without_breaks(std::string text) {
  for (const std::string_view mark : {" ", "\u00A0", "\u00AD"}) {
    for (std::size_t place = 0; (place = text.find(mark, place)) != std::string::npos;) {
      text.erase(place, mark.size());
    }
  }
  return text;
}

class Documents : public ::testing::TestWithParam<std::string> {};

TEST_P(Documents, CompileAndShowTheirWords) {
  std::ifstream file(documents_folder + GetParam());
  const std::string source(std::istreambuf_iterator<char>(file), {});
  Config config = test_config();
  config.merge_text("fonts: {substitutes: {Noto Sans Arabic: DejaVu Sans}}", "the test");
  Typesetter typesetter(std::move(config));
  const Typeset result = typesetter.typeset(source, "/documents/" + GetParam());
  ASSERT_EQ(describe(result.outcome), "");

  constexpr std::string_view mark = "// shows:";
  ASSERT_NE(source.find(mark), std::string::npos);
  const std::string words = without_breaks(result.words);
  std::istringstream lines(source);
  for (std::string line; std::getline(lines, line);) {
    if (line.starts_with(mark)) {
      EXPECT_NE(words.find(without_breaks(line.substr(mark.size()))), std::string::npos) << line;
    }
  }
  EXPECT_EQ(
      describe(typesetter.export_as("pdf", "#include \"documents/" + GetParam() + '"').outcome),
      "");
}

INSTANTIATE_TEST_SUITE_P(Each, Documents, ::testing::ValuesIn(document_names()));

} // namespace
} // namespace quoin::testing
