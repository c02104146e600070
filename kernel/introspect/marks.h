#pragma once

#include <quoin/document.h>

namespace quoin {

class Memo;

/// All that the introspector needs of a tag, so that it need not reach into the frames again.
struct Mark {
  /// Null for an end. It lies in the document.
  const Content* element = nullptr;
  Location location{0};
  Hash key = 0;
  /// The hash of the element's label, if it `has_label`.
  Hash label = 0;
  Position position;
  /// How many things were drawn before it.
  std::size_t ink = 0;
  Id kind;
  bool has_label = false;
};

/// The marks of some frames, in the order in which they are drawn.
struct Marks {
  /// Those of content that is drawn apart from where it was written, such as a footnote's entry.
  struct Adopted {
    Location parent;
    std::vector<Mark> marks;
  };

  std::vector<Mark> own;
  std::vector<Adopted> adopted;
};

/// With a `memo`, each page's body and marginals are searched once for all passes and edits.
Marks find_marks(const Document& document, Memo* memo);

} // namespace quoin
