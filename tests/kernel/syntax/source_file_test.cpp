#include "kernel/syntax/source_file.h"

#include <gtest/gtest.h>

#include <random>
#include <set>

namespace quoin::syntax {
namespace {

constexpr std::string_view fragments[] = {
    "a",     "word ", " ",  "  ", "\n", "\n", "\n\n",    "\r\n",   "\n- ",  "\n  + ",
    "/ t: ", "= ",    "*",  "_",  "#",  "#f", "#let x",  " = ",    "(",     ")",
    "[",     "]",     "{",  "}",  "$",  "^",  "'",       "\"",     "`",     "```",
    "//",    "/*",    "*/", ",",  ";",  ":",  "..",      ".",      "=>",    "1",
    "2.5em", "<l>",   "@r", "\\", "é",  "🙂", "if ",     " else ", "for ",  " in ",
    "not ",  "-",     "+",  "!",  "pi", "√",  "import ", " as ",   "show ", "http://x",
};

class RandomText {
public:
  explicit RandomText(unsigned seed) : random_(seed) {}
  std::size_t below(std::size_t limit) { return random_() % limit; }
  std::string_view fragment() { return fragments[below(std::size(fragments))]; }
  std::vector<std::string_view> pieces(std::size_t most) {
    std::vector<std::string_view> result(below(most));
    for (std::string_view& piece : result) {
      piece = below(3) == 0 ? fragment() : fragments[below(12)];
    }
    return result;
  }

private:
  std::mt19937 random_;
};

std::string joined(const std::vector<std::string_view>& pieces) {
  std::string text;
  for (const std::string_view piece : pieces) {
    text += piece;
  }
  return text;
}

std::string leaves(Node node) {
  std::string text(node.size() == 1 ? node.text() : "");
  for (const Node child : node.children()) {
    text += leaves(child);
  }
  return text;
}

std::string dump(Node node) {
  std::string text = concat('(', static_cast<int>(node.kind()), node.is_erroneous() ? '!' : ' ',
                            node.range().start);
  if (node.is(SyntaxKind::Error)) {
    text += node.error().message;
  }
  for (const Node child : node.children()) {
    text += dump(child);
  }
  return text + ')';
}

bool has_distinct_spans(Node node, std::set<std::uint64_t>& seen) {
  bool distinct = node.span().number() != 0 && seen.insert(node.span().number()).second;
  for (const Node child : node.children()) {
    distinct = distinct && has_distinct_spans(child, seen);
  }
  return distinct;
}

TEST(SourceFile, TreesReproduceAnyText) {
  RandomText random(1);
  for (int round = 0; round < 5000; ++round) {
    std::string text;
    for (std::size_t count = random.below(30); count > 0; --count) {
      text += random.fragment();
    }
    ASSERT_EQ(leaves(parse_markup(text)->root()), text);
    ASSERT_EQ(leaves(parse_code(text)->root()), text);
    ASSERT_EQ(leaves(parse_math(text)->root()), text);
  }
}

TEST(SourceFile, EditsGiveTheTreeOfAFreshParse) {
  RandomText random(2);
  for (int round = 0; round < 1000; ++round) {
    std::vector<std::string_view> pieces = random.pieces(60);
    SourceFile file(FileId{1}, joined(pieces));
    for (int edit = 0; edit < 10; ++edit) {
      const std::string before = joined(pieces);
      auto place = pieces.begin() + static_cast<std::ptrdiff_t>(random.below(pieces.size() + 1));
      if (place != pieces.end() && random.below(2) == 0) {
        place = pieces.erase(place);
      }
      pieces.insert(place, random.below(4) == 0 ? "" : random.fragment());
      file.replace(joined(pieces));
      ASSERT_EQ(dump(file.root()), dump(parse_markup(joined(pieces))->root()))
          << before << "\nbecame\n"
          << joined(pieces);
      std::set<std::uint64_t> seen;
      ASSERT_TRUE(has_distinct_spans(file.root(), seen));
    }
  }
}

TEST(SourceFile, AnEditParsesItsSurroundingsAndKeepsOtherSpans) {
  std::string filler;
  for (int count = 0; count < 100; ++count) {
    filler += "Some *text*.\n\n";
  }
  SourceFile file(FileId{1}, filler + "#f(1, _x)" + filler + "$y$");
  const Span call = file.root().first(SyntaxKind::FuncCall).span();
  const Span name = file.find(call).first(SyntaxKind::Args).last(SyntaxKind::Ident).span();
  const Span equation = file.root().last(SyntaxKind::Equation).span();

  const ByteRange parsed = file.replace(filler + "#f(1 + 2, _x)" + filler + "$y$");
  EXPECT_LT(parsed.end - parsed.start, 100U);
  EXPECT_EQ(file.find(call).text(), "f(1 + 2, _x)");
  EXPECT_EQ(file.find(name).text(), "_x");
  EXPECT_EQ(file.find(equation).text(), "$y$");
}

TEST(Lines, CountCharactersAndEveryKindOfLineBreak) {
  const Lines lines("aé\r\nb\u2028üc\n");
  EXPECT_EQ(lines.count(), 4U);
  EXPECT_EQ(lines.locate(3), (LineColumn{0, 2}));
  EXPECT_EQ(lines.locate(11), (LineColumn{2, 1}));
  EXPECT_EQ(lines.range(0), (ByteRange{0, 3}));
  EXPECT_EQ(lines.range(1), (ByteRange{5, 6}));
}

} // namespace
} // namespace quoin::syntax
