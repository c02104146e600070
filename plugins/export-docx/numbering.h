#pragma once

#include "markup.h"

#include <map>

namespace quoin::docx {

/// The numbers that Word keeps up to date: those of lists, headings and captions. One that Word
/// would count differently from the document stays plain text.
class Numberings {
public:
  /// What an anchor's heading or figure is referred to by.
  struct Target {
    std::string number;
    /// The field that gives it.
    std::string field;
  };

  static constexpr std::size_t levels = 9;
  /// The id of the headings' numbering.
  static constexpr std::size_t of_headings = 1;

  explicit Numberings(const flowing::Tree& tree);

  /// For a heading or a caption.
  bool is_counted(const Block& block) const { return bookmarks_.contains(&block); }
  /// The bookmark around a counted caption's number.
  const std::string& bookmark_of(const Block& caption) const { return bookmarks_.at(&caption); }
  bool counts_headings_at(std::size_t level) const { return !heading_texts_.at(level - 1).empty(); }
  /// The name of the sequence in which Word counts such figures; empty if it counts none.
  std::string sequence_of(const std::string& kind) const;
  /// Null if its number is plain text.
  const Target* target_at(const std::string& anchor) const;

  /// The id of the numbering that writes an item's label. `previous` is that of the item before.
  std::size_t for_item(const Block& list, const Block& item, std::size_t depth, Abs indent,
                       std::optional<std::size_t> previous);

  /// `word/numbering.xml`.
  std::string xml() const;

private:
  void count_heading(const Block& heading);
  void count_figure(const Block& figure);

  std::map<const Block*, std::string> bookmarks_;
  std::map<std::string, Target> targets_;
  std::array<std::uint64_t, levels> heading_counts_{};
  std::array<std::string, levels> heading_texts_;
  std::map<std::string, std::uint64_t> figure_counts_;
  /// The levels of each list's numbering, with the id of the first being 2.
  std::vector<std::string> lists_;
};

/// As Word allows it.
std::string bookmark_name(std::string anchor);
/// The value of `w:numFmt`; null if Word has none for the symbol.
const char* number_format(char32_t counting_symbol);

} // namespace quoin::docx
