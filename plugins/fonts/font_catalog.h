#pragma once

#include "font_index.h"
#include "open_type_font.h"

#include <quoin/registry.h>

namespace quoin::plugins {

/// All providers' fonts by family. A font's file is opened when the font is first chosen.
class FontCatalog final : public FontBook {
public:
  explicit FontCatalog(const Library& library);

  bool has_family(std::string_view family) override { return members_of(family) != nullptr; }
  const Font* select(std::string_view family, FontVariant variant) override;
  const Font* select_fallback(const Font* like, FontVariant variant,
                              std::string_view text) override;
  std::vector<FontInfo> list() override;

private:
  struct Listing {
    IndexedFace face;
    std::size_t file = 0;
    std::unique_ptr<OpenTypeFont> font;
  };
  struct File {
    /// Empty if the provider gave the bytes.
    std::string path;
    std::optional<Bytes> data;
  };
  /// Positions in `listings_`.
  using Members = std::vector<std::size_t>;

  void add_file(FontProvider::File file);
  void join_families();
  void add_substitutes(const Dict& substitutes);
  const Members* members_of(std::string_view family) const;
  const Font* load_closest(const Members& candidates, const Font* like, FontVariant variant);
  const Font* load(Listing& listing);

  FontInfo info_of(const Listing& listing) const;

  const Library& library_;
  FontIndex index_;
  std::vector<File> files_;
  std::vector<Listing> listings_;
  HashMap<Members> families_;
  /// Those that variable fonts of a longer name join, with all their members.
  HashMap<Members> joint_families_;
  HashMap<const Font*> fallbacks_;
};

} // namespace quoin::plugins
