// Compares the pages of each whole document, and of each snippet in this folder, with stored ones.
//
// `2025/` has every case in that edition, which must keep its pages. `current/` has those that
// today's language draws differently. scripts/update-drawings rewrites the second and only adds to
// the first.

#include "cli/test_kit/snippet.h"
#include "kernel/tooling/installation.h"
#include "tests/drawings/difference.h"
#include "tests/harness/typesetter.h"

#include <gtest/gtest.h>

#include <filesystem>
#include <fstream>
#include <set>

namespace quoin::testing {
namespace {

namespace fs = std::filesystem;

constexpr const char* tests_folder = QUOIN_SOURCE_DIR "/tests";

struct DrawingCase {
  /// As in `grids/spans`.
  std::string name;
  /// From the tests' folder.
  std::string path;
  std::string text;

  friend std::ostream& operator<<(std::ostream& out, const DrawingCase& one) {
    return out << one.path;
  }
};

std::vector<fs::path> typst_files_in(const std::string& folder) {
  std::vector<fs::path> files(fs::directory_iterator(fs::path(tests_folder) / folder), {});
  std::erase_if(files, [](const fs::path& file) { return file.extension() != ".typ"; });
  std::ranges::sort(files);
  return files;
}

std::vector<DrawingCase> drawing_cases() {
  std::vector<DrawingCase> cases;
  for (const fs::path& file : typst_files_in("documents")) {
    cases.push_back({"documents/" + file.stem().string(), "/documents/" + file.filename().string(),
                     read_file(file)});
  }
  for (const fs::path& file : typst_files_in("drawings")) {
    for (const Snippet& snippet : read_snippets(read_file(file), snippet_preamble)) {
      cases.push_back({concat(file.stem().string(), '/', snippet.name),
                       "/drawings/" + file.filename().string(), snippet.text});
    }
  }
  return cases;
}

fs::path stored_path(const std::string& edition, const DrawingCase& one) {
  return fs::path(tests_folder) / "drawings" / edition / (one.name + ".txt");
}

void save(const fs::path& path, const std::string& text) {
  fs::create_directories(path.parent_path());
  std::ofstream(path) << text;
}

std::string draw_in(const std::string& edition, const DrawingCase& one) {
  Config config = test_config();
  config.merge_text(
      concat("{edition: ", edition, ", fonts: {substitutes: {Noto Sans Arabic: DejaVu Sans}}}"),
      "the test");
  const Typeset result = Typesetter(std::move(config)).typeset(one.text, one.path);
  EXPECT_TRUE(result.outcome.succeeded()) << describe(result.outcome);
  return result.summary;
}

void expect_stored(const fs::path& stored, const std::string& found, const std::string& name) {
  ASSERT_TRUE(fs::exists(stored)) << "no stored drawing: run scripts/update-drawings";
  if (const std::string expected = read_file(stored); expected != found) {
    const Difference difference = compare_drawings(expected, found);
    const std::string picture = concat(QUOIN_BINARY_DIR "/drawings/", name, ".svg");
    save(picture, difference.picture);
    ADD_FAILURE() << "The pages differ from " << stored.string() << ":\n"
                  << difference.lines << "The picture is " << picture;
  }
}

class Drawings : public ::testing::TestWithParam<DrawingCase> {};

TEST_P(Drawings, AreAsStored) {
  const DrawingCase& one = GetParam();
  const std::string released = draw_in("2025", one);
  const std::string current = draw_in("current", one);
  const fs::path released_file = stored_path("2025", one);
  const fs::path current_file = stored_path("current", one);
  if (std::getenv("QUOIN_UPDATE_DRAWINGS") != nullptr && !HasFailure()) {
    if (!fs::exists(released_file)) {
      save(released_file, released);
    }
    fs::remove(current_file);
    if (current != read_file(released_file)) {
      save(current_file, current);
    }
  }
  expect_stored(released_file, released, "2025/" + one.name);
  expect_stored(fs::exists(current_file) ? current_file : released_file, current,
                "current/" + one.name);
}

std::string name_of(const ::testing::TestParamInfo<DrawingCase>& info) {
  std::string name = info.param.name;
  std::ranges::replace_if(name, [](char letter) { return letter == '/' || letter == '-'; }, '_');
  return name;
}

INSTANTIATE_TEST_SUITE_P(, Drawings, ::testing::ValuesIn(drawing_cases()), name_of);

TEST(StoredDrawings, EachHasItsCase) {
  std::set<fs::path> known;
  for (const DrawingCase& one : drawing_cases()) {
    known.insert({stored_path("2025", one), stored_path("current", one)});
  }
  for (const auto& entry : fs::recursive_directory_iterator(fs::path(tests_folder) / "drawings")) {
    const fs::path& file = entry.path();
    EXPECT_TRUE(file.extension() != ".txt" || known.contains(file)) << file;
  }
}

TEST(StoredDrawings, ADifferenceNamesAndShowsWhatMoved) {
  const std::string both = "page 100 50\nshape M 0 0 L 9 9 | stroke 1 #000000\n";
  const Difference difference = compare_drawings(both + "text 1 20 30 20 | 10 A | 00 | a<b\n",
                                                 both + "text 1 21 30 21 | 10 A | 01 | a<b\n");
  EXPECT_EQ(difference.lines, "page 1: - text 1 20 30 20 | 10 A | 00 | a<b\n"
                              "page 1: + text 1 21 30 21 | 10 A | 01 | a<b\n");
  for (const char* part : {"stroke='#bbb'", "fill='#e00'", "fill='#0a0'", "a&lt;b"}) {
    EXPECT_NE(difference.picture.find(part), std::string::npos) << part;
  }
}

} // namespace
} // namespace quoin::testing
