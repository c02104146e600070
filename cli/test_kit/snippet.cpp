#include "cli/test_kit/snippet.h"

#include "cli/test_kit/drawing.h"
#include "kernel/tooling/workbench.h"

#include <sstream>

namespace quoin::testing {
namespace {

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

bool says(const Message& message, const std::string& words) {
  const auto has_words = [&](const std::string& text) {
    return text.find(words) != std::string::npos;
  };
  return has_words(message.text) || std::ranges::any_of(message.hints, has_words);
}

class SnippetRun {
public:
  SnippetRun(Compiler& compiler, const std::string& path, Snippet snippet)
      : compiler_(compiler), path_(path), snippet_(std::move(snippet)) {}

  std::vector<std::string> run() && {
    const Drawing drawing = typeset(snippet_.text);
    if (snippet_.words && drawing.words != *snippet_.words) {
      fail(snippet_.line,
           concat("expected the text `", *snippet_.words, "`, found `", drawing.words, '`'));
    }
    if (snippet_.pages && page_count_ != *snippet_.pages) {
      fail(snippet_.line, concat("expected ", *snippet_.pages, " pages, found ", page_count_));
    }
    if (snippet_.twin) {
      compare(drawing.operations, typeset(*snippet_.twin).operations);
    }
    for (const Snippet::Announced& missing : snippet_.messages) {
      fail(missing.line, "no message says: " + missing.words);
    }
    return std::move(failures_);
  }

private:
  void fail(std::size_t line, const std::string& what) {
    failures_.push_back(concat(path_.substr(1), ':', line, ": ", what));
  }

  void compare(const std::string& first, const std::string& twin) {
    if (first != twin) {
      const auto same =
          static_cast<std::size_t>(std::ranges::mismatch(first, twin).in1 - first.begin());
      const std::size_t start = same > 0 ? first.rfind('\n', same - 1) + 1 : 0;
      constexpr std::size_t shown = 400;
      fail(snippet_.line, concat("it draws\n", first.substr(start, shown),
                                 "\nwhere its twin draws\n", twin.substr(start, shown)));
    }
  }

  Drawing typeset(const std::string& text) {
    Drawing drawing;
    std::string name;
    compiler_.access([&](Workbench& bench) {
      bench.overlay(path_, text);
      name = bench.display_name(bench.file_at(path_));
    });
    const Outcome outcome = compiler_.run([&](Workbench& bench) {
      const Document document = bench.typeset(path_);
      drawing = draw(document);
      page_count_ = document.pages.size();
    });
    for (const Message& message : outcome.messages) {
      strike_off(message, name);
    }
    return drawing;
  }

  /// A message from another file counts for the line that led there, and one without a place for
  /// any.
  void strike_off(const Message& message, const std::string& file) {
    std::optional<Place> place = message.place;
    for (const Message::Step& step : message.trace) {
      place = place && place->file == file ? place : step.place;
    }
    const auto announced =
        std::ranges::find_if(snippet_.messages, [&](const Snippet::Announced& one) {
          return one.severity == message.severity && (!place || place->line == one.line) &&
                 says(message, one.words);
        });
    if (announced != snippet_.messages.end()) {
      snippet_.messages.erase(announced);
    } else {
      fail(place ? place->line : snippet_.line, "unexpected: " + message.text);
    }
  }

  Compiler& compiler_;
  const std::string& path_;
  Snippet snippet_;
  std::size_t page_count_ = 0;
  std::vector<std::string> failures_;
};

} // namespace

std::vector<Snippet> read_snippets(const std::string& text, std::string_view preamble) {
  std::vector<Snippet> snippets;
  std::istringstream lines(text);
  std::string line;
  for (int number = 1; std::getline(lines, line); ++number) {
    const bool is_header = line.size() > 8 && line.starts_with("--- ") && line.ends_with(" ---");
    const std::string opening =
        is_header ? concat(std::string(number - 1, '\n'), preamble, '\n') : "";
    if (line == "--- same as ---" && !snippets.empty()) {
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

std::vector<std::string> run_snippet(Compiler& compiler, const std::string& path, Snippet snippet) {
  return SnippetRun(compiler, path, std::move(snippet)).run();
}

} // namespace quoin::testing
