#include "tests/harness/program_test.h"

namespace quoin::testing {
namespace {

struct Format {
  const char* extension;
  const char* plugin;
  /// What its files start with.
  const char* signature;
};

constexpr std::array all_formats{Format{"pdf", "export-pdf", "%PDF-"},
                                 Format{"png", "export-png", "\x89PNG"},
                                 Format{"svg", "export-svg", "<svg "},
                                 Format{"ps", "export-ps", "%!PS"},
                                 Format{"html", "export-html", "<!DOCTYPE html>"},
                                 Format{"txt", "export-text", ""}};

class EveryFormat : public ProgramTest {
protected:
  /// Whether `program` writes a file of that format from `source`.
  ::testing::AssertionResult exports(const std::string& program, const std::string& source,
                                     const Format& format) const {
    const std::string extension = format.extension;
    const bool is_picture = extension == "png" || extension == "svg";
    const std::string name = concat("out.", extension);
    ::testing::AssertionResult result =
        ends(concat("rm -f ", name, "; ", program, " compile ", source, ' ', name,
                    is_picture ? " --pages 1" : ""),
             0);
    if (result && (read(name).size() < 10 || !read(name).starts_with(format.signature))) {
      return ::testing::AssertionFailure() << name << " is not what its name says";
    }
    return result;
  }
};

TEST_F(EveryFormat, TakesEveryExample) {
  std::size_t count = 0;
  for (const auto& file : std::filesystem::directory_iterator(QUOIN_SOURCE_DIR "/examples")) {
    for (const Format& format :
         file.path().extension() == ".typ" ? all_formats : std::span<const Format>()) {
      EXPECT_TRUE(exports("quoin", concat('"', file.path().native(), '"'), format))
          << file << format.extension;
      ++count;
    }
  }
  EXPECT_GE(count, 4 * all_formats.size());
}

TEST_F(EveryFormat, WorksWithoutTheOtherExporters) {
  write("a.typ", "= Title\nSome text, $x^2$ and a shape: #box(circle(radius: 2pt))");
  ASSERT_TRUE(ends("mkdir copy && cd \"" QUOIN_BINARY_DIR
                   "\" && cp -rL --parents bin/quoin lib/libquoin.so* lib/quoin \"$OLDPWD/copy\" "
                   "&& ln -s \"$PWD/share\" \"$OLDPWD/copy\"",
                   0));
  for (const Format& removed : all_formats) {
    ASSERT_TRUE(ends(concat("mv copy/lib/quoin/", removed.plugin, ".so ."), 0));
    for (const Format& format : all_formats) {
      EXPECT_EQ(static_cast<bool>(exports("copy/bin/quoin", "a.typ", format)), &format != &removed)
          << format.extension << " without " << removed.plugin;
    }
    run(concat("mv ", removed.plugin, ".so copy/lib/quoin"));
  }
}

} // namespace
} // namespace quoin::testing
