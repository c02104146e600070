#include "elements.h"

#include <quoin/support/switches.h>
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

/// Those that Typst 0.15.1 prints differently.
constexpr std::initializer_list<Translation> revised_translations{
    {"cy", "Ffigur|Tabl|Hafaliad|Llyfryddiaeth|Adran|Cynnwys|Sampl cod|tudalen"},
    {"fi", "Kuva|Taulukko|Yhtälö|Viitteet|Osio|Sisällys|Listaus|sivu"},
    {"pl", "Rysunek|Tabela|Równanie|Piśmiennictwo|Rozdział|Spis treści|Listing|strona"},
    {"sk", "Obrázok|Tabuľka|Rovnica|Bibliografia|Kapitola|Obsah|Výpis|strana"},
};

class TranslatedWords final : public Words {
public:
  explicit TranslatedWords(const Library& library) : library_(library) {}

  Str word(std::string_view key, const Locale& locale) override {
    const bool is_revised = switches::revised_words.is_on(library_);
    Str& known = known_[hash_all(key, locale, is_revised)];
    if (known.empty()) {
      known = look_up(key, locale, is_revised);
    }
    return known;
  }

private:
  static std::string_view row_of(std::initializer_list<Translation> table,
                                 const std::string& name) {
    const auto* row = std::ranges::find(table, name, &Translation::locale);
    return row != table.end() ? row->words : "";
  }

  static std::string_view look_up(std::string_view key, const Locale& locale, bool is_revised) {
    const auto column = std::ranges::find(word_keys, key) - word_keys.begin();
    for (const std::string& name : {concat(locale.language, '-', locale.region),
                                    locale.language.string(), std::string("en")}) {
      const std::string_view revised = is_revised ? row_of(revised_translations, name) : "";
      auto words = std::views::split(revised.empty() ? row_of(translations, name) : revised, '|');
      if (const auto word = std::ranges::next(words.begin(), column, words.end());
          word != words.end()) {
        return {(*word).begin(), (*word).end()};
      }
    }
    return key;
  }

  const Library& library_;
  HashMap<Str> known_;
};

} // namespace

void declare_words(Registry& registry) { registry.service<Words, TranslatedWords>("builtin"); }

} // namespace quoin::plugins
