#pragma once

#include "package.h"

namespace quoin::docx {

/// The fonts of a document, with what a reader needs to choose a substitute.
class FontTable {
public:
  void use(const Look& look);
  /// `word/fontTable.xml`. With `embeds`, the fonts' files join the package and `relations`.
  std::string xml(bool embeds, Package& package, Relations& relations) const;

private:
  /// By family: the regular, bold, italic and bold italic font, as far as they are used.
  std::map<std::string, std::array<const Font*, 4>> families_;
};

} // namespace quoin::docx
