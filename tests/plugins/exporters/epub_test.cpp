#include "tests/harness/program_test.h"

namespace quoin::testing {
namespace {

class Epub : public ProgramTest {
protected:
  std::string files(const std::string& pattern) {
    return run("unzip -p a.epub '" + pattern + "'").output;
  }
};

TEST_F(Epub, HasChaptersNavigationNotesAndFormulas) {
  write("a.typ", R"(#set document(title: [Tides], author: "Ada")
#show heading: it => text(20pt, it.body)
= One
Words#footnote[A note.] $x^2$ #link(<two>)[on]
= Two <two>
#circle())");
  ASSERT_TRUE(ends("quoin compile a.typ a.epub", 0));
  EXPECT_TRUE(run("unzip -Z1 a.epub").output.starts_with("mimetype\n"));
  for (const char* expected :
       {"Tides</dc:title>", "Ada</dc:creator>", "mathml", "schema:accessMode"}) {
    EXPECT_TRUE(mentions(files("*.opf"), expected));
  }
  for (const char* expected : {"<h1", R"(epub:type="noteref")", R"(epub:type="footnote")", "<msup>",
                               ".xhtml#two", R"(epub:type="toc")"}) {
    EXPECT_TRUE(mentions(files("*.xhtml"), expected));
  }
}

TEST_F(Epub, AHeadingThatIsShownAgainIsListedOnce) {
  write("a.typ", "= One\n= Two\n#context query(heading).first()");
  ASSERT_TRUE(ends("quoin compile a.typ a.epub", 0));
  EXPECT_EQ(run("unzip -p a.epub '*navigation.xhtml' | grep -c '<li>'").output, "2\n");
}

TEST_F(Epub, ABookWithACoverAndFontsPassesEpubCheck) {
  write("cover.typ", "Cover");
  write(
      "more.typ",
      R"(#math.equation(alt: "half", $display(1/2) script(x)$) #rect(fill: gradient.radial(red, blue, focal-radius: 5%)))");
  write("quoin.yaml", "exporters: {epub: {cover: cover.png, embed-fonts: true}}");
  ASSERT_TRUE(ends("cp $SOURCE/examples/paper.* . && cat more.typ >>paper.typ && quoin compile "
                   "cover.typ cover.png --ppi 20 && "
                   "quoin compile paper.typ a.epub",
                   0));
  EXPECT_TRUE(mentions(files("*.opf"), "cover-image"));
  EXPECT_TRUE(mentions(files("*.css"), "@font-face"));
  EXPECT_TRUE(ends("java -jar /usr/share/java/epubcheck.jar --quiet --failonwarnings a.epub", 0));
}

TEST_F(Epub, WarnsOnceThatFieldsAreText) {
  write("a.typ", "A\n#quoin.form.checkbox(\"a\")\n#quoin.form.text(\"b\", value: \"Ada\")");
  EXPECT_EQ(run("quoin compile a.typ a.epub --diagnostic-format short").errors,
            "a.typ:2:2: warning: a book cannot be filled in, so this field and all others are only "
            "text\n");
  EXPECT_TRUE(mentions(files("*.xhtml"), "[_] [Ada]"));
}

} // namespace
} // namespace quoin::testing
