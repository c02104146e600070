#include "font_catalog.h"

#include "axes.h"
#include "description.h"
#include "disk.h"

#include <quoin/support/switches.h>
#include <quoin/unicode.h>

#include <unicode/uchar.h>

#include <algorithm>

namespace quoin::plugins {
namespace {

Hash family_key(std::string_view family) {
  Hash key = 0;
  for (std::size_t offset = 0; offset < family.size();) {
    key = mix(key, u_tolower(static_cast<UChar32>(decode_next(family, offset))));
  }
  return key;
}

std::string_view take_family_word(std::string_view& name) {
  name.remove_prefix(std::min(name.find_first_not_of(" -"), name.size()));
  const std::string_view word = name.substr(0, name.find_first_of(" -"));
  name.remove_prefix(word.size());
  return word;
}

int shared_leading_words(std::string_view first, std::string_view second) {
  int count = 0;
  for (std::string_view word = take_family_word(first);
       !word.empty() && word == take_family_word(second); word = take_family_word(first)) {
    ++count;
  }
  return count;
}

int style_distance(FontStyle first, FontStyle second) {
  if (first == second) {
    return 0;
  }
  return first != FontStyle::Normal && second != FontStyle::Normal ? 1 : 2;
}

/// How badly a face serves, by criteria in falling importance. Among relatives of `like`, the
/// shortest name wins, as the least specialised. Of otherwise equal faces, a variable one does.
std::array<int, 8> mismatch(const IndexedFace& face, const Font* like, FontVariant variant,
                            bool uses_axes) {
  const bool varies = uses_axes && !face.axes.empty();
  const FontVariant nearest =
      varies ? nearest_variant(face.axes, face.variant, variant) : face.variant;
  const std::string_view family = uses_axes ? face.joint_family : face.family;
  std::array<int, 8> result{0,
                            0,
                            0,
                            0,
                            style_distance(nearest.style, variant.style),
                            std::abs(nearest.stretch - variant.stretch),
                            std::abs(nearest.weight - variant.weight),
                            varies ? 0 : 1};
  if (like != nullptr) {
    const FontInfo& model = like->info();
    result[0] = face.is_monospace() == model.is_monospace ? 0 : 1;
    result[1] = face.is_serif() == model.is_serif ? 0 : 1;
    result[2] = -shared_leading_words(family, model.family);
    result[3] = static_cast<int>(family.size());
  }
  return result;
}

std::optional<char32_t> first_significant(std::string_view text) {
  for (std::size_t offset = 0; offset < text.size();) {
    const char32_t point = decode_next(text, offset);
    if (!is_whitespace(point) &&
        u_hasBinaryProperty(static_cast<UChar32>(point), UCHAR_DEFAULT_IGNORABLE_CODE_POINT) == 0) {
      return point;
    }
  }
  return std::nullopt;
}

} // namespace

FontCatalog::FontCatalog(const Library& library)
    : library_(library), index_(cache_path("font-index")) {
  for (FontProvider* provider : library.font_providers()) {
    for (FontProvider::File& file : provider->files()) {
      add_file(std::move(file));
    }
  }
  index_.save();
  join_families();
  if (const Value substitutes = library.setting("fonts.substitutes"); !substitutes.is_none()) {
    add_substitutes(cast<Dict>(substitutes));
  }
}

void FontCatalog::add_file(FontProvider::File file) {
  const auto* path = std::get_if<std::string>(&file);
  for (const IndexedFace& face : path != nullptr
                                     ? index_.faces_in_file(*path)
                                     : index_.faces_in_data(std::get<Bytes>(file).view())) {
    families_[family_key(face.family)].push_back(listings_.size());
    listings_.push_back({face, files_.size()});
  }
  files_.push_back(path != nullptr ? File{*path} : File{"", std::get<Bytes>(std::move(file))});
}

void FontCatalog::join_families() {
  for (std::size_t position = 0; position < listings_.size(); ++position) {
    const IndexedFace& face = listings_[position].face;
    if (face.joint_family.size() == face.family.size()) {
      continue;
    }
    const Hash key = family_key(face.joint_family);
    Members& members = joint_families_[key];
    if (const Members* plain = families_.find(key); plain != nullptr && members.empty()) {
      members = *plain;
    }
    members.insert(std::ranges::upper_bound(members, position), position);
  }
}

void FontCatalog::add_substitutes(const Dict& substitutes) {
  for (const auto& [family, stand_ins] : substitutes) {
    for (const Str& stand_in : cast<OneOrMany<Str>>(stand_ins)) {
      const Members* members = members_of(stand_in);
      if (members != nullptr && members_of(family) == nullptr) {
        Members copy = *members;
        families_[family_key(family)] = std::move(copy);
      }
    }
  }
}

const FontCatalog::Members* FontCatalog::members_of(std::string_view family) const {
  const Hash key = family_key(family);
  const Members* joint =
      switches::automatic_font_axes.is_on(library_) ? joint_families_.find(key) : nullptr;
  return joint != nullptr ? joint : families_.find(key);
}

const Font* FontCatalog::select(std::string_view family, FontVariant variant) {
  const Members* members = members_of(family);
  return members != nullptr ? load_closest(*members, nullptr, variant) : nullptr;
}

const Font* FontCatalog::select_fallback(const Font* like, FontVariant variant,
                                         std::string_view text) {
  const std::optional<char32_t> point = first_significant(text);
  if (!point) {
    return nullptr;
  }
  const Hash key = hash_all(like, variant, *point, switches::automatic_font_axes.is_on(library_));
  if (const Font* const* known = fallbacks_.find(key)) {
    return *known;
  }
  Members candidates;
  for (std::size_t position = 0; position < listings_.size(); ++position) {
    if (coverage_contains(listings_[position].face.coverage, *point)) {
      candidates.push_back(position);
    }
  }
  const Font* font = candidates.empty() ? nullptr : load_closest(candidates, like, variant);
  fallbacks_[key] = font;
  return font;
}

const Font* FontCatalog::load_closest(const Members& candidates, const Font* like,
                                      FontVariant variant) {
  const bool uses_axes = switches::automatic_font_axes.is_on(library_);
  return load(listings_[std::ranges::min(candidates, {}, [&](std::size_t position) {
    return mismatch(listings_[position].face, like, variant, uses_axes);
  })]);
}

const Font* FontCatalog::load(Listing& listing) {
  if (listing.font) {
    return listing.font.get();
  }
  File& file = files_[listing.file];
  if (!file.data) {
    const bool may_change = cast<bool>(library_.setting("fonts.read-whole"));
    file.data = may_change ? read_file(file.path) : map_file(file.path);
  }
  if (file.data) {
    listing.font =
        std::make_unique<OpenTypeFont>(library_, *file.data, listing.face.index, info_of(listing));
  }
  return listing.font.get();
}

FontInfo FontCatalog::info_of(const Listing& listing) const {
  FontInfo info = listing.face.info();
  info.path = files_[listing.file].path;
  if (switches::automatic_font_axes.is_on(library_)) {
    info.family = listing.face.joint_family;
  }
  return info;
}

std::vector<FontInfo> FontCatalog::list() {
  std::vector<FontInfo> infos;
  infos.reserve(listings_.size());
  for (const Listing& listing : listings_) {
    infos.push_back(info_of(listing));
  }
  return infos;
}

} // namespace quoin::plugins
