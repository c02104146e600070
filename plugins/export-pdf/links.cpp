#include "links.h"

#include "crop_marks.h"
#include "tags/tagger.h"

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
  return max(medium_of(document_.pages[index], engine_.library()).size(),
             {smallest_page, smallest_page});
}

std::optional<std::string> PageTable::destination(Position position) const {
  const Object page = object(position.page - 1);
  if (page == Object::None) {
    return std::nullopt;
  }
  const Point point =
      position.point - medium_of(document_.pages[position.page - 1], engine_.library()).min;
  const Abs top = (point.y - headroom).max({});
  return compose("[", page, "/XYZ", point.x, size(position.page - 1).y - top, " 0]");
}

std::size_t PageTable::page_of(const Destination& destination) const {
  const Location* location = std::get_if<Location>(&destination);
  return location != nullptr ? engine_.position(*location).page
                             : std::get<Position>(destination).page;
}

std::optional<std::string> PageTable::destination(const Destination& inward) const {
  const Location* location = std::get_if<Location>(&inward);
  return location != nullptr ? destination(*location) : destination(std::get<Position>(inward));
}

std::string PageTable::target_entries(const Destination& inward) const {
  const std::string place = destination(inward).value_or("");
  if (!structure) {
    return "/D" + place;
  }
  const Location* location = std::get_if<Location>(&inward);
  const Object element = structure(location != nullptr ? target_key(*location)
                                                       : target_key(object(page_of(inward) - 1)));
  return compose("/D", place, "/SD[", element, place.substr(place.find('/')));
}

std::string PageTable::jump_entries(const Destination& inward) const {
  return structure ? compose("/A<</S/GoTo", target_entries(inward), ">>")
                   : "/Dest" + destination(inward).value_or("");
}

void Annotations::add_link(const Destination& destination, const Rect& area, Tagger* tagger) {
  Link* last = links_.size() > first_on_page_ ? &links_.back() : nullptr;
  if (last != nullptr && hash_of(last->destination) == hash_of(destination) &&
      adjoins(last->area, area)) {
    last->area = {min(last->area.min, area.min), max(last->area.max, area.max)};
  } else if (std::holds_alternative<Str>(destination) ||
             pages_.object(pages_.page_of(destination) - 1) != Object::None) {
    const Object object = file_.reserve();
    links_.push_back(
        {object, destination, area,
         tagger != nullptr ? tagger->add_link(object, hash_of(destination)) : std::nullopt});
    add(object);
  }
}

std::string Annotations::finish_page() {
  first_on_page_ = links_.size();
  return on_page_.empty() ? "" : compose("/Annots[", std::exchange(on_page_, {}), "]");
}

void Annotations::finish() {
  for (const auto& [object, destination, area, structure_key] : std::exchange(links_, {})) {
    std::string entries = compose("/Type/Annot/Subtype/Link/F 4/Border[0 0 0]/Rect[", area, "]");
    if (const Str* uri = std::get_if<Str>(&destination)) {
      write(entries, "/A<</S/URI/URI", ByteString{escaped_uri(*uri)}, ">>/Contents", Text{*uri});
    } else {
      // An arrow and the page's number describe the link in any language.
      write(entries, pages_.jump_entries(destination), "/Contents",
            Text{concat("\u2192 ", pages_.page_of(destination))});
    }
    if (structure_key) {
      write(entries, "/StructParent", *structure_key);
    }
    file_.define(object, std::move(entries));
  }
}

} // namespace quoin::plugins::pdf
