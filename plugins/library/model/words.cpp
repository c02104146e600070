#include "elements.h"

#include <ranges>

namespace quoin::plugins {
namespace {

constexpr std::array<std::string_view, 9> word_keys{
    "figure", "table", "equation", "bibliography", "heading", "outline", "raw", "page", "footnote"};

struct Translation {
  const char* locale;
  /// Joined by `|`.
  const char* words;
};

constexpr std::initializer_list<Translation> translations{
#include "words.inc"
};

class TranslatedWords final : public Words {
public:
  Str word(std::string_view key, const Locale& locale) override {
    Str& known = known_[hash_all(key, locale)];
    if (known.empty()) {
      known = look_up(key, locale);
    }
    return known;
  }

private:
  static std::string_view look_up(std::string_view key, const Locale& locale) {
    const auto column = std::ranges::find(word_keys, key) - word_keys.begin();
    for (const std::string& name : {concat(locale.language, '-', locale.region),
                                    locale.language.string(), std::string("en")}) {
      const auto* row = std::ranges::find(translations, name, &Translation::locale);
      auto words =
          std::views::split(std::string_view(row != translations.end() ? row->words : ""), '|');
      if (const auto word = std::ranges::next(words.begin(), column, words.end());
          word != words.end()) {
        return {(*word).begin(), (*word).end()};
      }
    }
    return key;
  }

  HashMap<Str> known_;
};

} // namespace

void declare_words(Registry& registry) { registry.service<Words, TranslatedWords>("builtin"); }

} // namespace quoin::plugins
