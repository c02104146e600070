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
  explicit RandomDocument(std::uint32_t seed) : random_(seed) {
    text = concat("#set page(width: 240pt, margin: 10pt, height: ", pick({"130", "190", "260"}),
                  "pt, columns: ", pick({"1", "1", "2"}), ")\n#set text(7pt, hyphenate: false)\n",
                  pick({"", "#set quoin.pagination(breaks: \"optimal\", flush: true)\n"}),
                  pick({"", "#set columns(balanced: true)\n"}),
                  pick({"", "#set par(justify: true)\n"}));
    const std::string story = blocks(1, 4);
    text += concat("#quoin.send(\"story\")[", story, "]\n");
    for (const char* size : {"height: 50pt", "height: 70pt, width: 70%", "width: 90%"}) {
      text += blocks(0, 4) + concat("#quoin.receive(\"story\", ", size, ")\n");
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

  std::string footnote() { return "a#footnote[" + words(40) + ']'; }

  std::string blocks(int depth, std::size_t most) {
    std::string run;
    for (std::size_t left = 1 + below(most); left > 0; --left) {
      run += block(depth) + "\n\n";
    }
    return run;
  }

  /// `opening` is a call that lacks its last arguments and its parenthesis.
  std::string call(const char* opening, int count, int depth) {
    std::string code = concat('#', opening);
    for (; count > 0; --count) {
      code += '[' + blocks(depth + 1, 2) + "],";
    }
    return code + ')';
  }

  std::string block(int depth) {
    switch (depth > 1 ? 0 : below(12)) {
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
    default: return words(depth > 1 ? 12 : 50);
    }
  }

  std::mt19937 random_;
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

using RandomPdfs = ProgramTest;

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
