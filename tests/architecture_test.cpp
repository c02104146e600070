// The rules that keep the kernel small: see docs/architecture.md.

#include "tests/harness/program_test.h"

namespace quoin::testing {
namespace {

class Architecture : public ProgramTest {
protected:
  /// What a command prints, run among the built libraries.
  std::string among_libraries(const std::string& command) const {
    return run("cd " QUOIN_BINARY_DIR "/lib; " + command).output;
  }

  /// The plugins whose entry points compiling `a.typ` looks up, built in or not, each as `<NAME>`.
  std::string plugins_entered() const {
    return run(R"(LD_DEBUG=bindings quoin compile a.typ 2>&1 |
                  sed -nE 's/.*`quoin_plugin_(\w+).$/<\1>/p; s/.* to .*\/(.*)\.so .*`quoin_plugin.$/<\1>/p')")
        .output;
  }
};

TEST_F(Architecture, TheKernelLinksNoFontGraphicsOrPdfLibrary) {
  const std::string needed = among_libraries("readelf --dynamic libquoin.so");
  ASSERT_TRUE(mentions(needed, "libicuuc"));
  for (const char* library :
       {"freetype", "harfbuzz", "fontconfig", "cairo", "hpdf", "png", "jpeg", "qpdf", "curl"}) {
    EXPECT_FALSE(mentions(needed, library)) << library;
  }
}

TEST_F(Architecture, PluginsIncludeOnlyTheSdkAndTheirOwnFiles) {
  const std::string includes = run("cd $SOURCE; grep -rE '^#include' plugins sdk").output;
  ASSERT_TRUE(mentions(includes, "plugins/library/model/heading.cpp"));
  EXPECT_EQ(
      run(R"(cd $SOURCE; grep -rE '^#include ["<](kernel/|cli/|plugins/|\.\./\.\.)' plugins sdk)")
          .output,
      "");
}

TEST_F(Architecture, PluginsDoNotLinkEachOther) {
  ASSERT_TRUE(mentions(among_libraries("readelf -d quoin/model.so"), "[libquoin.so"));
  EXPECT_EQ(among_libraries(R"(readelf -d quoin/*.so | grep NEEDED | grep -v '\[lib\|\[ld-')"), "");
}

TEST_F(Architecture, APluginExportsOnlyItsEntryPoint) {
  EXPECT_EQ(among_libraries("nm -DA --defined-only quoin/*.so | awk '{ print $NF }' | sort -u"),
            "quoin_plugin\n");
}

TEST_F(Architecture, TheKernelsLayersPointOneWay) {
  const std::string layers = "$(sed -n 's/^set(layers \\(.*\\))/\\1/p' CMakeLists.txt)";
  ASSERT_TRUE(mentions(run("cd $SOURCE/kernel; echo " + layers).output, "value content"));
  EXPECT_EQ(run("cd $SOURCE/kernel; below=none; for layer in " + layers + R"(; do below+="|$layer"
                   grep -rE '^#include "(kernel/|cli/|plugins/|\.\.)' $layer | grep -vE "\"kernel/($below)/"
                 done)")
                .output,
            "");
}

TEST_F(Architecture, TheProgramSeesOnlyThreeLayers) {
  EXPECT_EQ(
      run(R"(cd $SOURCE; grep -rhoE '^#include "(kernel|plugins)/[a-z_-]+' cli | sort -u | cut -d '"' -f 2)")
          .output,
      "kernel/platform\nkernel/syntax\nkernel/tooling\n");
}

TEST_F(Architecture, TheKernelOpensNoPluginThatIsDisabled) {
  write("a.typ", "#metadata(1)");
  write("quoin.yaml", "plugins: {disabled: [text, fonts, layout]}");
  const std::string opened = plugins_entered();
  ASSERT_TRUE(mentions(opened, "<files>"));
  for (const char* plugin : {"<text>", "<fonts>", "<layout>"}) {
    EXPECT_FALSE(mentions(opened, plugin)) << plugin;
  }
}

TEST_F(Architecture, ADocumentNeedsOnlyThePluginsThatItUses) {
  write("a.typ", "= Title\n#figure(rect[Hello], caption: [World])");
  write("quoin.yaml", "plugins: {disabled: [images, svg-images, pdf-images, math, grid, data, "
                      "bibliography, highlight, wasm]}");
  EXPECT_TRUE(
      ends("quoin compile a.typ && quoin compile a.typ a.html && quoin compile a.typ a.svg", 0));
}

TEST_F(Architecture, APluginsUnmetNeedsAreNamed) {
  write("quoin.yaml", "plugins: {disabled: [text]}");
  EXPECT_TRUE(mentions(run("quoin plugin info layout").output, "lacks the element `text`"));
}

TEST_F(Architecture, SdkHeadersNeedNoOtherLibrary) {
  EXPECT_EQ(
      run(R"(cd $SOURCE; grep -rhE '^#include' sdk/include | grep -vE '<(quoin/[a-z_/]+\.h|[a-z_]+|std(int|def|bool)\.h)>')")
          .output,
      "");
}

TEST_F(Architecture, TermsDoNotNeedThePdfPlugin) {
  write("quoin.yaml", "plugins: {disabled: [pdf]}");
  write("a.typ", "/ Term: meaning");
  ASSERT_TRUE(ends("quoin compile a.typ", 0));
  EXPECT_EQ(pdf_words("a.pdf"), "Term meaning");
}

TEST_F(Architecture, PluginsLoadOnFirstUse) {
  write("a.typ", "Hello");
  const std::string loaded = plugins_entered();
  EXPECT_TRUE(mentions(loaded, "<text>"));
  for (const char* plugin : {"<math>", "<grid>", "<wasm>", "<cairo>", "<data>", "<highlight>"}) {
    EXPECT_FALSE(mentions(loaded, plugin)) << plugin;
  }
}

TEST_F(Architecture, TheWebAssemblyEngineLoadsForTheFirstCall) {
  run("cp $SOURCE/tests/plugins/library/wasm/sample.wasm .");
  write("a.typ", "#import plugin(\"sample.wasm\"): count");
  EXPECT_FALSE(mentions(plugins_entered(), "<spidermonkey>"));
  write("a.typ", "#plugin(\"sample.wasm\").count()");
  EXPECT_TRUE(mentions(plugins_entered(), "<spidermonkey>"));
}

TEST_F(Architecture, ANamesakeReplacesABuiltInPlugin) {
  write("a.typ", "Hello");
  run("mkdir own; cp " QUOIN_BINARY_DIR "/lib/quoin/layout.* own");
  const std::string loaded =
      run("LD_DEBUG=files quoin compile a.typ --plugin-path own 2>&1 | grep 'calling init'").output;
  EXPECT_TRUE(mentions(loaded, "/own/layout.so"));
  EXPECT_EQ(pdf_words("a.pdf"), "Hello");
}

// The linker would keep one definition of an inline function or template for both.
TEST_F(Architecture, BuiltInPluginsShareNoName) {
  write("names", R"sh(cd $SOURCE
    for file in $(grep -rl quoin_build_in plugins --include CMakeLists.txt); do
      nm -C --defined-only $(find "$1/$(dirname $file)" -name '*.o') |
        grep -P '^\w+ [A-Zu] ' | grep -oP 'quoin::plugins::\K\w+' | sort -u
    done | grep -vx known | sort)sh");
  const std::string names = "bash names " QUOIN_BINARY_DIR;
  ASSERT_TRUE(mentions(run(names).output, "CellGrid"));
  EXPECT_EQ(run(names + " | uniq -d").output, "");
}

} // namespace
} // namespace quoin::testing
