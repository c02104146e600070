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
  EXPECT_TRUE(refuses("a", "a-5b", "`a-5b` is not supported"));
  EXPECT_TRUE(refuses("a", "a-4,ua-1", "no version of PDF in common"));
  EXPECT_TRUE(refuses("a", "a-1b,1.7", "needs PDF 1.4, not 1.7"));
  EXPECT_TRUE(refuses("a", "a-2a --no-pdf-tags", "PDF/A-2a needs tags"));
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
  EXPECT_TRUE(refuses("#image(\"a.pdf\")", "a-1b", "a PDF 1.4 file cannot hold"));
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
  EXPECT_TRUE(is_refused("#rect(fill: tiling(link(\"https://a.example\")))",
                         ("2: " + lead + "a link in a tiling").c_str()));
  EXPECT_TRUE(
      exports(concat(titled, "= A\n== B\n#", picture, ", alt: \"A dot\") #pdf.artifact($x$)"),
              "--pdf-standard ua-1"));
}

TEST_F(PdfStandards, EachPartHasItsVersionAndClaim) {
  for (const auto& [standard, version, claim] : std::to_array<std::array<const char*, 3>>({
           {"a-1a", "1.4", "<pdfaid:part>1</pdfaid:part><pdfaid:conformance>A<"},
           {"a-4", "2.0", "<pdfaid:part>4</pdfaid:part><pdfaid:rev>2020<"},
           {"a-4f,ua-2", "2.0", "<pdfuaid:part>2</pdfuaid:part><pdfuaid:rev>2024<"},
       })) {
    ASSERT_TRUE(exports(concat(titled, "a"), concat("--pdf-standard ", standard)));
    EXPECT_TRUE(read("a.pdf").starts_with(concat("%PDF-", version)));
    EXPECT_TRUE(mentions(read("a.pdf"), claim));
  }
}

TEST_F(PdfStandards, TheFirstPartHasNoTransparencyAndSmallNumbers) {
  const char* const message = "b.typ:2:2: error: PDF/A-1b does not allow transparency";
  EXPECT_TRUE(refuses("a\n#rect(fill: red.transparentize(50%))", "a-1b", message));
  EXPECT_TRUE(refuses("a\n#image(bytes(\"<svg><rect width='9' height='9' opacity='.5'/></svg>\"))",
                      "a-1b", message));
  EXPECT_TRUE(refuses("a\n#line(length: 40000.5pt)", "a-1b",
                      "b.typ:2:2: error: PDF/A-1b does not allow lengths"));
  ASSERT_TRUE(exports("#set text(1pt)\n#((emph[a] + strong[b] + parbreak()) * 8200)",
                      "--pdf-standard a-1b"));
  EXPECT_TRUE(mentions(read("a.pdf"), "/CIDSet"));
}

TEST_F(PdfStandards, LevelANeedsDescriptions) {
  EXPECT_TRUE(refuses("\n$x$", "a-2a", "b.typ:2:1: error: PDF/A-2a does not allow an equation"));
  EXPECT_TRUE(exports("=== Any level", "--pdf-standard a-2a"));
}

TEST_F(PdfStandards, AFormulaCarriesItsMathmlInPlaceOfADescription) {
  const std::string text = concat(titled, "#show \"q\": \"z\"\n$a/b < q$ and $a/b < q$");
  ASSERT_TRUE(exports(text, "--pdf-standard ua-2"));
  EXPECT_TRUE(mentions(objects(), "<mfrac><mi>𝑎</mi><mi>𝑏</mi></mfrac><mo>&#60;</mo>"));
  EXPECT_FALSE(mentions(objects(), ">𝑞<"));
  EXPECT_EQ(run("grep -ac mathml+xml a.pdf").output, "1\n");
  EXPECT_TRUE(refuses(text, "ua-2,a-4", "an equation without a description"));
}

TEST_F(PdfStandards, ADocumentCanAskForAStandardAndAddProperties) {
  const std::string text = "#quoin.pdf-standard(\"a-3b\")\n#quoin.xmp(\"lab\", \"urn:lab#\", "
                           "(Sample: \"<1>\", Count: (value: 3, description: \"How many\")))";
  ASSERT_TRUE(exports(text));
  for (const char* part : {"<pdfaid:part>3<", "<lab:Sample>&#60;1&#62;<", "<lab:Count>3<",
                           "<pdfaProperty:valueType>Integer<", ">How many<"}) {
    EXPECT_TRUE(mentions(read("a.pdf"), part));
  }
  ASSERT_TRUE(exports(text, "--pdf-standard a-2b"));
  EXPECT_TRUE(mentions(read("a.pdf"), "<pdfaid:part>2<"));
  EXPECT_TRUE(refuses(text + "\n#quoin.xmp(\"lab\", \"urn:lab#\", (Count: 4))", "1.7",
                      "b.typ:3:2: error: the property `lab:Count` is set already"));
  EXPECT_TRUE(refuses("#quoin.xmp(\"dc\", \"urn:lab#\", (:))", "1.7", "is reserved"));
  EXPECT_TRUE(refuses("#quoin.xmp(\"a\", \"urn:lab#\", (\"b c\": 1))", "1.7", "a property's name"));
}

TEST_F(PdfStandards, APdfImageIsTakenIfItCanBeShownToConform) {
  const auto make_image = [&](const char* text) {
    write("in.typ", text);
    return ends("quoin compile in.typ", 0);
  };
  const std::string shows = concat(titled, "#image(\"in.pdf\", alt: \"A page\")");
  ASSERT_TRUE(make_image("Words and `code`"));
  EXPECT_TRUE(exports(shows, "--pdf-standard a-2u,ua-1"));
  EXPECT_EQ(pdf_words("a.pdf"), "Words and code");
  ASSERT_TRUE(
      ends("qpdf --qdf in.pdf - | sed 's,/FontFile,/Nothing0,' | fix-qdf > x && mv x in.pdf", 0));
  EXPECT_TRUE(refuses(shows, "ua-1", "which is not embedded"));
  ASSERT_TRUE(make_image("\\u{10FFFD}"));
  EXPECT_TRUE(refuses(shows, "a-2b", "which lacks a glyph"));
  ASSERT_TRUE(make_image("#rect(fill: cmyk(9%, 0%, 0%, 0%))"));
  EXPECT_TRUE(
      refuses(shows, "a-2b", "b.typ:2:2: error: PDF/A-2b does not allow a PDF image with CMYK"));
}

} // namespace
} // namespace quoin::testing
