#include "tests/harness/program_test.h"

namespace quoin::testing {
namespace {

class Watch : public ProgramTest {
protected:
  bool comes_to_show(const std::string& words) const {
    return eventually([&] { return pdf_words("a.pdf") == words; });
  }
  bool comes_to_say(const std::string& words) const {
    return eventually([&] { return read("log").find(words) != std::string::npos; });
  }
};

TEST_F(Watch, FollowsEveryKindOfSave) {
  write("a.typ", "#include \"parts/b.typ\"");
  write("parts/b.typ", "one");
  const Process watching = start("quoin w a.typ --verbose");
  ASSERT_TRUE(comes_to_show("one"));
  write("parts/b.typ", "two");
  ASSERT_TRUE(comes_to_show("two"));
  run("echo three > new; mv new parts/b.typ");
  ASSERT_TRUE(comes_to_show("three"));
  run("rm -r parts");
  ASSERT_TRUE(comes_to_say("does not exist"));
  EXPECT_EQ(pdf_words("a.pdf"), "three");
  write("parts/b.typ", "four");
  EXPECT_TRUE(comes_to_show("four"));
  EXPECT_TRUE(comes_to_say(" hits, "));
}

TEST_F(Watch, DropsAnOutdatedCompilation) {
  write("a.typ", "quick");
  const Process watching = start("quoin watch a.typ");
  ASSERT_TRUE(comes_to_show("quick"));
  write("a.typ", "#for a in range(1000000) { for b in range(1000000) {} }");
  run("sleep 0.2");
  write("a.typ", "again");
  EXPECT_TRUE(comes_to_show("again"));
}

TEST_F(Watch, PreviewsInABrowser) {
  write("a.typ",
        "#set page(height: 300pt)\n\nClick here\n#for n in range(40) { pagebreak(); [Page #n] }\n");
  const Process watching = start("quoin watch a.typ --preview");
  ASSERT_TRUE(comes_to_say("wrote"));
  EXPECT_TRUE(
      ends(R"(node "$SOURCE/tests/cli/preview_in_browser.mjs" $(grep -o 'http://.*' log))", 0));
}

TEST_F(Watch, PreviewsAChangedPageBeforeThePdfIsWritten) {
  write("a.typ", "#rect(fill: red)");
  const Process watching = start("quoin watch a.typ --preview");
  ASSERT_TRUE(comes_to_say("wrote"));
  // Nobody reads this pipe, so the export does not end.
  run("rm a.pdf; mkfifo a.pdf");
  write("a.typ", "#rect(fill: rgb(\"#123456\"))");
  write("get.mjs", R"(const address = process.argv[2];
    const { version } = await (await fetch(address + "state?after=2")).json();
    console.log(version, await (await fetch(address + "page?page=1")).text());)");
  EXPECT_TRUE(
      mentions(run("timeout 30 node get.mjs $(grep -o 'http://.*' log)").output, "#123456"));
  run("timeout 5 cat a.pdf");
}

TEST_F(Watch, NoticesASwappedFolderAndARepointedLink) {
  write("a.typ", "#include \"current/part/b.typ\"");
  write("first/part/b.typ", "one");
  write("second/part/b.typ", "two");
  write("third/part/b.typ", "three");
  run("ln -s first current");
  const Process watching = start("quoin watch a.typ");
  ASSERT_TRUE(comes_to_show("one"));
  run("ln -sfn second current");
  ASSERT_TRUE(comes_to_show("two"));
  run("mv second old; mv third second");
  EXPECT_TRUE(comes_to_show("three"));
}

TEST_F(Watch, ServesHtml) {
  write("a.typ", "Served");
  write("secret.txt", "secret");
  const Process watching = start("quoin watch a.typ a.html --port 0");
  ASSERT_TRUE(comes_to_say("wrote"));
  const std::string get = "node -e 'fetch(process.argv[1]).then(r => r.text()).then(console.log)' "
                          "$(grep -om1 'http://[0-9.:]*' log)";
  EXPECT_TRUE(mentions(run(get).output, "Served"));
  EXPECT_TRUE(mentions(run(get).output, "<script>"));
  EXPECT_FALSE(mentions(run(get + "/secret.txt").output, "secret"));
  EXPECT_FALSE(mentions(read("a.html"), "<script>"));
}

TEST_F(Watch, OutlivesAFontThatIsOverwritten) {
  run("mkdir fonts; cp /usr/share/fonts/truetype/dejavu/DejaVuSans.ttf fonts/a.ttf");
  write("a.typ", "#set text(font: \"DejaVu Sans\")\none");
  const Process watching = start("quoin watch a.typ --ignore-system-fonts --font-path fonts");
  ASSERT_TRUE(comes_to_show("one"));
  run("truncate -s 10 fonts/a.ttf");
  write("a.typ", "#set text(font: \"DejaVu Sans\")\nother words");
  EXPECT_TRUE(comes_to_show("other words"));
}

} // namespace
} // namespace quoin::testing
