// Seeded documents of nested containers, breaks, floats, footnotes, tables and galleys, in which
// every word is unique.

#include "tests/harness/program_test.h"
#include "tests/harness/typesetter.h"

#include <random>
#include <sstream>

namespace quoin::testing {
namespace {

class RandomDocument {
public:
  enum class Pages : std::uint8_t {
    /// Nested containers can leave a word less room than it needs.
    Small,
    /// Everything can be set without a fault.
    Roomy,
    /// Hardly a line fits, or not even that.
    Tiny,
  };

  explicit RandomDocument(std::uint32_t seed, Pages pages = Pages::Small)
      : random_(seed), pages_(pages) {
    const char* size =
        pages == Pages::Small
            ? pick({"240pt, height: 130pt", "240pt, height: 190pt", "240pt, height: 260pt"})
        : pages == Pages::Roomy
            ? pick({"300pt, height: 190pt", "300pt, height: 400pt"})
            : pick({"25pt, height: 40pt", "100pt, height: 20pt", "100pt, height: 29pt",
                    "300pt, height: 21pt", "300pt, height: 53pt"});
    text = concat("#set page(margin: 10pt, width: ", size, ", columns: ", pick({"1", "1", "2"}),
                  ")\n#set text(7pt, hyphenate: false)\n",
                  pick({"", "#set quoin.pagination(breaks: \"optimal\", flush: true)\n",
                        "#set quoin.pagination(grid: auto)\n"}),
                  pick({"", "#set columns(balanced: true)\n"}),
                  pick({"", pages == Pages::Roomy ? "" : "#set par(justify: true)\n"}));
    const std::string story = blocks(1, 4);
    text += concat("#quoin.send(\"story\")[", story, "]\n");
    for (const char* room : {"height: 50pt", "height: 70pt, width: 70%", "width: 90%"}) {
      text += blocks(0, pages == Pages::Tiny ? 1 : 4) +
              concat("#quoin.receive(\"story\", ", room, ")\n");
    }
  }

  std::string text;
  /// They are `w0x`, `w1x` and so on.
  int word_count = 0;

private:
  std::size_t below(std::size_t count) { return random_() % count; }
  const char* pick(std::initializer_list<const char*> choices) {
    return choices.begin()[below(choices.size())];
  }

  std::string words(std::size_t most) {
    std::string run;
    for (std::size_t left = 1 + below(most); left > 0; --left) {
      run += concat('w', word_count++, "x ");
    }
    return run;
  }

  std::string footnote() { return "a#footnote[" + words(pages_ == Pages::Small ? 40 : 12) + "] "; }

  std::string blocks(int depth, std::size_t most) {
    std::string run;
    for (std::size_t left = 1 + below(most); left > 0; --left) {
      run += block(depth) + "\n\n";
    }
    return run;
  }

  /// `opening` is a call that lacks its last arguments and its parenthesis.
  std::string call(const char* opening, int count, int depth, const char* closing = ")") {
    std::string code = concat('#', opening);
    for (; count > 0; --count) {
      code += '[' + blocks(depth + 1, 2) + "],";
    }
    return code + closing;
  }

  std::string block(int depth) {
    if (pages_ == Pages::Roomy && depth > 0) {
      return below(4) == 0 ? footnote() : words(12);
    }
    switch (depth > 1 ? 0 : below(16)) {
    case 1:
      return call(pick({"block(inset: 3pt, ", "block(sticky: true, ", "pad(5pt, "}), 1, depth);
    case 2:
      return call(pick({"list(", "stack(", "table(", "grid(columns: (1fr, 1fr), "}), 3, depth);
    case 3: return call(pick({"columns(2, ", "columns(2, balanced: true, "}), 1, depth);
    case 4:
      return concat("#place(", pick({"top", "bottom", "auto"}), ", float: true",
                    pick({"", ", scope: \"parent\""}), ")[") +
             (below(3) == 0 ? footnote() : words(9)) + ']';
    case 5: return footnote();
    case 6: return "= " + words(3);
    case 7:
      return concat("#quoin.wrap(", pick({"left", "right"}), ", rect(width: 20pt))\n") + words(30);
    case 8: return pick({"#colbreak()", "#v(20pt)", "#place.flush()"});
    case 9: return "#text(dir: rtl)[שלום " + words(20) + "עולם]";
    case 10:
      return concat("#quoin.index.entry(\"t", below(2), "\", \"s", below(3), "\", \"u", below(9),
                    "\")") +
             words(9);
    case 11:
      return concat("#figure(rect(height: ", pick({"10", "40", "90"}), "pt), placement: auto",
                    pick({"", ", scope: \"parent\""}), ", caption: [") +
             (below(3) == 0 ? footnote() : words(9)) + "])";
    case 12:
      return call(pages_ == Pages::Tiny ? "table(table.header[H#footnote[h]], "
                                        : "table(table.header[H], ",
                  4, depth, pages_ == Pages::Tiny ? "table.footer[F#footnote[f]])" : ")");
    default: return words(depth > 1 ? 12 : 50);
    }
  }

