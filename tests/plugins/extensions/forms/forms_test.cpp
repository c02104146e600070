#include "tests/plugins/export-pdf/pdf_test.h"

namespace quoin::testing {
namespace {

class Forms : public PdfTest {
protected:
  static constexpr const char* sample = R"(#import quoin: form
    Name #form.text("name", value: "Ada <b>", description: "Your name", required: true)
    #form.checkbox("news", checked: true)
    #form.radio("day", "sat") #form.radio("day", "sun", checked: true)
    #form.choice("land", (de: "Germany", fr: "France"), value: "fr")
    #form.signature("signed") #hide(form.text("hidden")))";

  /// Each widget's value of this key as qpdf sees it, in the page's order.
  std::string of_fields(const char* key) const {
    return run(concat("qpdf --json=1 --json-key=acroform a.pdf | sed -nE 's/^ *\"", key,
                      "\": \"?([^\",]*).*/\\1/p' | paste -sd '|' | tr -d '\\n'"))
        .output;
  }
};

TEST_F(Forms, AreFieldsOfAPdfInTheDocumentsOrder) {
  ASSERT_TRUE(exports(sample));
  EXPECT_EQ(of_fields("fullname"), "name|news|day|day|land|signed");
  EXPECT_EQ(of_fields("fieldtype"), "/Tx|/Btn|/Btn|/Btn|/Ch|/Sig");
  EXPECT_EQ(of_fields("value"), "Ada <b>|/Yes|/sun|/sun|fr|null");
  EXPECT_TRUE(of_fields("alternativename").starts_with("Your name|"));
  EXPECT_EQ(pdf_words("a.pdf"), "Name Ada <b> France");
  EXPECT_EQ(run("pdfinfo -struct a.pdf | grep -c Form").output, "6\n");
}

TEST_F(Forms, AnotherProgramTypesInTheDocumentsFont) {
  ASSERT_TRUE(
      exports("#set text(font: \"DejaVu Sans Mono\")\n#quoin.form.text(\"a\", value: \"old\")"));
  ASSERT_TRUE(
      ends("qpdf --qdf a.pdf - | sed 's,/V (old),/V (Quiz),; s,^  /Fields,  /NeedAppearances true "
           "/Fields,' "
           "| fix-qdf > b.pdf && qpdf --generate-appearances --flatten-annotations=all b.pdf c.pdf",
           0));
  EXPECT_EQ(pdf_words("c.pdf"), "Quiz");
  EXPECT_TRUE(
      mentions(run("pdffonts c.pdf | tr -s ' '").output, "\nDejaVuSansMono TrueType WinAnsi yes"));
}

TEST_F(Forms, FieldsOfOneNameMustAgree) {
  EXPECT_TRUE(refuses("#quoin.form.text(\"a\")\n#quoin.form.checkbox(\"a\")", "1.7",
                      "b.typ:2:2: error: an earlier field named"));
  EXPECT_TRUE(refuses("#for v in (\"b\", \"c\") { quoin.form.radio(\"a\", v, checked: true) }",
                      "1.7", "contradicts"));
  EXPECT_TRUE(refuses("#set document(title: \"t\")\n#quoin.form.text(\"a\")", "ua-1",
                      "b.typ:2:2: error: PDF/UA-1 does not allow a field without a description"));
}

TEST_F(Forms, AreInputsInHtmlAndDrawnInPictures) {
  write("a.typ", sample);
  ASSERT_TRUE(ends("for end in html svg txt; do quoin compile a.typ a.$end || exit; done", 0));
  for (const char* part :
       {"<p>Name <span class=\"field\"><input name=\"name\" aria-label=\"Your name\"",
        "checked type=\"radio\" value=\"sun\">", "<option value=\"fr\" selected>France</option>"}) {
    EXPECT_TRUE(mentions(read("a.html"), part));
  }
  EXPECT_TRUE(mentions(read("a.svg"), "aria-label=\"France\""));
  EXPECT_TRUE(mentions(read("a.txt"), "Name [Ada <b>] [x] (_) (x) [France]"));
}

} // namespace
} // namespace quoin::testing
