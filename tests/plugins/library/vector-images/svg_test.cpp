#include "tests/harness/program_test.h"

namespace quoin::testing {
namespace {

class Svg : public ProgramTest {
protected:
  /// Makes project/a.typ, which shows a picture with this content.
  void write_picture(const std::string& content, const std::string& prolog = "",
                     const std::string& rules = "") const {
    write("project/a.svg",
          prolog +
              "<svg xmlns='http://www.w3.org/2000/svg' xmlns:xi='http://www.w3.org/2001/XInclude' "
              "width='200' height='40'>" +
              content + "</svg>");
    write("project/a.typ", rules + "#image(\"a.svg\")");
  }
};

TEST_F(Svg, IncludesNoFile) {
  write("secret.txt", "secret");
  write_picture("<text y='20'>shown<xi:include parse='text' href='../secret.txt'/><xi:include "
                "parse='text' href='file://" +
                folder().native() + "/secret.txt'/></text>");
  ASSERT_TRUE(ends("quoin compile project/a.typ a.pdf", 0));
  EXPECT_EQ(pdf_words("a.pdf"), "shown");
}

TEST_F(Svg, ReadsNoExternalEntity) {
  write("secret.txt", "secret");
  write_picture("<text y='20'>&e;</text>", "<!DOCTYPE svg [<!ENTITY e SYSTEM 'file://" +
                                               folder().native() + "/secret.txt'>]>");
  EXPECT_TRUE(ends("quoin compile project/a.typ a.pdf", 1, "could not read this SVG image"));
}

TEST_F(Svg, FollowsNoSymbolicLinkOutOfTheProject) {
  write_picture("<image width='9' height='9' href='link.png'/>");
  EXPECT_TRUE(ends("cp $SOURCE/tests/plugins/library/images/corners.png . && ln -s ../corners.png "
                   "project/link.png && quoin compile project/a.typ a.pdf",
                   1, "could not load the picture"));
}

TEST_F(Svg, ShowsALinkedWebpWithoutBlurringIt) {
  write_picture("<image width='9' height='9' href='corners.webp'/>");
  ASSERT_TRUE(ends("cp $SOURCE/tests/plugins/library/images/corners.webp project && quoin compile "
                   "project/a.typ a.pdf",
                   0));
  const std::string objects = run("qpdf --qdf --object-streams=disable a.pdf -").output;
  EXPECT_TRUE(mentions(objects, "/Width 2"));
  EXPECT_FALSE(mentions(objects, "/Interpolate true"));
}

TEST_F(Svg, FallsBackOnTheFontOfTheTextAroundIt) {
  write_picture("<text y='20' font-family='No Such Font, sans-serif'>a</text><text y='40' "
                "font-family='New Computer Modern'>b</text>",
                "", "#set text(font: \"DejaVu Sans Mono\");");
  ASSERT_TRUE(ends("quoin compile project/a.typ a.pdf", 0));
  const std::string fonts = run("pdffonts a.pdf").output;
  EXPECT_TRUE(mentions(fonts, "DejaVuSansMono"));
  EXPECT_TRUE(mentions(fonts, "LMRoman") || mentions(fonts, "NewCM")) << fonts;
}

TEST_F(Svg, PlacesEachLetterOfAListOfPositions) {
  const std::string draw = "quoin compile project/a.typ a.pdf && pdftoppm -r 50 -gray a.pdf";
  write_picture("<text y='20' x='0 40 60 90'>a&amp; <tspan y='30 10'>éc</tspan></text>");
  const std::string listed = run(draw).output;
  write_picture("<text y='20' x='0'>a</text><text y='20' x='40'>&amp;</text><text y='30' "
                "x='90'>é<tspan y='10'>c</tspan></text>");
  ASSERT_FALSE(listed.empty());
  EXPECT_TRUE(listed == run(draw).output);
}

TEST_F(Svg, HangsTextFromItsDominantBaseline) {
  write_picture("<text y='0' dominant-baseline='text-before-edge'>hanging</text><text x='99' "
                "y='-1'>above</text>",
                "", "#set page(width: auto, height: auto, margin: 0pt);");
  ASSERT_TRUE(ends("quoin compile project/a.typ a.pdf", 0));
  EXPECT_EQ(pdf_words("a.pdf"), "hanging");
}

TEST_F(Svg, KeepsTheTextOfALabelAndOfAShadowedNode) {
  write_picture("<foreignObject width='60' height='20'><div xmlns='http://www.w3.org/1999/xhtml'>"
                "<b>Start</b></div></foreignObject><text x='70' y='14' "
                "style='filter:drop-shadow(1px 1px 1px)'>Node</text>");
  ASSERT_TRUE(ends("quoin compile project/a.typ a.pdf", 0, "only the plain text"));
  EXPECT_EQ(pdf_words("a.pdf"), "Start Node");
}

TEST_F(Svg, TurnsOnlyAFiltersRegionIntoPixels) {
  write_picture("<rect width='10' height='10' style='filter:blur(.1px)'/>");
  ASSERT_TRUE(ends("quoin compile project/a.typ a.pdf", 0));
  EXPECT_LT(std::stoi(run("pdfimages -list a.pdf | awk 'NR == 3 { print $4 }'").output), 50);
}

TEST_F(Svg, StoresADefinitionOnce) {
  write_picture("<defs><circle id='m' r='1'/></defs><use href='#m' x='5'/><use href='#m' x='9'/>");
  EXPECT_EQ(run("quoin compile project/a.typ a.pdf && qpdf --qdf a.pdf - | grep -ac ' c$'").output,
            "4\n");
}

TEST_F(Svg, PaintsItsBackground) {
  write("a.svg", "<svg width='4' height='4' style='background-color:#000'/>");
  write("a.typ", "#set page(width: auto, height: auto, margin: 0pt);#image(\"a.svg\")");
  EXPECT_EQ(run("quoin compile a.typ && pdftoppm -r 72 -gray a.pdf | tail -c 5 | head -c 1").output,
            std::string(1, '\0'));
}

} // namespace
} // namespace quoin::testing
