#include "tests/plugins/export-pdf/pdf_test.h"

namespace quoin::testing {
namespace {

using PdfStandards = PdfTest;
constexpr const char* titled = "#set document(title: \"A <b> & c\")\n";

TEST_F(PdfStandards, VersionIsInTheHeader) {
  for (const std::string version : {"1.4", "1.5", "1.6", "1.7", "2.0"}) {
    ASSERT_TRUE(exports("a", "--pdf-standard " + version));
    EXPECT_TRUE(read("a.pdf").starts_with("%PDF-" + version));
    EXPECT_EQ(read("a.pdf").find("/Info") == std::string::npos, version == "2.0");
  }
}

TEST_F(PdfStandards, OthersAreRefusedByName) {
  EXPECT_TRUE(refuses("a", "a-1b", "`a-1b` is not supported"));
  EXPECT_TRUE(refuses("a", "a-2b,a-3b", "only one PDF/A"));
  EXPECT_TRUE(refuses("a", "1.5,1.6", "one version"));
  EXPECT_TRUE(refuses("a", "2.0,a-2b", "not 2.0"));
  EXPECT_TRUE(refuses("a", "ua-1 --no-pdf-tags", "needs tags"));
}

TEST_F(PdfStandards, ArchivalFilesSayWhatTheyAre) {
  ASSERT_TRUE(exports(concat(titled, "a"), "--pdf-standard a-3u,ua-1"));
  const std::string packet = run("pdfinfo -meta a.pdf").output;
  for (const char* claim : {"<pdfaid:part>3<", "<pdfaid:conformance>U<", "<pdfuaid:part>1<",
                            "<pdfaSchema:prefix>pdfuaid<", "A &#60;b&#62; &#38; c"}) {
    EXPECT_TRUE(mentions(packet, claim));
  }
  write("packet.typ", "#assert.eq(xml(\"packet.xml\").find(n => n.tag != \"\").tag, \"xmpmeta\")");
  write("packet.xml", packet);
  EXPECT_TRUE(ends("quoin compile packet.typ", 0));
  for (const char* entry : {"/S /GTS_PDFA1", "mntrRGB XYZ ", "/ID [<", "/DisplayDocTitle true",
                            "/Marked true", "/Lang (en)"}) {
    EXPECT_TRUE(mentions(objects(), entry));
  }
}

TEST_F(PdfStandards, ArchivalFilesHaveNeitherBareCmykNorInterpolation) {
  write("dot.typ", "#set page(width: 2pt, height: 2pt, margin: 0pt, fill: red)");
  write("dot.svg", "<svg xmlns='http://www.w3.org/2000/svg' width='9' height='9'>"
                   "<image href='dot.png' width='7' height='7'/></svg>");
  ASSERT_TRUE(ends("quoin compile dot.typ dot.png", 0));
  const std::string text = "#rect(fill: cmyk(100%, 0%, 0%, 0%)) #image(\"dot.svg\") "
                           "#image(\"dot.png\", scaling: \"smooth\")";
  for (const bool is_archival : {false, true}) {
    ASSERT_TRUE(exports(text, is_archival ? "--pdf-standard a-2b" : ""));
    EXPECT_NE(bool(mentions(objects(), "1 0 0 0 k")), is_archival);
    EXPECT_NE(bool(mentions(objects(), "/Interpolate true")), is_archival);
  }
}

TEST_F(PdfStandards, WhatArchivesForbidIsAnErrorAtItsLine) {
  EXPECT_TRUE(refuses("a\n\n\\u{10FFFD}", "a-2b",
                      "b.typ:3:1: error: PDF/A-2b does not allow a missing glyph"));
  EXPECT_TRUE(refuses("\n#pdf.attach(\"b.typ\")", "a-2u",
                      "b.typ:2:2: error: PDF/A-2u does not allow attached files"));
  EXPECT_TRUE(refuses("#pdf.attach(\"b.typ\")", "a-3b", "without a media type"));
  EXPECT_TRUE(refuses("\n#range(28).fold([a], (it, _) => rotate(1deg, it))", "a-2b", "b.typ:2:"));
  EXPECT_TRUE(refuses("#set page(width: 201in)", "a-2b", "larger than 200 inches"));
  EXPECT_TRUE(refuses("\n#figure(alt: \"\\u{e4}\" * 16383)[a]", "a-2b",
                      "b.typ:2:2: error: PDF/A-2b does not allow a description of more"));
  EXPECT_TRUE(
      exports("#figure(alt: \"\\u{e4}\" * 16382, range(27).fold([a], (it, _) => rotate(1deg, it)))",
              "--pdf-standard a-2b"));
}

TEST_F(PdfStandards, AFontMustAllowEmbedding) {
  std::string font = run("cat /usr/share/fonts/truetype/dejavu/DejaVuSansMono.ttf").output;
  std::size_t table = 0;
  for (const char byte : font.substr(font.find("OS/2") + 8, 4)) {
    table = table << 8 | static_cast<unsigned char>(byte);
  }
  font[table + 9] = 2;
  write("fonts/restricted.ttf", font);
  EXPECT_TRUE(refuses("#set text(font: \"DejaVu Sans Mono\")\na",
                      "a-2b --ignore-system-fonts --font-path fonts",
                      "b.typ:2:1: error: PDF/A-2b does not allow the font DejaVu Sans Mono"));
}

TEST_F(PdfStandards, AnImageMustNotBeOfALaterVersion) {
  ASSERT_TRUE(exports("a"));
  EXPECT_TRUE(
      refuses("\n#image(\"a.pdf\")", "1.4", "b.typ:2:2: error: a PDF 1.4 file cannot hold"));
  EXPECT_TRUE(refuses("#image(\"a.pdf\")", "a-2b", "a PDF image"));
}

TEST_F(PdfStandards, AttachmentsAreAssociatedInPart3) {
  write("data.csv", "1,2");
  ASSERT_TRUE(exports(R"(#pdf.attach("data.csv", mime-type: "text/csv", relationship: "data"))",
                      "--pdf-standard a-3b"));
  EXPECT_EQ(run("qpdf --show-attachment=data.csv a.pdf").output, "1,2");
  EXPECT_TRUE(mentions(objects(), "/AFRelationship /Data"));
  EXPECT_TRUE(mentions(objects(), "/AF ["));
}

TEST_F(PdfStandards, WhatAccessibilityForbidsIsAnErrorAtItsLine) {
  const auto is_refused = [&](const std::string& line, const char* problem) {
    return refuses(concat(titled, "= A\n", line), "ua-1", concat("b.typ:3:", problem));
  };
  const std::string lead = "error: PDF/UA-1 does not allow ";
  EXPECT_TRUE(refuses("a", "ua-1", "without a title"));
  EXPECT_TRUE(is_refused("=== B", ("1: " + lead + "a heading of level 3").c_str()));
  EXPECT_TRUE(is_refused("$x$", ("1: " + lead + "an equation without").c_str()));
  EXPECT_TRUE(is_refused(concat('#', picture, ')'), ("2: " + lead + "a picture without").c_str()));
  EXPECT_TRUE(is_refused(concat('#', picture, ", alt: \"\")"),
                         ("2: " + lead + "a picture without").c_str()));
  EXPECT_TRUE(is_refused("#pdf.artifact(link(\"https://a.example\"))",
                         ("15: " + lead + "a link in").c_str()));
  EXPECT_TRUE(
      exports(concat(titled, "= A\n== B\n#", picture, ", alt: \"A dot\") #pdf.artifact($x$)"),
              "--pdf-standard ua-1"));
}

} // namespace
} // namespace quoin::testing
