#include "tests/harness/typesetter.h"

#include <gtest/gtest.h>

#include <fstream>
#include <random>

namespace quoin::testing {
namespace {

/// A picture that is cut short or has wrong bytes is shown, or refused at its place in the
/// document.
TEST(Raster, DamagedFilesGiveAPictureOrALocatedError) {
  std::mt19937 random(1);
  Typesetter typesetter;
  for (const char* name : {"images/corners.png", "images/corners.gif", "images/corners.webp",
                           "images/turned.jpg", "vector-images/two-pages.pdf"}) {
    std::ifstream file(std::string(QUOIN_SOURCE_DIR "/tests/plugins/library/") + name,
                       std::ios::binary);
    const std::string whole(std::istreambuf_iterator<char>(file), {});
    int refused = 0;
    for (int round = 0; round < 30; ++round) {
      std::string damaged =
          whole.substr(0, round % 3 == 0 ? random() % whole.size() + 1 : whole.size());
      damaged[random() % damaged.size()] = static_cast<char>(random());
      typesetter.put("/damaged", damaged);
      const Outcome outcome =
          typesetter.export_as("pdf", "#image(\"damaged\", width: 1cm)").outcome;
      refused += outcome.succeeded() ? 0 : 1;
      for (const Message& message : outcome.messages) {
        EXPECT_TRUE(message.place) << name << ", round " << round << ": " << message.text;
      }
    }
    EXPECT_GT(refused, 0) << name;
  }
}

TEST(Raster, AJpegMayLackItsEndMarkerButNoPixels) {
  std::ifstream file(QUOIN_SOURCE_DIR "/tests/plugins/library/images/turned.jpg", std::ios::binary);
  const std::string whole(std::istreambuf_iterator<char>(file), {});
  Typesetter typesetter;
  typesetter.put("/a.jpg", whole.substr(0, whole.size() - 2));
  const Exported exported = typesetter.export_as("pdf", "#image(\"a.jpg\")");
  ASSERT_TRUE(exported.outcome.succeeded()) << describe(exported.outcome);
  EXPECT_NE(exported.files.at(0).find(whole), std::string::npos);
  typesetter.put("/a.jpg", whole.substr(0, whole.size() - 6));
  EXPECT_NE(describe(typesetter.typeset("#image(\"a.jpg\")").outcome).find("cut short"),
            std::string::npos);
}

} // namespace
} // namespace quoin::testing
