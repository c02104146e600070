// Fonts that the tests make by adding tables to a real one, or by damaging it.

#include "tests/harness/program_test.h"

#include <fstream>
#include <map>
#include <random>

namespace quoin::testing {
namespace {

using FontTables = std::map<std::string, std::string>;

std::string halfwords(std::initializer_list<std::size_t> numbers) {
  std::string bytes;
  for (const std::size_t number : numbers) {
    bytes += {static_cast<char>(number >> 8), static_cast<char>(number)};
  }
  return bytes;
}

std::string fullword(std::size_t number) { return halfwords({number >> 16, number}); }

FontTables sample_tables() {
  std::ifstream stream("/usr/share/fonts/truetype/dejavu/DejaVuSansMono.ttf", std::ios::binary);
  const std::string file(std::istreambuf_iterator<char>(stream), {});
  const auto number = [&](std::size_t offset, std::size_t size) {
    std::size_t value = 0;
    for (const char byte : file.substr(offset, size)) {
      value = value << 8 | static_cast<unsigned char>(byte);
    }
    return value;
  };
  FontTables tables;
  for (std::size_t record = 12; tables.size() < number(4, 2); record += 16) {
    tables[file.substr(record, 4)] = file.substr(number(record + 8, 4), number(record + 12, 4));
  }
  return tables;
}

/// The sample font, with these tables added or replaced. An empty one is left out.
std::string font_with(FontTables tables) {
  tables.merge(sample_tables());
  std::erase_if(tables, [](const auto& table) { return table.second.empty(); });
  std::string directory = halfwords({1, 0, tables.size(), 0, 0, 0});
  std::string contents;
  for (const auto& [tag, table] : tables) {
    directory += tag + fullword(0) + fullword(12 + 16 * tables.size() + contents.size()) +
                 fullword(table.size());
    contents += table + std::string(-table.size() % 4, '\0');
  }
  return directory + contents;
}

/// The sample has its glyphs for ASCII in order.
constexpr std::size_t glyph_of_a = 'A' - 29;

class FontFiles : public ProgramTest {
protected:
  FontFiles() {
    write("a.typ", "#set page(width: 20pt, height: 20pt, margin: 0pt)\n#text(font: \"DejaVu Sans "
                   "Mono\", 20pt, rgb(0, 0, 255))[A]");
  }

  static std::string compile(const std::string& output = "a.pdf") {
    return "XDG_CACHE_HOME=$PWD/cache quoin compile --ignore-system-fonts --ignore-embedded-fonts "
           "--font-path fonts "
           "a.typ " +
           output;
  }

  /// Whether Poppler draws some pixel of the PDF in exactly this colour.
  bool shows_color(const std::string& red_green_blue) const {
    const std::string picture = run(compile() + " && pdftoppm -r 144 a.pdf").output;
    for (std::size_t end = picture.size(); end > 16; end -= 3) {
      if (picture.compare(end - 3, 3, red_green_blue) == 0) {
        return true;
      }
    }
    return false;
  }

