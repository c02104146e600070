#pragma once

#include <quoin/engine.h>

namespace quoin::plugins::pdf {

/// What the settings under `exporters.pdf` and the document ask for, and the violations found on
/// the way.
class Standards {
public:
  /// Throws on a standard that is unknown, and on those that exclude each other.
  explicit Standards(Engine& engine);

  bool is_archival() const { return archive_part != 0; }
  bool is_accessible() const { return accessibility_part != 0; }
  /// Whether the file must have tags, and its pictures descriptions.
  bool needs_structure() const { return is_accessible() || archive_level == 'a'; }
  /// Whether every glyph must stand for some text.
  bool needs_text() const { return needs_structure() || archive_level == 'u' || archive_part == 4; }
  /// Whether PDF/A limits the sizes of strings, pages and the like, as it does before part 4.
  bool has_limits() const { return is_archival() && archive_part < 4; }
  std::string version_text() const { return concat(version / 10, '.', version % 10); }

  /// Each notes a violation, if a standard of the kind in its name was asked for. A detached span
  /// stands for `place`.
  void forbid_if_archival(Span span, std::string_view problem, std::string hint);
  void forbid_if_accessible(Span span, std::string_view problem, std::string hint);
  void forbid_if_structured(Span span, std::string_view problem, std::string hint);
  void forbid_if_any(Span span, std::string_view problem, std::string hint);
  /// Notes text for a string object that is too long, or has characters of private use. `what` is
  /// as in "a title".
  void check_text(Span span, std::string_view what, std::string_view text);
  /// Notes text for a glyph that has characters which mean nothing to other programs.
  void check_characters(Span span, std::string_view text);
  /// Throws all violations that were noted.
  void enforce();

  /// Ten times the PDF version.
  int version = 17;
  bool is_version_chosen = false;
  /// The part of PDF/A, or 0.
  int archive_part = 0;
  /// `a`, `b`, `u`, `e` or `f`; 0 for plain PDF/A-4.
  char archive_level = 0;
  /// The part of PDF/UA, or 0.
  int accessibility_part = 0;
  bool is_tagged = true;
  /// Where that was written which is being painted.
  Span place;

private:
  void adopt(std::string_view name);
  void adopt_from_document(Engine& engine);
  void settle_version();
  std::string archive_name() const;
  std::string accessibility_name() const { return concat("PDF/UA-", accessibility_part); }
  void note(std::string_view standard, Span span, std::string_view problem, std::string hint);

  std::vector<Diagnostic> violations_;
  HashMap<bool> noted_;
};

} // namespace quoin::plugins::pdf
