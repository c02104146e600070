#pragma once

#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

struct re_pattern_buffer;

namespace quoin::plugins {

class NativePattern;

/// A regular expression in Oniguruma's dialect, compiled when it is first used.
class Pattern {
public:
  /// In bytes. It is empty for a group that took no part.
  struct Range {
    std::size_t start = 0;
    std::size_t end = 0;
  };
  /// The whole match and then its groups; empty if there is no match.
  using Match = std::vector<Range>;
  /// Where `\A` and `\G` may match.
  struct Anchors {
    bool at_text_start = false;
    bool at_search_start = false;
  };

  explicit Pattern(std::string source);
  Pattern(Pattern&&) noexcept;
  Pattern& operator=(Pattern&&) noexcept;
  ~Pattern();

  /// What is wrong with it, if anything. A faulty pattern matches nothing.
  std::optional<std::string> fault() const;
  /// Whether its matches depend on where a search starts.
  bool is_anchored() const { return is_anchored_; }
  /// Whether it has `\1` or the like, which in a closing pattern means a group of the opening one.
  bool has_back_references() const;
  /// With the text of an opening match's groups in place of those references.
  Pattern with_groups(std::string_view line, const Match& opening) const;
  /// `is_ascii` says that of the whole line.
  void search(std::string_view line, bool is_ascii, std::size_t from, Anchors anchors,
              Match& match) const;

private:
  struct Deleter {
    void operator()(re_pattern_buffer* program) const;
  };

  using Program = std::unique_ptr<re_pattern_buffer, Deleter>;

  /// Null, with a `message`, if the pattern is faulty.
  Program compile(bool for_ascii, std::string& message) const;
  re_pattern_buffer* program_for(bool is_ascii) const;
  bool search_natively(std::string_view line, std::size_t from, Match& match) const;

  std::string source_;
  bool is_anchored_;
  mutable std::optional<std::string> fault_;
  mutable Program program_;
  mutable Program ascii_program_;
  mutable bool has_tried_ascii_ = false;
  mutable std::size_t searched_bytes_ = 0;
  mutable std::unique_ptr<NativePattern> native_;
};

} // namespace quoin::plugins
