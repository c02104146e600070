#pragma once

#include "fields.h"

namespace quoin::plugins {

/// All citations and the bibliography of a document, as content.
struct Works {
  struct Entry {
    /// Where citations of it lead.
    Location location;
    std::optional<Content> label;
    Content body;
  };

  /// By the location of each `cite-group`: its content, or what is wrong with it.
  HashMap<std::variant<Content, Error>> citations;
  std::vector<Entry> entries;
  bool hanging_indent = false;

  /// From what the previous layout pass found; memoized. Throws unless the document has exactly
  /// one bibliography.
  static std::shared_ptr<const Works> of(Engine& engine);
};

} // namespace quoin::plugins
