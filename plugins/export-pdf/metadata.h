#pragma once

#include "file.h"
#include "xmp.h"

#include <quoin/datetime.h>

namespace quoin::plugins::pdf {

/// A language tag such as `de-AT`.
std::string language_tag(const Locale& locale);
/// Notes a locale that makes no valid tag.
void check_locale(const Locale& locale, Standards& standards);

/// What a file says about its document.
class Metadata {
public:
  Metadata(Engine& engine, const StyleChain& info);

  /// Notes what the standards miss.
  void check(Standards& standards) const;
  /// Adds the information dictionary, and gives the trailer's entry for it.
  std::string add_information(File& file, const Standards& standards) const;
  /// Adds the XMP packet and any output intent, and gives the catalog's entries.
  std::string add_to_catalog(File& file, const Standards& standards) const;
  /// The date as a string object; empty if the document has none.
  std::string date_string() const;
  const Locale& locale() const { return locale_; }

private:
  std::string xmp(const Standards& standards) const;

  const Library& library_;
  std::optional<std::string> title_;
  std::optional<std::string> description_;
  std::vector<Str> authors_;
  std::vector<Str> keywords_;
  std::optional<Datetime> date_;
  /// A date that the document states has no zone.
  bool is_utc_ = false;
  Locale locale_;
  Dir dir_;
  std::vector<Schema> schemas_;
};

} // namespace quoin::plugins::pdf
