#pragma once

#include <quoin/registry.h>

namespace quoin::plugins::pdf {

/// What the settings under `exporters.pdf` ask for, and the violations found on the way.
class Standards {
public:
  /// Throws on a standard that is unknown, and on those that exclude each other.
  explicit Standards(const Library& library);

  bool is_archival() const { return archive_part != 0; }
  std::string version_text() const { return concat(version / 10, '.', version % 10); }

  /// Each notes a violation, if the standard in its name was asked for.
  void forbid_if_archival(Span span, std::string_view problem, std::string hint);
  void forbid_if_accessible(Span span, std::string_view problem, std::string hint);
  /// Notes text that is longer than a string of PDF/A may be. `what` is as in "a title".
  void check_length(Span span, std::string_view what, std::string_view text);
  /// Whether every glyph must stand for some text.
  bool needs_text() const { return is_accessible || (is_archival() && archive_level == 'U'); }
  /// Throws all violations that were noted.
  void enforce();

  /// Ten times the PDF version.
  int version = 17;
  bool is_version_chosen = false;
  /// The part of PDF/A, or 0.
  int archive_part = 0;
  /// The level of PDF/A: `B`, or `U` where all text must be extractable.
  char archive_level = 'B';
  /// Whether to follow PDF/UA-1.
  bool is_accessible = false;
  bool is_tagged = true;

private:
  void adopt(std::string_view name);
  void note(std::string_view standard, Span span, std::string_view problem, std::string hint);

  std::vector<Diagnostic> violations_;
  HashMap<bool> noted_;
};

} // namespace quoin::plugins::pdf
