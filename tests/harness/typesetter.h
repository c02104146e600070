#pragma once

#include "kernel/tooling/compiler.h"

#include <string>
#include <vector>

namespace quoin::testing {

/// The first line of each of the tests' snippets.
constexpr const char* snippet_preamble =
    "#import \"/prelude.typ\": test, near;#set page(width: 120pt, height: auto, margin: 10pt);"
    "#set text(10pt);";

/// What a text became.
struct Typeset {
  Outcome outcome;
  /// One line for each glyph, shape, image and link, with its place on the page.
  std::string drawing;
  /// The same in the short form that is stored.
  std::string summary;
  /// The words on the pages, with single spaces between.
  std::string words;
};

struct Exported {
  Outcome outcome;
  std::vector<std::string> files;
};

/// The defaults, with the tests' folder as the root and only the fonts that the tests may rely on.
Config test_config();

/// Compiles texts that it keeps in memory.
class Typesetter {
public:
  explicit Typesetter(Config config = test_config())
      : compiler_(std::move(config), Compiler::Use::Repeatedly) {}
  /// One with the tests' configuration, for those that need no other.
  static Typesetter& shared();

  /// Adds or replaces a file.
  void put(const std::string& path, const std::string& bytes);
  Typeset typeset(const std::string& text, const std::string& path = "/snippet.typ");
  Exported export_as(const std::string& format, const std::string& text);
  Compiler& compiler() { return compiler_; }

private:
  Compiler compiler_;
};

/// All messages, one a line, for a failure's report.
std::string describe(const Outcome& outcome);

} // namespace quoin::testing
