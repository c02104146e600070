#include "kernel/syntax/ast.h"
#include "kernel/syntax/source_file.h"

#include <quoin/support/highlight.h>

#include <gtest/gtest.h>

namespace quoin::syntax {
namespace {

/// Inner nodes in angle brackets, leaves as their text, spaces left out.
std::string outline(Node node) {
  if (node.size() == 1) {
    return std::string(node.text());
  }
  std::string parts;
  for (const Node child : node.children()) {
    if (!is_trivia(child.kind())) {
      parts += (parts.empty() ? "" : " ") + outline(child);
    }
  }
  return "‹" + parts + "›";
}

std::string code(const char* text) { return outline(*parse_code(text)->root().children().begin()); }
std::string math(const char* text) { return outline(parse_math(text)->root()); }
std::string markup(const char* text) { return outline(parse_markup(text)->root()); }

ByteRange first_error(std::string text) {
  const SourceFile file(FileId{1}, std::move(text));
  const std::vector<Diagnostic> errors = file.root().errors();
  return errors.empty() ? ByteRange{99, 99} : file.range(errors.front().span).value_or(ByteRange());
}

std::vector<std::string> raw_lines(const char* text) {
  const Ref<const Tree> tree = parse_markup(text);
  std::vector<std::string> lines;
  for (const Node line : ast::Raw{tree->root().first(SyntaxKind::Raw)}.lines()) {
    lines.emplace_back(line.text());
  }
  return lines;
}

TEST(Parser, OperatorsBindByPrecedence) {
  EXPECT_EQ(code("1 + 2 * -3"), "‹1 + ‹2 * ‹- 3›››");
  EXPECT_EQ(code("1 - 2 - 3"), "‹‹1 - 2› - 3›");
  EXPECT_EQ(code("a = b = c"), "‹a = ‹b = c››");
  EXPECT_EQ(code("not a in b and c not in d"), "‹‹not ‹a in b›› and ‹c not in d››");
}

TEST(Parser, ParenthesesAreToldApartByWhatFollows) {
  const std::pair<const char*, SyntaxKind> cases[] = {
      {"(a)", SyntaxKind::Parenthesized},   {"(a,)", SyntaxKind::Array},
      {"(..a)", SyntaxKind::Array},         {"(:..a)", SyntaxKind::Dict},
      {"(a: 1) => a", SyntaxKind::Closure}, {"(a, b) = c", SyntaxKind::DestructAssignment},
      {"(a) = c", SyntaxKind::Binary},
  };
  for (const auto& [text, kind] : cases) {
    const Ref<const Tree> tree = parse_code(text);
    EXPECT_TRUE(tree->root().first(kind)) << text;
    EXPECT_FALSE(tree->root().is_erroneous()) << text;
  }
}

TEST(Parser, LineBreaksEndEmbeddedCodeButNotChainsInBlocks) {
  EXPECT_EQ(markup("#a\n.b"), "‹# a .b›");
  EXPECT_EQ(code("a\n.b"), "‹a . b›");
  EXPECT_EQ(markup("#a.b. c"), "‹# ‹a . b› . c›");
}

TEST(Parser, IndentationNestsItems) {
  EXPECT_EQ(markup("- a\n  - b\n- c"), "‹‹- ‹a ‹- ‹b›››› ‹- ‹c›››");
  EXPECT_EQ(markup("a - b"), "‹a - b›");
}

TEST(Parser, ScriptsShareABaseAndBindTighterThanFractions) {
  EXPECT_EQ(math("a_b^c/d"), "‹‹‹a _ b ^ c› / d››");
  EXPECT_EQ(math("a^b^c"), "‹‹a ^ ‹b ^ c›››");
  EXPECT_EQ(math("mat(a; k: b)"), "‹‹mat ‹( a ; ‹k : b› )›››");
}

TEST(Parser, RawBlocksLoseTheirCommonIndentation) {
  using Texts = std::vector<std::string>;
  EXPECT_EQ(raw_lines("```c\n   a\n\n    b\n   ```"), (Texts{"a", "", " b"}));
  EXPECT_EQ(raw_lines("``` `a` ```"), (Texts{"`a`"}));
  EXPECT_EQ(raw_lines("` a\r\n b`"), (Texts{" a", " b"}));
}

TEST(Parser, ErrorsPointAtTheirCause) {
  EXPECT_EQ(first_error("#f(1 2)"), (ByteRange{4, 4}));
  EXPECT_EQ(first_error("a *b\n\nc*"), (ByteRange{2, 3}));
  EXPECT_EQ(first_error("#f(a: 1, a: 2)"), (ByteRange{9, 10}));
  EXPECT_EQ(first_error("#let if = 1"), (ByteRange{5, 7}));
  EXPECT_EQ(first_error("#12px"), (ByteRange{1, 5}));
}

TEST(Parser, DeepNestingGivesOneError) {
  for (const char* unit : {"(", "[#", "{", "-", "f(", "x=>", "$#", "1+", "a."}) {
    std::string text = "#{";
    for (int count = 0; count < 200'000; ++count) {
      text += unit;
    }
    const std::vector<Diagnostic> errors = parse_markup(text)->root().errors();
    ASSERT_EQ(errors.size(), 1U) << unit;
    EXPECT_EQ(errors.front().message, "this is nested too deeply");
  }
}

TEST(Highlight, NamesAreScopedByTheirUse) {
  const std::string_view text = "#a.f(x)";
  std::string found;
  highlight_typst(text, SyntaxMode::Markup, [&](const SourcePiece& piece) {
    const std::string_view scope = piece.scopes.empty() ? "" : piece.scopes.back();
    found += concat(text.substr(piece.start, piece.end - piece.start),
                    scope.substr(0, scope.find('.')), ' ');
  });
  EXPECT_EQ(found, "#meta ameta .punctuation fentity (punctuation x )punctuation ");
}

} // namespace
} // namespace quoin::syntax
