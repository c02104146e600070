#pragma once

#include "font_catalog.h"

#include <quoin/services/font_substitutes.h>

#include <map>

namespace quoin::plugins {

/// Asks the catalogue for the main file's edition, since editions differ in their default fonts,
/// and notices where those are missing.
class EditionFontBook final : public FontBook, public FontSubstitutes {
public:
  explicit EditionFontBook(const Library& library);

  bool has_family(std::string_view family) override { return catalog().has_family(family); }
  const Font* select(std::string_view family, FontVariant variant) override;
  const Font* select_fallback(const Font* like, FontVariant variant,
                              std::string_view text) override;
  std::vector<FontInfo> list() override { return catalog().list(); }

  void warn_of_substitutes(Engine& engine) const override;

private:
  FontCatalog& catalog();

  const Library& library_;
  bool warns_;
  std::optional<FontCatalog> released_;
  std::optional<FontCatalog> revised_;
  /// By the default family that each stands in for.
  std::map<std::string_view, std::string> substitutes_;
};

} // namespace quoin::plugins
