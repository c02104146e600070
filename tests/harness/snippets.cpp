// Runs each named snippet in the .typ files under tests/kernel and tests/plugins as a test. The
// format is described in docs/contributing.md.

#include "kernel/host/disk.h"
#include "tests/harness/drawing.h"
#include "tests/harness/typesetter.h"

#include <gtest/gtest.h>

#include <filesystem>
#include <sstream>

namespace quoin::testing {
namespace {

namespace fs = std::filesystem;

constexpr const char* preamble = "#import \"/prelude.typ\": test, near;#set page(width: 120pt, "
                                 "height: auto, margin: 10pt);#set text(10pt);";

struct Snippet {
  struct Announced {
    Severity severity;
    std::size_t line;
    std::string words;
  };

  std::string name;
  int line = 0;
  /// Both start with blank lines, so that they count lines as their file does.
  std::string text;
  std::optional<std::string> twin;
  std::vector<Announced> messages;
  std::optional<std::string> words;
  std::optional<std::size_t> pages;
};

std::optional<std::string> after(const std::string& line, std::string_view mark) {
  const std::size_t start = line.find(mark);
  return start != std::string::npos
             ? std::optional(normalize_spaces(line.substr(start + mark.size())))
             : std::nullopt;
}

void read_expectations(const std::string& line, std::size_t number, Snippet& snippet) {
  for (const auto& [mark, severity] :
       {std::pair("// error:", Severity::Error), std::pair("// warning:", Severity::Warning)}) {
    if (const std::optional<std::string> words = after(line, mark)) {
      snippet.messages.push_back({severity, number, words->substr(0, words->find(" // "))});
    }
  }
  if (const std::optional<std::string> words = after(line, "// text:")) {
    snippet.words = snippet.words ? concat(*snippet.words, ' ', *words) : *words;
  }
  if (const std::optional<std::string> count = after(line, "// pages:")) {
    snippet.pages = std::stoul(*count);
  }
}

std::vector<Snippet> read_snippets(const fs::path& file) {
  std::vector<Snippet> snippets;
  std::istringstream lines(read_file(file));
  std::string line;
  for (int number = 1; std::getline(lines, line); ++number) {
    const bool is_header = line.size() > 8 && line.starts_with("--- ") && line.ends_with(" ---");
    const std::string opening =
        is_header ? concat(std::string(number - 1, '\n'), preamble, '\n') : "";
    if (line == "--- same as ---") {
      snippets.back().twin = opening;
    } else if (is_header) {
      snippets.push_back({line.substr(4, line.size() - 8), number, opening});
    } else if (line.starts_with("// edition:") && !snippets.empty()) {
      snippets.back().text = concat(line, snippets.back().text.starts_with('\n') ? "" : "\n",
                                    snippets.back().text, '\n');
    } else if (!snippets.empty()) {
      (snippets.back().twin ? *snippets.back().twin : snippets.back().text) += line + '\n';
      read_expectations(line, number, snippets.back());
    }
  }
  return snippets;
}

class SnippetTest final : public ::testing::Test {
public:
  SnippetTest(Snippet snippet, std::string path)
      : snippet_(std::move(snippet)), path_(std::move(path)) {}

  void TestBody() override {
    const Typeset result = typeset(snippet_.text);
    if (snippet_.words) {
      EXPECT_EQ(result.words, *snippet_.words);
    }
    if (snippet_.pages) {
      EXPECT_EQ(result.outcome.page_count, *snippet_.pages);
    }
    if (snippet_.twin) {
      EXPECT_EQ(result.drawing, typeset(*snippet_.twin).drawing);
    }
    for (const Snippet::Announced& missing : snippet_.messages) {
      ADD_FAILURE() << path_ << ':' << missing.line << ": no message says: " << missing.words;
    }
  }

private:
  /// Strikes off the announced messages that come. One from another file counts for the line that
  /// led there, and one without a place for any line.
  Typeset typeset(const std::string& text) {
    Typeset result = Typesetter::shared().typeset(text, path_);
    for (const Message& message : result.outcome.messages) {
      std::optional<Place> place = message.place;
      for (const Message::Step& step : message.trace) {
        place = place && place->file == path_.substr(1) ? place : step.place;
      }
      const auto announced =
          std::ranges::find_if(snippet_.messages, [&](const Snippet::Announced& one) {
            return one.severity == message.severity && (!place || place->line == one.line) &&
                   says(message, one.words);
          });
      if (announced != snippet_.messages.end()) {
        snippet_.messages.erase(announced);
      } else {
        ADD_FAILURE() << path_ << ':' << (place ? place->line : 0)
                      << ": unexpected: " << message.text;
      }
    }
    return result;
  }

  static bool says(const Message& message, const std::string& words) {
    const auto has_words = [&](const std::string& text) {
      return text.find(words) != std::string::npos;
    };
    return has_words(message.text) || std::ranges::any_of(message.hints, has_words);
  }

  Snippet snippet_;
  std::string path_;
};

void register_snippets(const fs::path& root, const fs::path& file) {
  const std::string relative = file.lexically_relative(root);
  const std::string suite = fs::path(relative).replace_extension();
  for (const Snippet& snippet : read_snippets(file)) {
    ::testing::RegisterTest(suite.c_str(), snippet.name.c_str(), nullptr, nullptr, file.c_str(),
                            snippet.line, [snippet, relative]() -> ::testing::Test* {
                              return new SnippetTest(snippet, '/' + relative);
                            });
  }
}

} // namespace
} // namespace quoin::testing

int main(int count, char** arguments) {
  ::testing::InitGoogleTest(&count, arguments);
  const std::filesystem::path root = QUOIN_SOURCE_DIR "/tests";
  std::vector<std::filesystem::path> files(std::filesystem::recursive_directory_iterator(root), {});
  std::ranges::sort(files);
  for (const std::filesystem::path& file : files) {
    if (file.extension() == ".typ") {
      quoin::testing::register_snippets(root, file);
    }
  }
  return RUN_ALL_TESTS();
}