  std::mt19937 random_;
  Pages pages_;
};

/// The words of `document` that `found` has not exactly once.
std::string miscounted(const RandomDocument& document, const std::string& found) {
  std::string wrong;
  for (int number = 0; number < document.word_count; ++number) {
    const std::string word = concat('w', number, 'x');
    const std::size_t first = found.find(word);
    if (first == std::string::npos || found.find(word, first + 1) != std::string::npos) {
      wrong += concat(word, first == std::string::npos ? " is lost; " : " is doubled; ");
    }
  }
  return wrong;
}

TEST(RandomDocuments, LayoutLosesNoWord) {
  for (std::uint32_t seed = 0; seed < 150; ++seed) {
    const RandomDocument document(seed);
    const Typeset result = Typesetter::shared().typeset(document.text);
    ASSERT_EQ(describe(result.outcome) + miscounted(document, result.words), "")
        << "seed " << seed << ":\n"
        << document.text;
  }
}

TEST(RandomDocuments, AnEditGivesWhatAFreshStartDoes) {
  for (std::uint32_t seed = 0; seed < 6; ++seed) {
    std::string text = RandomDocument(seed).text + "#quoin.index()";
    Typesetter::shared().typeset(text);
    text.insert(text.find("w0x"), "#lorem(20)#quoin.index.entry[a] ");
    ASSERT_EQ(Typesetter::shared().typeset(text).drawing, Typesetter().typeset(text).drawing)
        << "seed " << seed;
  }
}

TEST(RandomDocuments, LayoutEndsOnTinyPages) {
  for (const char* mend : {"false", "true"}) {
    Config config = test_config();
    config.merge_text(concat("{limits: {timeout: 120}, mend: ", mend, '}'), "the test");
    Typesetter typesetter(std::move(config));
    for (std::uint32_t seed = 0; seed < 16; ++seed) {
      const RandomDocument document(seed, RandomDocument::Pages::Tiny);
      const Outcome outcome = typesetter.typeset(document.text + "#quoin.index()").outcome;
      ASSERT_TRUE(outcome.succeeded()) << describe(outcome) << "seed " << seed << ":\n"
                                       << document.text;
    }
  }
}

using RandomPdfs = ProgramTest;

// `quoin proof` finds words that are outside of their page or over others, and notes that begin
// away from their marks.
TEST_F(RandomPdfs, HaveNoFaultOnceMended) {
  for (std::uint32_t seed = 0; seed < 60; ++seed) {
    const RandomDocument document(seed, RandomDocument::Pages::Roomy);
    write("a.typ", document.text + "#quoin.index()");
    ASSERT_TRUE(ends("quoin proof --mend a.typ a.pdf", 0)) << "seed " << seed << ":\n"
                                                           << document.text;
    ASSERT_EQ(miscounted(document, run("mutool draw -q -F txt a.pdf").output), "")
        << "seed " << seed;
  }
}

TEST_F(RandomPdfs, AreValidAndHoldEveryWord) {
  for (std::uint32_t seed = 0; seed < 12; ++seed) {
    const RandomDocument document(seed);
    write("a.pdf", Typesetter::shared().export_as("pdf", document.text).files.at(0));
    ASSERT_TRUE(ends("qpdf --check a.pdf", 0)) << "seed " << seed;
    // This reads the text through the structure tree, less the titles that repeat headings.
    ASSERT_EQ(miscounted(document, run("pdfinfo -struct-text a.pdf | grep -v '^ *H1 '").output), "")
        << "seed " << seed;
  }
}

} // namespace
} // namespace quoin::testing
