#include "links.h"

#include "tags/tagger.h"

#include <quoin/helpers/drawing.h>

namespace quoin::plugins::pdf {
namespace {

constexpr Abs smallest_page = Abs::pt(3);
/// A destination lies this far above its target, which is often a baseline.
constexpr Abs headroom = Abs::pt(10);

/// Whether `next` goes on where `area` ends, on the same line.
bool adjoins(const Rect& area, const Rect& next) {
  return (next.min.x - area.max.x).abs() < Abs::pt(0.01) && next.min.y < area.max.y &&
         area.min.y < next.max.y;
}

} // namespace

std::string escaped_uri(std::string_view uri) {
  std::string escaped;
  for (const char byte : uri) {
    if (static_cast<unsigned char>(byte) < 0x80) {
      escaped += byte;
    } else {
      escaped += '%';
      put_hex(escaped, static_cast<unsigned char>(byte), 2);
    }
  }
  return escaped;
}

PageTable::PageTable(Engine& engine, File& file, const Document& document,
                     std::span<const std::size_t> chosen)
    : engine_(engine), document_(document), objects_(document.pages.size()) {
  for (const std::size_t index : chosen) {
    objects_[index] = file.reserve();
  }
}

Size PageTable::size(std::size_t index) const {
  return max(sheet_of(document_.pages[index]).size(), {smallest_page, smallest_page});
}

std::optional<std::string> PageTable::destination(Position position) const {
  const Object page = object(position.page - 1);
  if (page == Object::None) {
    return std::nullopt;
  }
  const Point point = position.point - sheet_of(document_.pages[position.page - 1]).min;
  const Abs top = (point.y - headroom).max({});
  return compose("[", page, "/XYZ", point.x, size(position.page - 1).y - top, " 0]");
}

std::size_t PageTable::page_of(const Destination& destination) const {
  const Location* location = std::get_if<Location>(&destination);
  return location != nullptr ? engine_.position(*location).page
                             : std::get<Position>(destination).page;
}

std::optional<std::string> PageLinks::target_entries(const Destination& destination) const {
  if (const Str* uri = std::get_if<Str>(&destination)) {
    return compose("/A<</S/URI/URI", ByteString{escaped_uri(*uri)}, ">>/Contents", Text{*uri});
  }
  const Location* location = std::get_if<Location>(&destination);
  const auto target = location != nullptr ? pages_.destination(*location)
                                          : pages_.destination(std::get<Position>(destination));
  if (!target) {
    return std::nullopt;
  }
  // An arrow and the page's number describe the link in any language.
  return compose("/Dest", *target, "/Contents",
                 Text{concat("\u2192 ", pages_.page_of(destination))});
}

void PageLinks::add(const Destination& destination, const Rect& area, Tagger* tagger) {
  const Hash identity = hash_of(destination);
  Annotation* last = annotations_.empty() ? nullptr : &annotations_.back();
  if (last != nullptr && last->destination == identity && adjoins(last->area, area)) {
    last->area = {min(last->area.min, area.min), max(last->area.max, area.max)};
  } else if (std::optional<std::string> entries = target_entries(destination)) {
    const Object object = file_.reserve();
    if (const auto key = tagger != nullptr ? tagger->add_annotation(object) : std::nullopt) {
      write(*entries, "/StructParent", *key);
    }
    annotations_.push_back({object, identity, area, *std::move(entries)});
  }
}

std::string PageLinks::finish() && {
  std::string list;
  for (const Annotation& annotation : annotations_) {
    const Rect& area = annotation.area;
    file_.define(annotation.object,
                 compose("/Type/Annot/Subtype/Link/F 4/Border[0 0 0]/Rect[", area.min.x, area.min.y,
                         area.max.x, area.max.y, "]", annotation.entries));
    put(list, annotation.object);
  }
  return list.empty() ? list : compose("/Annots[", list, "]");
}

} // namespace quoin::plugins::pdf
