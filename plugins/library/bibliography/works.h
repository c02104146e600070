#pragma once

#include "fields.h"

namespace quoin::plugins {

/// What one bibliography lists.
struct Listing {
  struct Entry {
    /// Where citations of it lead.
    Location location;
    std::optional<Content> label;
    Content body;
  };

  std::vector<Entry> entries;
  bool hanging_indent = false;
};

/// All citations and bibliographies of a document, as content.
struct Works {
  /// By the location of each `cite-group`: its content, or what is wrong with it.
  HashMap<std::variant<Content, Error>> citations;
  /// By the location of each bibliography.
  HashMap<Listing> listings;

  /// From what the previous layout pass found; memoized. Throws if the document has no
  /// bibliography, or a faulty one.
  static std::shared_ptr<const Works> of(Engine& engine);
};

} // namespace quoin::plugins
