#pragma once

#include "tests/harness/program_test.h"

namespace quoin::testing {

/// Exports `a.typ` as `a.pdf`, and has other programs read that.
class PdfTest : public ProgramTest {
protected:
  static constexpr const char* picture =
      R"(image(bytes((0,)), format: (encoding: "luma8", width: 1, height: 1), width: 9pt)";

  ::testing::AssertionResult exports(const std::string& text, const std::string& options = "") {
    write("a.typ", text);
    return ends("quoin compile a.typ " + options + " && qpdf --check a.pdf", 0);
  }

  /// Whether exporting fails with a message that starts so, and leaves no file.
  ::testing::AssertionResult refuses(const std::string& text, const std::string& standards,
                                     const std::string& message) {
    write("b.typ", text);
    const auto result = ends(
        "quoin compile b.typ --diagnostic-format short --pdf-standard " + standards, 1, message);
    return has("b.pdf") ? ::testing::AssertionFailure() << "there is a file" : result;
  }

  /// The file with its streams unpacked, and single spaces between its tokens.
  std::string objects() const {
    return run("qpdf --qdf --no-original-object-ids a.pdf - | tr -s ' \\n' ' '").output;
  }

  /// The roles of the structure tree, each after a dot for each level above it but the root.
  std::string roles() const {
    return run("pdfinfo -struct a.pdf | sed -nE 's/^  ( *)([A-Z][A-Za-z0-9]*).*/\\1\\2/p' | "
               "sed 's/  /./g' | paste -sd ' ' | tr -d '\\n'")
        .output;
  }
};

} // namespace quoin::testing
