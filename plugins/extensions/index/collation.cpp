#include "collation.h"

#include <unicode/alphaindex.h>
#include <unicode/coll.h>

namespace quoin::plugins {
namespace {

icu::UnicodeString to_icu(std::string_view text) {
  return icu::UnicodeString::fromUTF8({text.data(), static_cast<std::int32_t>(text.size())});
}

icu::Locale to_icu(const Locale& locale) {
  return {locale.language.string().c_str(), locale.region.string().c_str()};
}

void require_success(UErrorCode status, const Locale& locale) {
  if (U_FAILURE(status) != 0) {
    throw Error(concat("cannot sort text in the language ", locale.language, ": ICU reports ",
                       u_errorName(status)));
  }
}

class IcuCollation final : public Collation {
public:
  std::string sort_key(std::string_view text, const Locale& locale) override {
    const icu::Collator& rules = collator(locale);
    const icu::UnicodeString letters = to_icu(text);
    std::string key(static_cast<std::size_t>(rules.getSortKey(letters, nullptr, 0)), '\0');
    rules.getSortKey(letters, reinterpret_cast<std::uint8_t*>(key.data()),
                     static_cast<std::int32_t>(key.size()));
    return key;
  }

  std::string initial(std::string_view text, const Locale& locale) override {
    const Alphabet& letters = alphabet(locale);
    UErrorCode status = U_ZERO_ERROR;
    const auto* bucket = letters.getBucket(letters.getBucketIndex(to_icu(text), status));
    require_success(status, locale);
    std::string label;
    if (bucket->getLabelType() == U_ALPHAINDEX_NORMAL) {
      bucket->getLabel().toUTF8String(label);
    }
    return label;
  }

private:
  using Alphabet = icu::AlphabeticIndex::ImmutableIndex;

  const icu::Collator& collator(const Locale& locale) {
    std::unique_ptr<icu::Collator>& known = collators_[locale.hash()];
    if (!known) {
      UErrorCode status = U_ZERO_ERROR;
      known.reset(icu::Collator::createInstance(to_icu(locale), status));
      require_success(status, locale);
      known->setAttribute(UCOL_NUMERIC_COLLATION, UCOL_ON, status);
      known->setAttribute(UCOL_NORMALIZATION_MODE, UCOL_ON, status);
    }
    return *known;
  }

  const Alphabet& alphabet(const Locale& locale) {
    std::unique_ptr<Alphabet>& known = alphabets_[locale.hash()];
    if (!known) {
      UErrorCode status = U_ZERO_ERROR;
      icu::AlphabeticIndex builder(to_icu(locale), status);
      require_success(status, locale);
      // Latin terms turn up in the indexes of all languages.
      known.reset(builder.addLabels(icu::Locale::getEnglish(), status).buildImmutableIndex(status));
      require_success(status, locale);
    }
    return *known;
  }

  std::map<Hash, std::unique_ptr<icu::Collator>> collators_;
  std::map<Hash, std::unique_ptr<Alphabet>> alphabets_;
};

} // namespace

std::unique_ptr<Collation> make_collation(const Library& /*library*/) {
  return std::make_unique<IcuCollation>();
}

} // namespace quoin::plugins
