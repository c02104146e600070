#pragma once

#include "kernel/tooling/compiler.h"

/// Tests in the form of named pieces of Typst. The format is described in docs/plugins.md.
namespace quoin::testing {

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

/// Each starts with the line `preamble`.
std::vector<Snippet> read_snippets(const std::string& text, std::string_view preamble);

/// Compiles it as the file at `path` from the root, and gives what is not as it says.
std::vector<std::string> run_snippet(Compiler& compiler, const std::string& path, Snippet snippet);

} // namespace quoin::testing
