#include "tests/harness/program_test.h"

#include <quoin/error.h>

namespace quoin::testing {
namespace {

class Downloading : public ProgramTest {
protected:
  void SetUp() override {
    write("a.typ", "#import \"@preview/hello:1.10.0\": word\n#word");
    write("package/typst.toml", "[package]\nname = 'hello'\nversion = '1.10.0'\nentrypoint = "
                                "'lib.typ'\n[template]\npath = 'start'\nentrypoint = 'main.typ'");
    write("package/lib.typ", "#let word = [Fetched]");
    write("package/start/main.typ", "A new project");
    write("served/preview/index.json",
          R"([{"name": "hello", "version": "1.9.0"}, {"name": "hello", "version": "1.10.0"}, 5])");
    pack("-C package .");
    ASSERT_TRUE(eventually([&] { return has("port"); }));
    use_server("plain");
  }

  void pack(const std::string& arguments) const {
    run("tar czf served/preview/hello-1.10.0.tar.gz " + arguments);
  }

  std::string address() const { return "http://127.0.0.1:" + read("port"); }

  void use_server(const std::string& manner) const {
    write(".config/quoin/quoin.yaml",
          concat("packages: {cache-path: ../../cache, registry: '", address(), '/', manner,
                 "'}\ndownloads: {timeout: 1, retries: 1, fonts: '", address(), "/plain'}"));
  }

  ::testing::AssertionResult online(const std::string& command, int status,
                                    const std::string& words = "") const {
    return ends("unset QUOIN_OFFLINE; " + command, status, words);
  }

  std::string cached_files() const { return run("find cache -type f -o -name '.quoin*'").output; }

private:
  Process server_ = start("python3 $SOURCE/tests/plugins/sources/downloads/server.py");
};

TEST_F(Downloading, FetchesAMissingPackageOnce) {
  EXPECT_TRUE(online("quoin compile a.typ --offline", 1, "downloads are switched off"));
  ASSERT_TRUE(online("quoin compile a.typ", 0));
  EXPECT_EQ(pdf_words("a.pdf"), "Fetched");
  EXPECT_TRUE(online("quoin compile a.typ --offline", 0));
}

TEST_F(Downloading, TwoProcessesMayFetchTheSame) {
  EXPECT_TRUE(
      online("parallel --will-cite --jobs 6 quoin compile a.typ {}.pdf ::: 1 2 3 4 5 6", 0));
  EXPECT_EQ(run("ls -A cache/preview/hello").output, "1.10.0\n");
}

TEST_F(Downloading, NamesTheLatestVersion) {
  write("a.typ", "#import \"@preview/hello:2.0.0\"");
  EXPECT_TRUE(online("quoin compile a.typ", 1, "latest version is 1.10.0"));
}

TEST_F(Downloading, TriesAgain) {
  use_server("flaky");
  EXPECT_TRUE(online("quoin compile a.typ", 0));
}

TEST_F(Downloading, KeepsNothingOfAFailure) {
  use_server("cut");
  EXPECT_TRUE(online("quoin compile a.typ", 1, "cannot download the package"));
  use_server("silent");
  EXPECT_TRUE(online("quoin compile a.typ", 1, "cannot download the package"));
  use_server("plain");
  run("truncate -s 150 served/preview/*.gz");
  EXPECT_TRUE(online("quoin compile a.typ", 1, "damaged"));
  EXPECT_EQ(cached_files(), "");
}

TEST_F(Downloading, GoesThroughTheProxy) {
  // Nothing listens at the registry's own port.
  write("direct.yaml", "packages: {registry: 'http://127.0.0.1:1/plain'}");
  EXPECT_TRUE(
      online(concat("http_proxy=", address(), " quoin compile a.typ --config direct.yaml"), 0));
}

TEST_F(Downloading, UnpacksNothingOutsideTheFolder) {
  pack("-P --transform 's,^package,..,' package/lib.typ");
  EXPECT_TRUE(online("quoin compile a.typ", 1, "leads out of its folder"));
  run("ln -s ../a.typ package/link");
  pack("-C package .");
  EXPECT_TRUE(online("quoin compile a.typ", 1, "is a link"));
  EXPECT_EQ(cached_files(), "");
}

TEST_F(Downloading, AProjectCannotChooseTheServer) {
  write("quoin.yaml", "downloads: {offline: false}");
  EXPECT_TRUE(ends("quoin compile a.typ", 2, "may not set `downloads`"));
}

TEST_F(Downloading, StartsAProjectFromATemplate) {
  ASSERT_TRUE(online("quoin init @preview/hello", 0));
  EXPECT_EQ(read("hello/main.typ"), "A new project");
  EXPECT_TRUE(online("quoin init @preview/hello:1.10.0", 1, "not an empty folder"));
  EXPECT_TRUE(ends("quoin init @test/greeter --package-path $SOURCE/tests/assets/packages", 1,
                   "not a template"));
}

TEST_F(Downloading, RefusesAFontWithAnotherChecksum) {
  write("served/LibertinusSerif-Bold.otf", "not that font");
  EXPECT_TRUE(online("quoin fonts --install-defaults", 1, "SHA-256 differs"));
  EXPECT_FALSE(has(".local/share/quoin/fonts/LibertinusSerif-Bold.otf"));
}

TEST_F(Downloading, UsesInstalledDefaultFontsUnlessToldNotTo) {
  run("install -D -t .local/share/quoin/fonts /usr/share/fonts/truetype/dejavu/DejaVuSans.ttf");
  EXPECT_TRUE(mentions(run("quoin fonts --ignore-system-fonts").output, "DejaVu Sans\n"));
  EXPECT_EQ(run("quoin fonts --ignore-system-fonts --ignore-embedded-fonts").output, "");
}

TEST_F(Downloading, TheSetUpFetchesFontsByTheirChecksums) {
  write("served/v1/files/fonts/A.otf", "a font");
  const std::string fetch = concat("$SOURCE/scripts/fetch-fonts --list list --into got --address ",
                                   address(), "/plain/v{version}");
  EXPECT_TRUE(online("echo 1 fonts files/fonts/A.otf 00 > list; " + fetch, 1, "another SHA-256"));
  EXPECT_FALSE(has("got/fonts/A.otf"));
  run("echo 1 fonts files/fonts/A.otf $(printf 'a font' | sha256sum | cut -c -64) > list");
  EXPECT_TRUE(ends(fetch, 1));
  EXPECT_TRUE(online(fetch, 0));
  EXPECT_EQ(read("got/fonts/A.otf"), "a font");
}

TEST_F(Downloading, AFailingIndexDoesNotHideAMissingPackage) {
  write("served/preview/index.json", "broken");
  write("a.typ", "#import \"@preview/nothing:1.0.0\"");
  EXPECT_TRUE(online("quoin compile a.typ", 1, "does not exist"));
}

TEST_F(Downloading, ALocalPackageMayHoldLinksAndHaveStrayNeighbours) {
  ASSERT_TRUE(ends("mkdir -p own/local/hello; cp -rs $PWD/package own/local/hello/1.10.0; touch "
                   "own/local/hello/.DS_Store;"
                   "quoin init @local/hello --package-path own",
                   0));
  EXPECT_EQ(run("test ! -L hello/main.typ && cat hello/main.typ").output, "A new project");
  write("a.typ", "#import \"@local/hello:1.10.0\": word\n#word");
  EXPECT_TRUE(ends("quoin compile a.typ --package-path own", 0));
}

} // namespace
} // namespace quoin::testing