  const std::string red{"\xFF\0\0", 3};
  const std::string blue{"\0\0\xFF", 3};
};

TEST_F(FontFiles, LayersTakeTheirColoursFromThePalette) {
  write(
      "fonts/a.ttf",
      font_with({{"COLR", halfwords({0, 1, 0, 14, 0, 20, 1, glyph_of_a, 0, 1, glyph_of_a + 1, 0})},
                 {"CPAL", halfwords({0, 1, 1, 1, 0, 14, 0, 0x0000, 0xFFFF})}}));
  EXPECT_TRUE(shows_color(red));
  EXPECT_FALSE(shows_color(blue));
}

TEST_F(FontFiles, APaintGraphThatContainsItselfEnds) {
  const std::string header = halfwords({1, 0, 0, 0, 0, 0, 0, 0, 34, 0, 0, 0, 0, 0, 0, 0, 0});
  write("fonts/a.ttf", font_with({{"COLR", header + halfwords({0, 1, glyph_of_a, 0, 10}) + '\x0B' +
                                               halfwords({glyph_of_a})}}));
  EXPECT_TRUE(ends(compile(), 0));
  EXPECT_FALSE(shows_color(blue));
}

TEST_F(FontFiles, AnSvgGlyphIsItsOwnPartOfTheDocument) {
  const std::string document =
      "<svg xmlns='http://www.w3.org/2000/svg'><g id='glyph" + std::to_string(glyph_of_a) +
      "'><path d='M0 0h500v-1000h-500z' fill='red'/><path d='M500 0h500v-1000h-500z' "
      "fill='currentColor'/></g><path id='glyph1' d='M0 0h1000v-1000h-1000z' fill='lime'/></svg>";
  write("fonts/a.ttf",
        font_with({{"SVG ", halfwords({0, 0, 10, 0, 0, 1, glyph_of_a, glyph_of_a, 0, 14}) +
                                fullword(document.size()) + document}}));
  EXPECT_TRUE(shows_color(red));
  EXPECT_TRUE(shows_color(blue));
  EXPECT_FALSE(shows_color({"\0\xFF\0", 3}));
  EXPECT_EQ(pdf_words("a.pdf"), "A");
  EXPECT_TRUE(ends(compile("a.png") + " && " + compile("a.svg"), 0));
}

TEST_F(FontFiles, ABitmapGlyphIsItsPicture) {
  const FontTables sample = sample_tables();
  const std::string& count = sample.at("maxp");
  const std::size_t glyphs =
      static_cast<unsigned char>(count[4]) * 256U + static_cast<unsigned char>(count[5]);
  const std::string entry = halfwords({0, 0}) + "png " +
                            run("cat $SOURCE/tests/plugins/library/images/corners.png").output;
  std::string table = halfwords({1, 1, 0, 1, 0, 12, 4, 72});
  for (std::size_t glyph = 0; glyph <= glyphs; ++glyph) {
    table += fullword(8 + 4 * glyphs + (glyph > glyph_of_a ? entry.size() : 0));
  }
  write("fonts/a.ttf", font_with({{"sbix", table + entry}}));
  EXPECT_TRUE(shows_color(red));
}

TEST_F(FontFiles, AFileThatIsCutShortIsNotUsed) {
  const std::string font = font_with({});
  write("fonts/a.ttf", font.substr(0, font.size() - 100));
  write("fonts/empty.otf", "");
  write("fonts/text.ttc", "ttcf is all that this has of a font");
  EXPECT_TRUE(mentions(run(compile()).errors, "no font"));
  write("fonts/a.ttf", font);
  EXPECT_TRUE(shows_color(blue));
}

TEST_F(FontFiles, WrongBytesInAnyTableGiveAPdfOrAnError) {
  std::mt19937 random(1);
  for (auto [tag, table] : sample_tables()) {
    for (int round = 0; round < 8; ++round) {
      table[random() % std::min<std::size_t>(table.size(), 64)] = static_cast<char>(random());
    }
    write("fonts/a.ttf", font_with({{tag, table}}));
    const Workspace::Run result = run(compile());
    EXPECT_TRUE(result.status == 0 || (result.status == 1 && mentions(result.errors, "error")))
        << tag << ": " << result.status;
  }
}

TEST_F(FontFiles, ADamagedIndexIsMadeAgain) {
  write("fonts/a.ttf", font_with({}));
  ASSERT_TRUE(shows_color(blue));
  const std::string index = read("cache/quoin/font-index");
  ASSERT_GT(index.size(), 100U);
  for (const std::string& damaged :
       {index.substr(0, 60), index.substr(0, 40) + std::string(index.size() - 40, '\xFF')}) {
    write("cache/quoin/font-index", damaged);
    EXPECT_TRUE(shows_color(blue));
    EXPECT_EQ(read("cache/quoin/font-index"), index);
  }
}

TEST_F(FontFiles, NoCacheIsNeeded) {
  write("fonts/a.ttf", font_with({}));
  write("cache", "a file where the folder should be");
  EXPECT_TRUE(shows_color(blue));
}

TEST_F(FontFiles, Cff2OutlinesAreEmbedded) {
  const std::string profile = sample_tables().at("maxp");
  const std::size_t count = std::size_t{static_cast<unsigned char>(profile[4])} << 8 |
                            static_cast<unsigned char>(profile[5]);
  // Each glyph moves to its origin, and draws three sides of a square of 1024 units.
  const std::string square("\x8b\x16\x1c\x04\x00\x1c\x04\x00\x1c\xfc\x00\x06", 12);
  std::string outlines = fullword(count) + '\4';
  for (std::size_t glyph = 0; glyph <= count; ++glyph) {
    outlines += fullword(1 + glyph * square.size());
  }
  for (std::size_t glyph = 0; glyph < count; ++glyph) {
    outlines += square;
  }
  constexpr std::size_t start = 22;
  const std::string top =
      '\x1d' + fullword(start) + "\x11\x1d" + fullword(start + outlines.size()) + "\x0c\x24";
  const std::string dictionaries = fullword(1) + "\1\1\4\x8b\x8c\x12";
  write("fonts/a.otf", font_with({{"glyf", ""},
                                  {"loca", ""},
                                  {"CFF2", std::string("\2\0\5", 3) + halfwords({top.size()}) +
                                               top + fullword(0) + outlines + dictionaries}}));
  EXPECT_TRUE(shows_color({0, 0, '\xff'}));
  EXPECT_TRUE(mentions(run("pdffonts a.pdf").output, "CID Type 0C"));
}

} // namespace
} // namespace quoin::testing
