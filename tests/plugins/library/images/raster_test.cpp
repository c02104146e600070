#include "kernel/tooling/workbench.h"
#include "tests/harness/typesetter.h"

#include <quoin/image.h>

#include <gtest/gtest.h>

#include <fstream>

namespace quoin::testing {
namespace {

Pixels decode_sample(const std::string& name, ImageFormat format, bool through_png = false) {
  std::ifstream file(QUOIN_SOURCE_DIR "/tests/plugins/library/images/" + name, std::ios::binary);
  const std::string data(std::istreambuf_iterator<char>(file), {});
  Pixels pixels;
  const Outcome outcome = Typesetter::shared().compiler().run([&](Workbench& bench) {
    auto& codec = bench.library().service<RasterCodec>();
    pixels = codec.decode(Bytes(data), format, {})->pixels(0, 0);
    if (through_png) {
      pixels = codec.decode(Bytes(codec.encode_png(pixels)), ImageFormat::Png, {})->pixels(0, 0);
    }
  });
  EXPECT_TRUE(outcome.succeeded()) << describe(outcome);
  return pixels;
}

TEST(Raster, LosslessFormatsGiveTheSamePixels) {
  const std::string corners("\xFF\0\0\xFF\0\xFF\0\xFF\0\0\xFF\xFF\0\0\0\0", 16);
  EXPECT_EQ(decode_sample("corners.png", ImageFormat::Png).bytes, corners);
  EXPECT_EQ(decode_sample("corners.gif", ImageFormat::Gif).bytes, corners);
  EXPECT_EQ(decode_sample("corners.webp", ImageFormat::Webp, true).bytes, corners);
}

TEST(Raster, APhotographIsTurnedUpright) {
  // It is stored with its white half on the left.
  const Pixels pixels = decode_sample("turned.jpg", ImageFormat::Jpeg);
  ASSERT_EQ(pixels.bytes.size(), 8U * 16U);
  EXPECT_EQ(pixels.width, 8U);
  EXPECT_GT(static_cast<unsigned char>(pixels.bytes[7]), 250);
  EXPECT_LT(static_cast<unsigned char>(pixels.bytes[120]), 5);
}

} // namespace
} // namespace quoin::testing
