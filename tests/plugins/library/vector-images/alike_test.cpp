// Each of the three painters must draw the two pictures of a case in alike.txt alike.

#include "kernel/tooling/installation.h"
#include "tests/harness/program_test.h"

#include <sstream>

namespace quoin::testing {
namespace {

struct AlikeCase {
  std::string name;
  std::array<std::string, 2> pictures;
};

std::vector<AlikeCase> read_alike_cases() {
  std::istringstream lines(
      read_file(QUOIN_SOURCE_DIR "/tests/plugins/library/vector-images/alike.txt"));
  std::vector<AlikeCase> cases;
  for (AlikeCase next; std::getline(lines, next.name);) {
    if (!next.name.empty() && next.name[0] != '#') {
      std::getline(std::getline(lines, next.pictures[0]), next.pictures[1]);
      cases.push_back(next);
    }
  }
  return cases;
}

class SvgAlike : public ProgramTest {
protected:
  /// In pixels, for each picture.
  static constexpr std::size_t side = 160;

  /// Writes a page with a row for each case, and has `draw` turn it into `out.png`.
  void compare(const std::string& draw) {
    const std::vector<AlikeCase> cases = read_alike_cases();
    std::string text = "#set page(width: auto, height: auto, margin: 0pt)\n#grid(columns: 2";
    for (const AlikeCase& one : cases) {
      for (const std::size_t column : {0, 1}) {
        const std::string name = concat(one.name, column, ".svg");
        write(name, "<svg viewBox='0 0 40 40'>" + one.pictures.at(column) + "</svg>");
        text += concat(", image(\"", name, "\", width: 80pt)");
      }
    }
    write("a.typ", text + ')');

    ASSERT_EQ(run(draw).errors, "");
    const std::string file = run(concat("mutool draw -q -F pnm -c rgb -w ", 2 * side, " -h ",
                                        cases.size() * side, " -f -o - out.png"))
                                 .output;
    constexpr std::size_t row_bytes = side * side * 6;
    ASSERT_GT(file.size(), cases.size() * row_bytes);
    for (std::size_t row = 0; row < cases.size(); ++row) {
      check(cases[row].name,
            file.substr(file.size() - (cases.size() - row) * row_bytes, row_bytes));
    }
  }

private:
  static void check(const std::string& name, const std::string& pixels) {
    constexpr std::size_t half_line = 3 * side;
    std::size_t inked = 0;
    std::size_t differing = 0;
    for (std::size_t line = 0; line < pixels.size(); line += 2 * half_line) {
      for (std::size_t index = line; index < line + half_line; ++index) {
        const int left = static_cast<unsigned char>(pixels[index]);
        const int right = static_cast<unsigned char>(pixels[index + half_line]);
        inked += right < 200 ? 1 : 0;
        differing += std::abs(left - right) > 40 ? 1 : 0;
      }
    }
    EXPECT_LT(differing, inked / 12) << name;
  }
};

TEST_F(SvgAlike, InPng) { compare("quoin compile a.typ out.png"); }

TEST_F(SvgAlike, InPdf) {
  compare("quoin compile a.typ && qpdf --check a.pdf && mutool draw -q -r 144 -o out.png a.pdf "
          "2>/dev/null");
}

TEST_F(SvgAlike, InSvg) {
  compare("quoin compile a.typ a.svg && rsvg-convert -d 144 -p 144 a.svg -o out.png");
}

} // namespace
} // namespace quoin::testing
