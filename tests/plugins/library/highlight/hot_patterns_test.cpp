#include "kernel/tooling/installation.h"
#include "tests/harness/typesetter.h"

#include <gtest/gtest.h>

namespace quoin::testing {
namespace {

/// Patterns change their engine once they have searched enough, which must not show.
TEST(Highlighting, CodeLooksTheSameHoweverMuchCameBefore) {
  for (const auto& [language, file] :
       {std::pair("cpp", "/plugins/library/highlight/native_pattern.h"),
        std::pair("js", "/tests/validation/pdfjs_text.mjs"), std::pair("sh", "/scripts/setup")}) {
    Typesetter typesetter;
    typesetter.put("/code", read_file(concat(QUOIN_SOURCE_DIR, file)));
    const auto look = [&](const char* text) {
      return typesetter
          .typeset(
              concat("#show raw: it => it.lines.slice(0, 9).map(line => line.body).join()\n#raw(",
                     text, ", lang: \"", language, "\")"))
          .drawing;
    };
    const std::string cold = look("read(\"code\")");
    look("read(\"code\") * 30");
    EXPECT_GT(cold.size(), 1000U);
    EXPECT_EQ(look("read(\"code\") + \" \""), cold) << language;
  }
}

/// Only the first form is known before layout, and so scanned on another thread.
TEST(Highlighting, CodeLooksTheSameWhoeverScansIt) {
  const std::string code =
      read_file(concat(QUOIN_SOURCE_DIR, "/plugins/library/highlight/clues.cpp"));
  Typesetter early;
  Typesetter late;
  late.put("/code", code.substr(0, code.size() - 1));
  const std::string drawing = early.typeset(concat("````cpp\n", code, "````")).drawing;
  EXPECT_GT(drawing.size(), 1000U);
  EXPECT_EQ(drawing, late.typeset("#raw(read(\"code\"), lang: \"cpp\", block: true)").drawing);
}

} // namespace
} // namespace quoin::testing
