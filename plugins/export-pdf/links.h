#pragma once

#include "file.h"

#include <quoin/frame.h>

namespace quoin::plugins::pdf {

class Tagger;

/// A URI holds only ASCII.
std::string escaped_uri(std::string_view uri);

/// The pages of a document as objects of the file, which may hold only some of them.
class PageTable {
public:
  PageTable(Engine& engine, File& file, const Document& document,
            std::span<const std::size_t> chosen);

  /// `Object::None` for a page that is left out. `index` counts from 0.
  Object object(std::size_t index) const {
    return index < objects_.size() ? objects_[index] : Object::None;
  }
  /// The size in the file, bleed included, which is never too small for readers.
  Size size(std::size_t index) const;
  /// An explicit destination; nothing if its page is left out.
  std::optional<std::string> destination(Position position) const;
  std::optional<std::string> destination(Location location) const {
    return destination(engine_.position(location));
  }
  /// The page that an internal destination lies on, counted from 1.
  std::size_t page_of(const Destination& destination) const;

private:
  Engine& engine_;
  const Document& document_;
  std::vector<Object> objects_;
};

/// The link annotations of one page.
class PageLinks {
public:
  PageLinks(File& file, const PageTable& pages) : file_(file), pages_(pages) {}

  /// `area` is in the page's own space. `tagger` is null in a file without tags.
  void add(const Destination& destination, const Rect& area, Tagger* tagger);
  /// Gives the page's entry for them.
  std::string finish() &&;

private:
  struct Annotation {
    Object object;
    Hash destination;
    Rect area;
    std::string entries;
  };

  std::optional<std::string> target_entries(const Destination& destination) const;

  File& file_;
  const PageTable& pages_;
  std::vector<Annotation> annotations_;
};

} // namespace quoin::plugins::pdf
