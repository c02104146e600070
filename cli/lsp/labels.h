#pragma once

#include "cli/lsp/request.h"

namespace quoin::lsp {

/// A label, a reference, or the string in `label(..)`.
struct LabelUse {
  Node node;
  /// Without the marks around it.
  ByteRange range;

  /// Nothing for any other node.
  static std::optional<LabelUse> of(Node node);
  std::string_view name() const {
    return std::string_view(node.tree().text).substr(range.start, range.end - range.start);
  }
  /// Whether it is attached to something.
  bool is_definition() const;
  /// The most telling line of what it is attached to.
  std::string context() const;
};

std::vector<LabelUse> find_labels(const syntax::Tree& tree);

struct Bibliography {
  FileId file;
  Bytes text;
  const std::vector<WorkLister::Work>& works;

  /// Where the file defines the key, and where its other entries refer to that.
  std::vector<ByteRange> find_key(std::string_view key) const;
};

/// The bibliographies that these sources name.
std::vector<Bibliography> find_bibliographies(const Request& request,
                                              std::span<const syntax::Tree* const> files);

} // namespace quoin::lsp
