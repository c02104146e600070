#pragma once

#include <quoin/draft/highlighter.h>

namespace quoin::plugins {

/// Gives scopes their looks, by TextMate's selectors.
class Theme {
public:
  /// The colours that Typst's documents have by default.
  Theme();
  /// Reads a `.tmTheme` file. Throws if it is faulty.
  explicit Theme(const Loaded& file);

  /// The look of text in these scopes, the outermost first.
  Highlighter::Look look(std::span<const std::string_view> scopes) const;

private:
  struct Setting {
    std::optional<Color> color;
    std::optional<std::string> font_style;
  };
  /// Scopes that must lie inside each other, the outermost first.
  using ScopePath = std::vector<std::string>;
  struct Entry {
    ScopePath path;
    std::vector<ScopePath> exclusions;
    Setting setting;
  };

  void add(std::string_view selectors, const Setting& setting);
  Highlighter::Look find_look(std::span<const std::string_view> scopes) const;

  std::vector<Entry> entries_;
  Color foreground_ = Color::rgba(0x000000FF);
  mutable HashMap<Highlighter::Look> known_;
};

/// The parts of `text` between the `separators` that are not empty.
inline std::vector<std::string_view> split_words(std::string_view text,
                                                 std::string_view separators = " \t\r\n") {
  std::vector<std::string_view> words;
  for (std::size_t start = 0;
       (start = text.find_first_not_of(separators, start)) != std::string_view::npos;
       start += words.back().size()) {
    words.push_back(text.substr(start, text.find_first_of(separators, start) - start));
  }
  return words;
}

} // namespace quoin::plugins
