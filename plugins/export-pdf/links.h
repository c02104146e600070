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
  /// For a destination inside the document.
  std::optional<std::string> destination(const Destination& inward) const;
  /// The entries `/D` and, once there is a `structure`, `/SD` of a destination that is in the file.
  std::string target_entries(const Destination& inward) const;
  /// The entries of a link or bookmark that leads there.
  std::string jump_entries(const Destination& inward) const;
  /// The page that an internal destination lies on, counted from 1.
  std::size_t page_of(const Destination& destination) const;

  /// Gives the structure element for a `target_key`, in a file whose destinations must name one.
  std::function<Object(Hash)> structure;

private:
  Engine& engine_;
  const Document& document_;
  std::vector<Object> objects_;
};

/// The annotations of all pages.
class Annotations {
public:
  Annotations(File& file, const PageTable& pages) : file_(file), pages_(pages) {}

  /// `area` is in the page's own space. `tagger` is null in a file without tags.
  void add_link(const Destination& destination, const Rect& area, Tagger* tagger);
  /// Lists an annotation that is defined elsewhere.
  void add(Object annotation) { put(on_page_, annotation); }
  /// Gives the page's entry for those that were added since the last one.
  std::string finish_page();
  /// Defines the links, which may lead to elements of the structure.
  void finish();

private:
  struct Link {
    Object object;
    Destination destination;
    Rect area;
    std::optional<std::size_t> structure_key;
  };

  File& file_;
  const PageTable& pages_;
  std::vector<Link> links_;
  std::size_t first_on_page_ = 0;
  std::string on_page_;
};

} // namespace quoin::plugins::pdf
