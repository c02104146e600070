#pragma once

#include "kernel/syntax/edition.h"
#include "kernel/syntax/kind.h"

#include <quoin/error.h>
#include <quoin/ref.h>

#include <optional>
#include <string>
#include <vector>

/// A lossless syntax tree, stored as one array in document order with sixteen bytes a node.
namespace quoin::syntax {

class Children;
class Tree;

struct ByteRange {
  std::size_t start = 0;
  std::size_t end = 0;
  bool operator==(const ByteRange&) const = default;
};

struct SyntaxError {
  std::string message;
  std::vector<std::string> hints;
  bool operator==(const SyntaxError&) const = default;
};

/// How a tree stores a node. Its descendants follow it, and it ends where the record after them
/// starts.
struct Record {
  SyntaxKind kind : 8 = SyntaxKind::End;
  /// Whether it is or contains an error.
  std::uint32_t erroneous : 1 = 0;
  /// For an error node, its place among the tree's errors.
  std::uint32_t error : 23 = 0;
  std::uint32_t start = 0;
  /// Counts the node and its descendants.
  std::uint32_t size = 1;
  std::uint32_t number = 0;
};

/// A borrowed node, valid while its tree lives. The default one is null: that is what a search
/// gives when it finds nothing, and only `operator bool` and `is` may be used on it.
class QUOIN_API Node {
public:
  Node() = default;
  Node(const Tree* tree, const Record* record) : tree_(tree), record_(record) {}

  explicit operator bool() const { return record_ != nullptr; }
  bool operator==(const Node&) const = default;

  SyntaxKind kind() const { return record_->kind; }
  bool is(SyntaxKind wanted) const { return record_ != nullptr && kind() == wanted; }
  /// All the source that it covers.
  std::string_view text() const;
  ByteRange range() const { return {record_->start, record_[record_->size].start}; }
  Span span() const;
  const Tree& tree() const { return *tree_; }

  Children children() const;
  /// The first or last child of a kind, or null.
  Node first(SyntaxKind wanted) const;
  Node last(SyntaxKind wanted) const;
  /// Counts the node and its descendants.
  std::size_t size() const { return record_->size; }

  /// Whether it is or contains an error.
  bool is_erroneous() const { return record_->erroneous != 0; }
  /// Requires an error node.
  const SyntaxError& error() const;
  /// All errors in it, in order.
  std::vector<Diagnostic> errors() const;

  /// Covers its text and the spans of all its nodes. A span alone does not identify the text: a
  /// node keeps its span when something inside it is edited.
  Hash hash() const;

private:
  const Tree* tree_ = nullptr;
  const Record* record_ = nullptr;
};

/// A node's children, from first to last.
class QUOIN_API Children {
public:
  class Iterator {
  public:
    Iterator(const Tree* tree, const Record* record) : tree_(tree), record_(record) {}
    Node operator*() const { return {tree_, record_}; }
    Iterator& operator++() {
      record_ += record_->size;
      return *this;
    }
    bool operator==(const Iterator& other) const { return record_ == other.record_; }

  private:
    const Tree* tree_;
    const Record* record_;
  };

  Children(Iterator first, Iterator stop) : first_(first), stop_(stop) {}
  Iterator begin() const { return first_; }
  Iterator end() const { return stop_; }
  bool empty() const { return first_ == stop_; }

private:
  Iterator first_;
  Iterator stop_;
};

/// A text and its nodes. It never changes, so whoever keeps a node keeps a `Ref` to its tree.
///
/// No node lies deeper than a few times `limits::syntax_depth`, so a walk may recurse.
class QUOIN_API Tree final : public Counted {
public:
  Node root() const { return {this, records.data()}; }

  std::string text;
  /// The root first; one more record marks the end of the text.
  std::vector<Record> records;
  std::vector<SyntaxError> errors;
  FileId file = FileId::None;
  Edition edition = Edition::Current;
  /// The span of every node, unless the tree belongs to a file.
  Span common_span;
  /// Whether the text was nested too deeply, so that the tree holds nothing but that error.
  bool is_abandoned = false;
};

inline std::string_view Node::text() const {
  const ByteRange bytes = range();
  return {tree_->text.data() + bytes.start, bytes.end - bytes.start};
}

inline Span Node::span() const {
  return tree_->file == FileId::None ? tree_->common_span
                                     : Span::of_node(tree_->file, record_->number);
}

inline Children Node::children() const { return {{tree_, record_ + 1}, {tree_, record_ + size()}}; }

} // namespace quoin::syntax
