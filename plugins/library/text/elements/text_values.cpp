// How documents write the values of `text`'s properties.
#include "characters.h"

namespace quoin::plugins {
namespace {

/// Whether a pattern is one item that matches one character: a dot, a letter, an escape or a class.
bool matches_single_characters(std::string_view pattern) {
  if (pattern.starts_with('[')) {
    int depth = 0;
    for (std::size_t index = 0; index < pattern.size(); index += pattern[index] == '\\' ? 2 : 1) {
      depth += pattern[index] == '[' ? 1 : pattern[index] == ']' ? -1 : 0;
      if (depth == 0) {
        return index + 1 == pattern.size();
      }
    }
    return false;
  }
  if (pattern.starts_with('\\') && pattern.size() > 2) {
    const std::size_t plain_size = pattern[1] == 'u'            ? 6
                                   : pattern[1] == 'x'          ? 4
                                   : pattern[1] == 'U'          ? 10
                                   : (pattern[1] | 0x20) == 'p' ? 3
                                                                : 2;
    return plain_size > 2 && pattern[2] == '{' ? pattern.find('}') + 1 == pattern.size()
                                               : pattern.size() == plain_size;
  }
  return pattern.starts_with('\\') || (only_char(pattern) && pattern != "^" && pattern != "$");
}

enum class NamedCoverage : std::uint8_t { LatinInCjk };
constexpr auto choices(NamedCoverage /*coverage*/) { return std::array{"latin-in-cjk"}; }

/// All but the punctuation that Latin and CJK fonts draw differently.
constexpr std::string_view latin_in_cjk = "[^·–—‘’“”‥…‧⸺]";

Regex read_coverage(const Value& value) {
  const auto coverage = cast<std::variant<Regex, NamedCoverage>>(value);
  const Regex* regex = std::get_if<Regex>(&coverage);
  if (regex == nullptr) {
    return Regex(latin_in_cjk);
  }
  if (!matches_single_characters(regex->pattern())) {
    throw Error("expected a pattern for one character: a dot, a letter or a class")
        .hint("`covers` is tried on each character by itself");
  }
  return *regex;
}

Family read_family(const Value& value) {
  const auto written = cast<std::variant<Str, Dict>>(value);
  const Dict* dict = std::get_if<Dict>(&written);
  Family family{
      change_case(cast<Str>(dict != nullptr ? dict->at("name") : value), LetterCase::Lower)};
  if (dict != nullptr) {
    dict->expect_keys({"name", "covers"});
    if (const Value* covers = dict->find("covers")) {
      family.covers = read_coverage(*covers);
    }
  }
  return family;
}

Value written_family(const Family& family) {
  if (!family.covers) {
    return family.name;
  }
  const bool is_named = std::string_view(family.covers->pattern()) == latin_in_cjk;
  return Dict::of(
      {{"name", family.name},
       {"covers", is_named ? to_value(NamedCoverage::LatinInCjk) : to_value(*family.covers)}});
}

std::string letters_of_tag(std::uint32_t tag) {
  const auto letter = [tag](int index) { return static_cast<char>(tag >> (24 - 8 * index)); };
  return concat(letter(0), letter(1), letter(2), letter(3));
}

/// In steps of 100, from 100.
enum class NamedWeight : std::uint8_t {};
constexpr auto choices(NamedWeight /*weight*/) {
  return std::array{"thin",     "extralight", "light",     "regular", "medium",
                    "semibold", "bold",       "extrabold", "black"};
}
using WrittenWeight = std::variant<std::int64_t, NamedWeight>;
using WrittenFeatures = std::variant<Array, Dict>;
using WrittenAlternate = std::variant<bool, Natural>;
using WrittenSets = std::variant<None, std::int64_t, Array>;
constexpr int last_stylistic_set = 20;

} // namespace

void check_tag(std::string_view letters) {
  const std::string_view unpadded = letters.substr(0, letters.find_last_not_of(' ') + 1);
  const auto is_visible = [](char letter) { return letter > ' ' && letter <= '~'; };
  if (unpadded.empty() || letters.size() > 4 || !std::ranges::all_of(unpadded, is_visible)) {
    throw Error(concat("expected an OpenType tag of one to four visible ASCII characters, found ",
                       repr_text(letters)));
  }
}

void FontList::describe(Expected& expected) {
  Cast<std::variant<Str, Dict, Array>>::describe(expected);
}
bool FontList::accepts(const Value& value) {
  return Cast<std::variant<Str, Dict, Array>>::accepts(value);
}

FontList FontList::from_value(const Value& value) {
  FontList list;
  for (const Value& item : value.is(Kind::Array) ? value.as<Array>() : Array::of({value})) {
    list.families.push_back(read_family(item));
  }
  if (list.families.empty()) {
    throw Error("expected at least one font family, found an empty list");
  }
  return list;
}

Value FontList::to_value() const {
  Array names;
  for (const Family& family : families) {
    names.push(written_family(family));
  }
  return names.size() == 1 ? names[0] : Value(names);
}

Hash FontList::hash() const {
  Hash result = 0;
  for (const Family& family : families) {
    result = hash_all(result, family.name, family.covers);
  }
  return result;
}

void FontWeight::describe(Expected& expected) { Cast<WrittenWeight>::describe(expected); }
bool FontWeight::accepts(const Value& value) { return Cast<WrittenWeight>::accepts(value); }

FontWeight FontWeight::from_value(const Value& value) {
  const std::int64_t number = value.is(Kind::Int)
                                  ? value.as_int()
                                  : 100 + 100 * static_cast<std::int64_t>(cast<NamedWeight>(value));
  return {static_cast<std::uint16_t>(std::clamp<std::int64_t>(number, 100, 900))};
}

Value FontWeight::to_value() const {
  return number % 100 == 0 ? quoin::to_value(static_cast<NamedWeight>(number / 100 - 1))
                           : Value(number);
}

void FeatureList::describe(Expected& expected) { Cast<WrittenFeatures>::describe(expected); }
bool FeatureList::accepts(const Value& value) { return Cast<WrittenFeatures>::accepts(value); }

FeatureList FeatureList::from_value(const Value& value) {
  FeatureList list;
  const auto add = [&list](const Str& tag, std::int64_t setting) {
    if (!is_ascii(tag) || setting > std::numeric_limits<std::uint32_t>::max()) {
      throw Error(concat("expected an ASCII feature tag and a 32-bit value, found ", repr_text(tag),
                         " and ", setting));
    }
    list.features.push_back({open_type_tag(tag), static_cast<std::uint32_t>(setting)});
  };
  if (value.is(Kind::Array)) {
    for (const Value& tag : value.as<Array>()) {
      add(cast<Str>(tag), 1);
    }
  } else {
    for (const auto& [tag, setting] : value.as<Dict>()) {
      add(tag, cast<Natural>(setting));
    }
  }
  return list;
}

Value FeatureList::to_value() const {
  Dict dict;
  for (const auto& [tag, value] : features) {
    dict.insert(letters_of_tag(tag), value);
  }
  return dict;
}

FeatureList FeatureList::fold(const FeatureList& outer) const {
  FeatureList both = outer;
  both.features.insert(both.features.end(), features.begin(), features.end());
  return both;
}

VariationList VariationList::from_value(const Value& value) {
  VariationList list;
  for (const auto& [tag, setting] : value.as<Dict>()) {
    check_tag(tag);
    list.variations.push_back({open_type_tag(tag), static_cast<float>(cast<double>(setting))});
  }
  return list;
}

Value VariationList::to_value() const {
  Dict dict;
  for (const auto& [tag, value] : variations) {
    dict.insert(letters_of_tag(tag), double{value});
  }
  return dict;
}

VariationList VariationList::fold(const VariationList& outer) const {
  VariationList both = outer;
  both.variations.insert(both.variations.end(), variations.begin(), variations.end());
  return both;
}

void Alternate::describe(Expected& expected) { Cast<WrittenAlternate>::describe(expected); }
bool Alternate::accepts(const Value& value) { return Cast<WrittenAlternate>::accepts(value); }

Alternate Alternate::from_value(const Value& value) {
  if (value.is(Kind::Bool)) {
    return {cast<bool>(value) ? 1U : 0U};
  }
  const std::int64_t number = cast<Natural>(value);
  if (number > std::numeric_limits<std::uint32_t>::max()) {
    throw Error(concat("expected the number of an alternate, of at most 32 bits, found ", number));
  }
  return {static_cast<std::uint32_t>(number)};
}

void StylisticSets::describe(Expected& expected) { Cast<WrittenSets>::describe(expected); }
bool StylisticSets::accepts(const Value& value) { return Cast<WrittenSets>::accepts(value); }

StylisticSets StylisticSets::from_value(const Value& value) {
  StylisticSets sets;
  for (const std::int64_t set :
       cast<std::optional<OneOrMany<std::int64_t>>>(value).value_or(OneOrMany<std::int64_t>())) {
    if (set < 1 || set > last_stylistic_set) {
      throw Error(
          concat("expected a stylistic set from 1 to ", last_stylistic_set, ", found ", set));
    }
    sets.bits |= 1U << set;
  }
  return sets;
}

Value StylisticSets::to_value() const {
  Array sets;
  for (int set = 1; set <= last_stylistic_set; ++set) {
    if ((bits >> set & 1U) != 0) {
      sets.push(set);
    }
  }
  return sets;
}

Costs Costs::from_value(const Value& value) {
  const Dict dict = value.as<Dict>();
  dict.expect_keys({"hyphenation", "runt", "widow", "orphan"});
  return {cast_key<Ratio>(dict, "hyphenation"), cast_key<Ratio>(dict, "runt"),
          cast_key<Ratio>(dict, "widow"), cast_key<Ratio>(dict, "orphan")};
}

Value Costs::to_value() const {
  const Ratio usual(1);
  return Dict::of({{"hyphenation", hyphenation.value_or(usual)},
                   {"runt", runt.value_or(usual)},
                   {"widow", widow.value_or(usual)},
                   {"orphan", orphan.value_or(usual)}});
}

Costs Costs::fold(const Costs& outer) const {
  return {quoin::fold(hyphenation, outer.hyphenation), quoin::fold(runt, outer.runt),
          quoin::fold(widow, outer.widow), quoin::fold(orphan, outer.orphan)};
}

} // namespace quoin::plugins
