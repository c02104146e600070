#include "tests/harness/program_test.h"
#include "tests/harness/typesetter.h"

namespace quoin::testing {
namespace {

/// The inside of the body without the writer's line breaks, or else the messages.
std::string web_body(const std::string& source) {
  const Exported exported = Typesetter::shared().export_as("html", source);
  if (exported.files.empty() || !exported.outcome.succeeded()) {
    return describe(exported.outcome);
  }
  const std::string& file = exported.files.front();
  const std::size_t start = file.find("<body>") + 6;
  std::string body;
  for (std::size_t index = start; index < file.rfind("</body>"); ++index) {
    if (file[index] == '\n') {
      index = file.find_first_not_of(' ', index + 1) - 1;
    } else {
      body += file[index];
    }
  }
  return body;
}

TEST(Html, MarkupBecomesItsElements) {
  EXPECT_EQ(
      web_body("#title[T]\n= A\n*b* _c_ `d`\n- e\n\n3. f\n\n/ g: h"),
      "<h1>T</h1><h2>A</h2><p><strong>b</strong> <em>c</em> <code>d</code></p><ul><li>e</li></ul>"
      R"(<ol><li value="3">f</li></ol><dl><dt>g</dt><dd>h</dd></dl>)");
  EXPECT_EQ(web_body("#set enum(numbering: \"a.I.\")\n+ x\n  + y"),
            R"(<ol type="a"><li><p>x</p><ol type="I"><li>y</li></ol></li></ol>)");
  EXPECT_EQ(web_body("#upper[\"a #emph[it's]\"]"), "<p>“A <em>IT’S</em>”</p>");
}

TEST(Html, TablesKeepTheirSectionsAndSpans) {
  EXPECT_EQ(
      web_body("#table(columns: 2, gutter: 1pt, table.header(table.cell(colspan: 2)[h]), "
               "table.cell(rowspan: 2, align: right)[a], [b], [c], table.footer[f][])"),
      R"(<table><thead><tr><th colspan="2">h</th></tr></thead><tbody><tr>)"
      R"(<td rowspan="2" style="text-align: right">a</td><td>b</td></tr><tr><td>c</td></tr></tbody>)"
      "<tfoot><tr><td>f</td><td></td></tr></tfoot></table>");
}

TEST(Html, ReferencesAndNotesAreLinks) {
  EXPECT_EQ(web_body("#set heading(numbering: \"1\")\n= A <a>\n@a#footnote[n]"),
            R"(<h2 id="a">1 A</h2><p><a href="#a">Section)"
            "\u00A0"
            R"(1</a><sup id="loc-1" role="doc-noteref"><a href="#loc-2">1</a></sup></p>)"
            R"(<section role="doc-endnotes"><ol style="list-style-type: none"><li id="loc-2">)"
            R"(<sup role="doc-backlink"><a href="#loc-1">1</a></sup>n</li></ol></section>)");
  EXPECT_TRUE(mentions(web_body("a#footnote[b#footnote[c]] d#footnote[e]"), ">2</a></sup>c"));
  EXPECT_TRUE(mentions(web_body("#[a] <x> #ref(<x>, form: \"page\")"),
                       R"(<span id="x">a</span> <a href="#x">x</a>)"));
}

TEST(Html, AnIdThatIsTakenIsNotGivenAgain) {
  EXPECT_TRUE(
      mentions(web_body("#html.div(id: \"a\")\n= A <a>\n#link(<a>)[x]"), R"(<a href="#a-1">)"));
}

TEST(Html, TextStaysText) {
  EXPECT_EQ(web_body(R"(#"<script>&"#html.span(title: "\"><b>")$"<i>"$)"),
            R"(<p>&lt;script&gt;&amp;<span title="&quot;&gt;&lt;b&gt;"></span>)"
            "<math><mtext>&lt;i&gt;</mtext></math></p>");
  EXPECT_EQ(web_body(R"(#link(" java\tscript:x")[a])"), "<p><a>a</a></p>");
  EXPECT_TRUE(mentions(web_body(R"(#html.script("</SCRIPT>"))"), "must not contain `</script`"));
  EXPECT_TRUE(mentions(web_body(R"(#html.elem("a", attrs: ("x y": "")))"), "must not contain ` `"));
  EXPECT_TRUE(mentions(web_body(R"(\u{0})"), "U+0000"));
}

TEST(Html, HiddenContentIsNotInTheFile) {
  const std::string body =
      web_body("#hide[secret *secret* $\"secret\"$ #rect[secret] #circle[secret] #metadata(1) <m>]"
               "#context query(<m>).len()");
  EXPECT_FALSE(mentions(body, "secret"));
  EXPECT_TRUE(mentions(body, "1</p>"));
}

TEST(Html, SpacesThatBrowsersWouldCollapseAreKept) {
  EXPECT_EQ(web_body(R"(#" a b  c\nd")"),
            R"(<p><span style="white-space: pre-wrap"> </span>a b)"
            R"(<span style="white-space: pre-wrap">  </span>c<br>d</p>)");
  EXPECT_EQ(web_body(R"(#html.pre(" a  b"))"), "<pre> a  b</pre>");
}

TEST(Html, ShowRulesReachTheElementsOfAFormula) {
  const std::string rule = "#show html.elem.where(tag: \"mn\"): ";
  EXPECT_EQ(web_body(rule + "it => html.elem(\"mi\", it.body)\n$y_3$"),
            "<p><math><msub><mi>𝑦</mi><mi>3</mi></msub></math></p>");
  EXPECT_EQ(web_body(rule + "it => html.elem(\"mphantom\", it)\n$3$"),
            "<p><math><mphantom><mn>3</mn></mphantom></math></p>");
  EXPECT_TRUE(mentions(web_body(rule + "context text.lang\n$3 #text(lang: \"fi\", $4$)$"), ">fi<"));
  EXPECT_TRUE(mentions(web_body(rule + "set text(red)\n$3$"), R"(<mn mathcolor="#ff4136">3)"));
}

TEST(Html, ARuleThatPicksNothingLeavesAFormulaAsItIs) {
  const std::string text = "#show \"7\": \"77\"\n$ sum_(i = 7)^n mat(1, a; b, #[*c*]) \"if\" "
                           "#text(red, $x$) #html.elem(\"mrow\", $p / q$) #metadata(1) $";
  EXPECT_EQ(web_body("#show html.elem.where(tag: \"nav\"): none\n" + text), web_body(text));
}

TEST(Html, AWrittenMathmlElementKeepsTheScaleAroundIt) {
  EXPECT_EQ(web_body("$ #html.elem(\"mpadded\", $2$)^#html.elem(\"mrow\", $3$) $"),
            R"(<math display="block"><msup><mpadded><mn>2</mn></mpadded>)"
            "<mrow><mn>3</mn></mrow></msup></math>");
}

TEST(Html, TheLinesOfAStringInAFormulaAreRows) {
  EXPECT_TRUE(mentions(web_body(R"($"up\ndown"$)"),
                       "<mtext>up</mtext></mtd></mtr><mtr><mtd><mtext>down</mtext>"));
}

TEST(Html, EquationsAreMathml) {
  EXPECT_EQ(web_body("$x_1^2 / sqrt(Gamma)$"),
            "<p><math><mfrac><msubsup><mi>𝑥</mi><mn>1</mn><mn>2</mn></msubsup>"
            R"(<msqrt><mi mathvariant="normal">Γ</mi></msqrt></mfrac></math></p>)");
  EXPECT_TRUE(mentions(web_body("$ sum_i $"), "<munder>"));
  EXPECT_TRUE(mentions(web_body("$sum_i$"), "<msub>"));
  EXPECT_TRUE(mentions(web_body("$ integral_i $"), "<msub>"));
  EXPECT_TRUE(mentions(web_body("$bb(R) bold(x)$"), "<mi>ℝ</mi><mi>𝒙</mi>"));
  EXPECT_TRUE(mentions(web_body("$mat(1, 2; 3, 4)$"),
                       "<mtr><mtd><mn>3</mn></mtd><mtd><mn>4</mn></mtd></mtr>"));
  EXPECT_TRUE(
      mentions(web_body("$ a &= b \\ &= c $"), R"(<mtable class="multiline-equation aligned")"));
  EXPECT_TRUE(mentions(web_body("#set math.equation(numbering: \"(1)\")\n$ a $"),
                       R"(<span class="number">(1)</span>)"));
}

TEST(Html, WhatHasNoElementIsKept) {
  EXPECT_EQ(
      web_body("#block(fill: red, inset: 1em, stroke: (left: 2pt))[a]"),
      R"(<div style="background: #ff4136; border-left: 2pt solid #000000; padding: 1em">a</div>)");
  EXPECT_EQ(web_body("#align(right)[a]"), R"(<div style="text-align: right">a</div>)");
  EXPECT_EQ(web_body("a #text(red)[b]"), R"(<p>a <span style="color: #ff4136">b</span></p>)");
  EXPECT_TRUE(mentions(web_body("#grid(columns: (1fr, auto))[a][b]"),
                       "grid-template-columns: minmax(0, 1fr) auto"));
  for (const char* drawing :
       {"#circle()", "#rotate(9deg)[a]", "#box(place(dx: 1em)[a])", "#html.frame[a]"}) {
    EXPECT_TRUE(mentions(web_body(drawing), "<svg ")) << drawing;
  }
  EXPECT_TRUE(mentions(web_body("#line(length: 9pt)"), R"(viewBox="0 0 9 1")"));
  EXPECT_TRUE(
      mentions(web_body("#image(\"/plugins/library/images/corners.png\", alt: \"A\", width: 50%)"),
               R"(" alt="A" width="2" height="2" style="width: 50%; height: auto">)"));
}

TEST(Html, TheTargetIsPagedInsideAFrame) {
  EXPECT_TRUE(
      mentions(web_body("#context target() #html.frame(context assert.eq(target(), \"paged\"))"),
               "<p>html</p><svg"));
}

TEST(Html, TypedAttributesAreWrittenAsHtmlWantsThem) {
  EXPECT_EQ(
      web_body(
          R"(#html.div(hidden: true, inert: false, translate: false, class: ("a", "b"), dir: rtl))"),
      R"(<div hidden translate="no" class="a b" dir="rtl"></div>)");
  EXPECT_EQ(web_body("#html.time(datetime: duration(days: 8, seconds: 4))"),
            R"(<p><time datetime="1w 1d 4s"></time></p>)");
  EXPECT_TRUE(mentions(web_body("#html.td(colspan: 0)"), "at least 1"));
  EXPECT_TRUE(mentions(web_body("#html.div(href: \"a\")"), "no attribute `href`"));
  EXPECT_TRUE(mentions(web_body("#html.div(class: (\"a b\",))"), "parts the items"));
}

TEST(Html, AnOwnRootStandsAlone) {
  EXPECT_EQ(Typesetter::shared().export_as("html", "#html.html[a]").files.at(0),
            "<!DOCTYPE html><html>a</html>\n");
  EXPECT_TRUE(mentions(web_body("#html.body[a] b"), "nothing may stand beside"));
  EXPECT_TRUE(mentions(web_body("#html.elem(\"br\")[a]"), "cannot have content"));
}

class HtmlFile : public ProgramTest {};

TEST_F(HtmlFile, TheHeadDescribesTheDocument) {
  write("a.typ", "#set document(title: [A & B], author: (\"C\", \"D\"))\n#set text(lang: \"de\", "
                 "region: \"at\")\nx");
  ASSERT_TRUE(ends("quoin compile a.typ a.html", 0));
  for (const char* part :
       {R"(<html lang="de-AT">)", "<title>A &amp; B</title>", R"(content="C, D")", "<style>"}) {
    EXPECT_TRUE(mentions(read("a.html"), part));
  }
  write("quoin.yaml", "exporters: {html: {style-sheet: false}}");
  ASSERT_TRUE(ends("quoin compile a.typ a.html", 0));
  EXPECT_FALSE(mentions(read("a.html"), "<style>"));
}

TEST_F(HtmlFile, ThePaperReadsInABrowserAndThePreviewReloadsIt) {
  run("cp $SOURCE/examples/paper.* .");
  const Process watching = start("quoin watch paper.typ paper.html --preview");
  ASSERT_TRUE(eventually([&] { return read("log").find("wrote") != std::string::npos; }))
      << read("log");
  EXPECT_TRUE(ends(
      R"(node "$SOURCE/tests/plugins/exporters/paper_in_browser.mjs" $(grep -o 'http://.*' log))",
      0));
}

TEST(Html, OperatorsStateOnlyWhatBrowsersWouldNotAssume) {
  EXPECT_EQ(web_body("$a + b$"), "<p><math><mi>𝑎</mi><mo>+</mo><mi>𝑏</mi></math></p>");
  EXPECT_TRUE(mentions(web_body("$x_(a + b)$"), R"(<mo lspace="0em" rspace="0em">+</mo>)"));
  EXPECT_TRUE(mentions(web_body("$a = -b$"), R"(<mo form="prefix">−</mo>)"));
  EXPECT_TRUE(mentions(web_body("$a -> b$"), R"(<mo stretchy="false">→</mo>)"));
  EXPECT_TRUE(mentions(web_body("$lr((a), size: #2em)$"), R"x(<mo minsize="2em">)</mo>)x"));
  EXPECT_TRUE(mentions(web_body("$display(a / b)$"), R"(<mfrac displaystyle="true">)"));
}

TEST(Html, ElementsOfHtmlMakeNoParagraphs) {
  const std::string mixed = "#html.div[a #html.div[b] c]";
  EXPECT_EQ(web_body(mixed), "<div>a<div>b</div>c</div>");
  EXPECT_EQ(web_body("// edition: 2025\n" + mixed), "<div><p>a</p><div>b</div><p>c</p></div>");
  EXPECT_EQ(web_body("#html.div[a #html.div[b] c d #block[e]]"),
            "<div><p>a</p><div>b</div><p>c d</p><div>e</div></div>");
  EXPECT_EQ(web_body("#block(html.span[a])"), R"(<span style="display: block">a</span>)");
}

TEST(Html, NoBlockLandsInAParagraph) {
  EXPECT_FALSE(mentions(web_body("a #box(stack([b], [c])) d"), "<div"));
  EXPECT_FALSE(mentions(web_body("a #box(table[b]) c"), "<p>"));
}

TEST(Html, ForeignPassagesHaveTheirOwnLanguage) {
  const std::string page =
      Typesetter::shared().export_as("html", "#text(lang: \"he\")[א] is a letter.").files.at(0);
  EXPECT_TRUE(mentions(page, R"(<html lang="en">)"));
  EXPECT_TRUE(mentions(page, R"(<span lang="he" dir="rtl">א</span>)"));
}

TEST(Html, RestyledElementsKeepTheirRoles) {
  EXPECT_TRUE(web_body("#show heading: it => block(it.body)\n== A").starts_with("<h3>"));
  EXPECT_TRUE(web_body("#show heading: it => context [b #it]\n= A").ends_with("<h2>A</h2>"));
  EXPECT_TRUE(web_body("#show figure: it => it.body\n#figure[a]").starts_with("<figure>"));
  EXPECT_EQ(web_body("#show quote: it => it.body\n#quote(block: true)[a]"),
            "<blockquote>a</blockquote>");
  EXPECT_TRUE(
      mentions(web_body("#show list: it => for item in it.children [> #item.body \\ ]\n- a\n- b"),
               "<li>&gt; a</li><li>&gt; b</li></ul>"));
  EXPECT_EQ(web_body("#show heading: it => html.p[B]\n= A"),
            R"(<p><span style="font-weight: bold">B</span></p>)");
}

TEST_F(HtmlFile, IsIndentedOnRequest) {
  write("a.typ", "a");
  ASSERT_TRUE(ends("quoin compile a.typ a.html && quoin compile --pretty a.typ b.html", 0));
  EXPECT_TRUE(mentions(read("a.html"), "<body><p>a</p></body>"));
  EXPECT_TRUE(mentions(read("b.html"), "<body>\n    <p>a</p>\n  </body>"));
}

} // namespace
} // namespace quoin::testing
