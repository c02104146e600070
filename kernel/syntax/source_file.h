#pragma once

#include "kernel/syntax/parser.h"

namespace quoin::syntax {

/// Both count from zero; the column counts characters.
struct LineColumn {
  std::size_t line = 0;
  std::size_t column = 0;
  bool operator==(const LineColumn&) const = default;
};

/// Where the lines of a text start. It serves data files too.
class QUOIN_API Lines {
public:
  /// Borrows `text`.
  explicit Lines(std::string_view text);

  std::size_t count() const { return starts_.size(); }
  /// An offset past the end counts as the end.
  LineColumn locate(std::size_t offset) const;
  /// The bytes of a line, without its line break.
  ByteRange range(std::size_t line) const;

private:
  std::string_view text_;
  std::vector<std::uint32_t> starts_;
};

/// A file of markup, whose nodes have spans of their own.
class QUOIN_API SourceFile {
public:
  SourceFile(FileId file, std::string text, Edition edition = Edition::Current);

  FileId file() const { return tree_->file; }
  std::string_view text() const { return tree_->text; }
  Node root() const { return tree_->root(); }
  /// An edit makes a new tree and leaves this one as it is.
  const Ref<const Tree>& tree() const { return tree_; }
  /// Valid until the next edit.
  const Lines& lines() const;

  /// Null if the node is gone, or belongs to another file.
  Node find(Span span) const;
  /// The bytes that a span covers; an offset span covers none.
  std::optional<ByteRange> range(Span span) const;

  /// Takes on a new text, and parses only the paragraphs around what differs. Nodes outside the
  /// edit, and those that enclose it, keep their spans. Gives the bytes that were parsed again.
  ByteRange replace(std::string text);

private:
  Ref<const Tree> tree_;

  std::uint32_t next_number_ = 1;
  mutable std::optional<Lines> lines_;
};

} // namespace quoin::syntax
