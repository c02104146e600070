#pragma once

#include "cli/options.h"
#include "kernel/tooling/compiler.h"

namespace quoin::cli {

/// Prints messages on standard error, in the format that the options ask for.
class Reporter {
public:
  explicit Reporter(const Options& options);

  /// Gives whether the compilation counts as a success.
  bool print(const Outcome& outcome) const;
  /// For an error that has no place in a document.
  void print(const Error& error) const;
  std::string render(const Message& message) const;

private:
  std::string render_for_reading(const Message& message) const;
  std::string render_excerpt(const Place& place, const char* color, std::size_t gutter) const;
  std::string colored(std::string_view text, const char* color) const;

  std::string format_;
  bool uses_color_;
  bool denies_warnings_;
};

/// From the working folder, if the path lies below it.
std::string short_path(const std::string& path);
/// Throws if standard output cannot take it.
void print_output(std::string_view bytes);
/// Adds a line feed unless it ends in one.
inline void print_line(const std::string& text) {
  print_output(text.ends_with('\n') ? text : text + '\n');
}

} // namespace quoin::cli
