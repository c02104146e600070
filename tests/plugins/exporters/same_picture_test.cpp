// Other programs render each format, and their pictures are compared with Quoin's own PNG.

#include "tests/harness/program_test.h"

#include <sstream>

namespace quoin::testing {
namespace {

class SamePicture : public ProgramTest {
protected:
  static constexpr int width = 440;
  static constexpr int height = 600;

  void SetUp() override {
    ASSERT_TRUE(ends(
        "cp $SOURCE/tests/plugins/exporters/same_picture.typ a.typ; quoin compile a.typ a.png", 0));
  }

  /// The mean of each channel in squares of ten pixels, in which antialiasing hardly shows.
  std::vector<int> coarse(const std::string& picture) const {
    constexpr int side = 10;
    const std::string file =
        run(concat("mutool draw -q -F pnm -c rgb -w ", width, " -h ", height, " -f -o - ", picture))
            .output;
    const std::string_view pixels =
        std::string_view(file).substr(file.size() - std::size_t{3} * width * height);
    std::vector<int> sums(pixels.size() / side / side);
    for (std::size_t index = 0; index < pixels.size(); ++index) {
      const std::size_t pixel = index / 3;
      sums[3 * (pixel / width / side * (width / side) + pixel % width / side) + index % 3] +=
          static_cast<unsigned char>(pixels[index]);
    }
    std::ranges::transform(sums, sums.begin(), [](int sum) { return sum / side / side; });
    return sums;
  }

  int largest_difference(const std::string& picture) const {
    const std::vector<int> own = coarse("a.png");
    const std::vector<int> other = coarse(picture);
    int largest = 0;
    for (std::size_t index = 0; index < own.size(); ++index) {
      largest = std::max(largest, std::abs(own[index] - other[index]));
    }
    return largest;
  }

  static constexpr int tolerance = 40;
};

TEST_F(SamePicture, AnotherPictureIsNoticed) {
  ASSERT_TRUE(ends("sed s/45deg/90deg/ a.typ > b.typ; quoin compile b.typ b.png", 0));
  EXPECT_GT(largest_difference("b.png"), tolerance);
}

TEST_F(SamePicture, Pdf) {
  ASSERT_TRUE(ends("quoin compile a.typ a.pdf && qpdf --check a.pdf", 0));
  // At a low resolution, MuPDF moves the edges of images and clips by whole pixels.
  ASSERT_TRUE(ends("mutool draw -q -r 432 -o pdf.png a.pdf", 0));
  EXPECT_LE(largest_difference("pdf.png"), tolerance);
}

TEST_F(SamePicture, PdfFromCairo) {
  write("quoin.yaml", "exporters: {pdf: {backend: cairo, tags: false}}");
  ASSERT_TRUE(ends("quoin compile a.typ a.pdf && qpdf --check a.pdf", 0));
  EXPECT_LE(largest_difference("a.pdf"), tolerance);
}

TEST_F(SamePicture, Svg) {
  // librsvg would smooth the pixelated image, and draw the nested SVG at its tiny natural size.
  write("a.html", "<body style='margin: 0'><img src='a.svg' width='440' height='600'>");
  ASSERT_TRUE(ends("quoin compile a.typ a.svg && chromium --headless --no-sandbox --disable-gpu "
                   "--user-data-dir=browser --host-resolver-rules='MAP * ~NOTFOUND' "
                   "--hide-scrollbars --window-size=440,600 --screenshot=svg.png a.html",
                   0));
  EXPECT_LE(largest_difference("svg.png"), tolerance);
}

TEST_F(SamePicture, PostScript) {
  ASSERT_TRUE(ends("quoin compile a.typ a.ps && gs -q -dSAFER -sDEVICE=png16m -r576 "
                   "-dDownScaleFactor=4 -o ps.png a.ps",
                   0));
  EXPECT_LE(largest_difference("ps.png"), tolerance);
}

TEST_F(SamePicture, SvgKeepsTextAsTextAndLinksHarmless) {
  write(
      "b.typ",
      R"typ(#link("https://example.org/?a=\"><x")[a] #link(" java\tscript:run()")[b] #"<script>")typ");
  ASSERT_TRUE(ends("quoin compile b.typ b.svg && rsvg-convert b.svg -o b.png", 0));
  EXPECT_TRUE(mentions(read("b.svg"), R"(<a href="https://example.org/?a=&quot;&gt;&lt;x">)"));
  EXPECT_FALSE(mentions(read("b.svg"), "script:"));
  EXPECT_FALSE(mentions(read("b.svg"), "<script"));
}

} // namespace
} // namespace quoin::testing
