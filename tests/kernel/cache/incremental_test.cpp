#include "kernel/tooling/workbench.h"
#include "tests/harness/typesetter.h"

#include <gtest/gtest.h>

#include <random>

namespace quoin::testing {
namespace {

constexpr std::array<const char*, 16> passages{
    "= Heading\n",
    "== Deeper\n",
    "Some words that fill more than a line of the page. ",
    "\n\n",
    "- item\n",
    "+ step\n",
    "*strong* ",
    "#footnote[A note.] ",
    "#context counter(heading).display() ",
    "$x^2 / y$ ",
    "#pagebreak(weak: true)\n",
    "#figure(table(columns: 2)[a][b], caption: [Cells])\n",
    "#set text(9pt)\n",
    "#twice[again ]",
    "#context here().page() ",
    "#state(\"s\", 0).update(n => n + 1)#context state(\"s\", 0).final() "};

constexpr const char* opening = "#set page(width: 150pt, height: 160pt, numbering: \"1 / "
                                "1\")\n#set heading(numbering: \"1.1\")\n"
                                "#import \"part.typ\": twice\n#outline()\n";

std::size_t remembered(Typesetter& typesetter) {
  std::size_t entries = 0;
  typesetter.compiler().access([&](Workbench& bench) {
    bench.tidy();
    entries = bench.take_statistics().cache_entries;
  });
  return entries;
}

/// What ties a paragraph to those before it, or tells it from an equal one.
constexpr std::array<const char*, 16> paragraphs{
    "= Heading\n\n",
    "= Heading\nWords.\n\n",
    "Words.\n\n",
    "Words.#footnote[A note.]\n\n",
    "- item\n\n",
    "+ step\n\n",
    "#list[a] and\n\n",
    "#twice[+ again\n\n]\n\n",
    "#context counter(heading).step()#context counter(heading).display()\n\n",
    "#set text(9pt)\n\n",
    "#set text(lang: \"de\")\n\"Words\"\n\n",
    "#set par(first-line-indent: 1em)\n\n",
    "#set page(fill: silver)\n\n",
    "#show \"Words\": emph\n\n",
    "#show selector(par).follows(heading): set text(red)\n\n",
    "#context query(selector(heading).before(here())).len() <mark>\n\n"};

void expect_fresh_results(std::span<const char* const> choices) {
  std::mt19937 random(5);
  Typesetter warm;
  std::vector<std::string> parts(12, choices[2]);
  std::string module = "#let twice(body) = body * 2";
  for (int edit = 0; edit < 60; ++edit) {
    const auto place = parts.begin() + static_cast<std::ptrdiff_t>(random() % parts.size());
    if (edit % 10 == 9) {
      module.back() = static_cast<char>('1' + random() % 3);
    } else if (random() % 3 == 0) {
      parts.erase(place);
    } else {
      parts.insert(place, choices[random() % choices.size()]);
    }
    std::string text = opening;
    for (const std::string& part : parts) {
      text += part;
    }
    text += edit % 7 == 3 ? "#unknown" : edit % 7 == 5 ? "@nowhere" : "";

    Typesetter fresh;
    fresh.put("/part.typ", module);
    warm.put("/part.typ", module);
    const Typeset expected = fresh.typeset(text);
    const Typeset found = warm.typeset(text);
    ASSERT_EQ(describe(found.outcome), describe(expected.outcome)) << text;
    ASSERT_EQ(found.outcome.succeeded(), edit % 7 != 3 && edit % 7 != 5) << text;
    ASSERT_EQ(found.drawing, expected.drawing) << text;
  }
}

TEST(Incremental, RandomEditsGiveWhatAFreshCompilerDoes) { expect_fresh_results(passages); }

TEST(Incremental, SoDoEditsOfWholeParagraphs) { expect_fresh_results(paragraphs); }

TEST(Incremental, AnExportAfterEditsHasTheBytesOfAFreshOne) {
  Typesetter warm;
  // Letters outside ASCII get their codes in the order of their first use.
  for (const char* start : {"a", "b", "c", "ü", "ü b", "é ü", "a"}) {
    const std::string text = concat(start, "\n\nZoë, é, ü.\n\nü é ë office q\u0323\u0301 $x^2$ 😀");
    EXPECT_EQ(warm.export_as("pdf", text).files, Typesetter().export_as("pdf", text).files)
        << start;
  }
}

TEST(Incremental, TheCacheStaysLevel) {
  Typesetter typesetter;
  typesetter.put("/part.typ", "#let twice(body) = body");
  std::size_t early = 0;
  for (int edit = 100; edit < 200; ++edit) {
    ASSERT_TRUE(
        typesetter.typeset(concat(opening, "= Title\nKept.\n\nEdit ", edit)).outcome.succeeded());
    early = edit == 110 ? remembered(typesetter) : early;
  }
  EXPECT_GT(early, 0U);
  EXPECT_EQ(remembered(typesetter), early);
}

TEST(Incremental, WarningsComeAgainWithReusedResults) {
  Typesetter typesetter;
  typesetter.put("/part.typ", "**");
  for (const char* text : {"#include \"part.typ\"", "#include \"part.typ\"\nMore"}) {
    EXPECT_EQ(typesetter.typeset(text).outcome.messages.size(), 1U);
  }
}

TEST(Incremental, MeasuringTakesASecondPassOnlyIfALocationMatters) {
  const auto passes = [](std::string_view body) {
    Typesetter typesetter;
    const std::string text = concat("#show raw: strong\n#let body = [", body,
                                    "]\n#context box(width: measure(body).width * 2, body)");
    EXPECT_TRUE(typesetter.typeset(text).outcome.succeeded());
    std::size_t count = 0;
    typesetter.compiler().access([&](Workbench& bench) { count = bench.take_statistics().passes; });
    return count;
  };
  EXPECT_EQ(passes("$x^2$ *a* `b`"), 1U);
  EXPECT_EQ(passes("#show raw: it => if it.location() == here() [a]\n`b`"), 2U);
}

} // namespace
} // namespace quoin::testing
