#include "tests/harness/program_test.h"

namespace quoin::testing {
namespace {

class InSandbox : public ProgramTest {
protected:
  void SetUp() override {
#ifdef QUOIN_SANITIZED
    GTEST_SKIP() << "a sanitizer needs what the sandbox refuses";
#endif
    write("job/a.typ", "Hello");
    if (run("quoin compile job/a.typ --sandbox").errors.find("cannot enforce the sandbox") !=
        std::string::npos) {
      GTEST_SKIP() << "this system lacks Landlock or seccomp";
    }
  }

  static std::string quoin(const std::string& arguments) {
    return "SECRET=1 quoin " + arguments + " --plugin-path " QUOIN_BINARY_DIR "/tests/intruder";
  }

  std::string attempt(const std::string& deed, const std::string& object,
                      const std::string& flags) const {
    return run(quoin("eval \"attempt(\\\"" + deed + "\\\", \\\"" + object +
                     "\\\")\" --root job --max-memory 300 " + flags))
        .output;
  }
};

TEST_F(InSandbox, NativeCodeReachesNothingOutside) {
  write("outside.txt", "scratch");
  const Process server = start("python3 $SOURCE/tests/plugins/sources/downloads/server.py");
  ASSERT_TRUE(eventually([&] { return has("port"); }));
  for (const auto& [deed, object] :
       std::vector<std::pair<std::string, std::string>>{{"read", "$PWD/outside.txt"},
                                                        {"write", "$PWD/new.txt"},
                                                        {"write", "$PWD/job/a.typ"},
                                                        {"remove", "$PWD/outside.txt"},
                                                        {"connect", read("port")},
                                                        {"start", ""},
                                                        {"signal", std::to_string(server.id())},
                                                        {"secret", "SECRET"},
                                                        {"allocate", ""}}) {
    EXPECT_EQ(attempt(deed, object, "--sandbox"), "false\n") << deed;
    EXPECT_EQ(attempt(deed, object, ""), "true\n") << deed;
  }
  EXPECT_EQ(attempt("read", "$PWD/job/a.typ", "--sandbox"), "true\n");
}

TEST_F(InSandbox, GivesTheSameBytes) {
  run("cd $SOURCE/tests; cp cli/every_library.typ plugins/library/wasm/sample.wasm "
      "plugins/library/images/{corners.*,turned.jpg} "
      "plugins/library/vector-images/two-pages.pdf plugins/library/bibliography/works.bib "
      "$OLDPWD/job");
  EXPECT_TRUE(ends(R"(for format in pdf png html; do
      compile="quoin compile job/every_library.typ --creation-timestamp 0 --ppi 20"
      $compile open.$format && $compile --sandbox closed.$format && cmp open.$format closed.$format || exit
    done)",
                   0));
  EXPECT_TRUE(ends("echo '#nothing' | quoin compile - - --sandbox --diagnostic-format short", 1,
                   "<stdin>:1:2: error"));
}

TEST_F(InSandbox, ACrashOrAHangFailsOnlyItsRow) {
  write("job/a.typ", "#attempt(sys.inputs.deed, \"\")");
  write("rows.csv", "deed\nread\ncrash\nhang\nread\n");
  const std::string errors =
      run(quoin("batch job/a.typ --data rows.csv --output '{n}.pdf' --sandbox --timeout 3 -j 1"))
          .errors;
  EXPECT_TRUE(mentions(errors, "crashed in the sandbox, with signal 6"));
  EXPECT_TRUE(mentions(errors, "longer than its limit of 3 s"));
  EXPECT_TRUE(mentions(errors, "2 written, 0 skipped, 2 failed"));
}

TEST_F(InSandbox, NeverPretends) {
  EXPECT_TRUE(ends("quoin watch job/a.typ --sandbox", 2, "cannot be done in the sandbox"));
  write("job/quoin.yaml", "sandbox: false");
  EXPECT_TRUE(ends("quoin compile job/a.typ --sandbox", 2, "may not set `sandbox`"));
}

} // namespace
} // namespace quoin::testing
