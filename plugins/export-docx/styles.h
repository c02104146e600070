#pragma once

#include "markup.h"

#include <map>

namespace quoin::docx {

/// The run properties that turn text of the look `usual` into `look`; all of them without a usual
/// one.
std::string look_properties(const Look& look, const Look* usual);
/// The value of `w:jc`.
const char* justification(const Block& block);

/// A document's named styles. Each takes its look from the first block that uses it.
class StyleSheet {
public:
  struct Style {
    Look look;
    std::string justification;
    /// The paragraph properties that come before `w:jc`, and those after it.
    std::string before;
    std::string after;
    std::string parent = "Normal";
  };

  explicit StyleSheet(const flowing::Tree& tree);

  /// `id` is one of Word's or Pandoc's, such as `Heading2` or `SourceCode`.
  const Style& use(const std::string& id, const Block& block);
  bool is_justified() const { return styles_.at("Normal").justification == "both"; }
  /// Notes how code in a line looks, and gives that.
  const Look& use_code(const Look& look);
  /// Makes the headings of a level count with this numbering.
  void number_headings(std::size_t level, std::size_t numbering);

  /// `word/styles.xml`. The styles of `reference`, which is another such file, win over these.
  std::string xml(std::string reference) const;

private:
  std::map<std::string, std::string> definitions() const;

  const flowing::Tree& tree_;
  std::map<std::string, Style> styles_;
  std::map<std::string, std::string> numberings_;
  std::optional<Look> code_;
};

} // namespace quoin::docx
