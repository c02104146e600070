#include "tests/plugins/export-pdf/pdf_test.h"

namespace quoin::testing {
namespace {

/// Writes a PNG file of noise, with every filter. Its arguments are the colour type, the depth, and
/// whether the picture is opaque.
constexpr const char* png_maker = R"(
import random, struct, sys, zlib
kind, depth, opaque = map(int, sys.argv[1:])
random.seed(1)
bits = {0: 1, 2: 3, 3: 1, 4: 2, 6: 4}[kind] * depth
step, size, data = max(bits // 8, 1), 2 * bits, b''
above = bytes(size)
for y in range(16):
    row = bytes(255 if opaque and x % step == step - 1 else random.randrange(256) for x in range(size))
    data += bytes([(y + kind) % 5])
    for x in range(size):
        a, b, c = (row[x - step] if x >= step else 0), above[x], (above[x - step] if x >= step else 0)
        nearest = min((a, b, c), key=lambda v: abs(a + b - c - v))
        data += bytes([(row[x] - (0, a, b, (a + b) // 2, nearest)[(y + kind) % 5]) % 256])
    above = row
chunks = [b'IHDR' + struct.pack('>2I5B', 16, 16, depth, kind, 0, 0, 0)]
chunks += [b'eXIfMM\0*\0\0\0\x08\0\0']
chunks += [b'PLTE' + random.randbytes(3 << depth)] * (kind == 3) + [b'IDAT' + zlib.compress(data), b'IEND']
framed = (struct.pack('>I', len(c) - 4) + c + struct.pack('>I', zlib.crc32(c)) for c in chunks)
open('in.png', 'wb').write(b'\x89PNG\r\n\x1a\n' + b''.join(framed))
)";

using PdfPng = PdfTest;

TEST_F(PdfPng, EachKindKeepsItsPixelsWithoutBeingDecoded) {
  write("make.py", png_maker);
  for (const std::string kind :
       {"0 2 0", "2 8 0", "2 16 0", "3 4 0", "4 8 0", "4 8 1", "6 8 0", "6 8 1"}) {
    ASSERT_TRUE(ends("python3 make.py " + kind, 0));
    ASSERT_TRUE(exports("#set page(width: auto, height: auto, margin: 0pt)\n#image(\"in.png\")"));
    EXPECT_TRUE(mentions(read("a.pdf"), "/Predictor 15")) << kind;
    EXPECT_EQ(bool(mentions(read("a.pdf"), "/SMask")), kind[0] >= '4' && kind.back() == '0')
        << kind;
    ASSERT_TRUE(ends("quoin compile a.typ a.png --ppi 72", 0));
    const std::string draw = "mutool draw -q -F pnm -c rgb -w 16 -h 16 -o - ";
    const std::string own = run(draw + "a.png").output;
    const std::string stored = run(draw + "a.pdf").output;
    EXPECT_GT(own.size(), 16 * 16 * 3U);
    EXPECT_TRUE(std::ranges::equal(own, stored, [](unsigned char left, unsigned char right) {
      return std::abs(left - right) < 4;
    })) << kind;
  }
}

TEST_F(PdfPng, ThreadsChangeNoByte) {
  write("make.py", png_maker);
  ASSERT_TRUE(
      ends("for kind in 2 4 6; do python3 make.py $kind 8 0; mv in.png $kind.png; done", 0));
  write("a.typ", "#for kind in \"246\" * 9 { image(kind + \".png\", width: 1cm) + lorem(700) }");
  ASSERT_TRUE(ends("for jobs in 1 2 8; do quoin compile a.typ $jobs.pdf --jobs $jobs "
                   "--creation-timestamp 0 || exit; done",
                   0));
  EXPECT_TRUE(ends("cmp 1.pdf 2.pdf && cmp 1.pdf 8.pdf", 0));
}

} // namespace
} // namespace quoin::testing
