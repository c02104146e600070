#include "mathml/dictionary.h"

#include <quoin/unicode.h>

namespace quoin::plugins {
namespace {

namespace listed {
#include "mathml/dictionary.inc"
} // namespace listed

bool is_among(std::u32string_view ranges, char32_t character) {
  for (std::size_t index = 0; index < ranges.size(); index += 2) {
    if (ranges[index] <= character && character <= ranges[index + 1]) {
      return true;
    }
  }
  return false;
}

struct Category {
  std::u32string_view characters;
  OperatorForm form;
  OperatorDefaults defaults;
};

constexpr Category categories[] = {
    {listed::arrows, OperatorForm::Infix, {5, 5, true}},
    {listed::sums, OperatorForm::Infix, {4, 4}},
    {listed::products, OperatorForm::Infix, {3, 3}},
    {listed::joiners, OperatorForm::Infix, {0, 0}},
    {listed::separators, OperatorForm::Infix, {0, 3}},
    {listed::postfixes, OperatorForm::Postfix, {0, 0}},
    {listed::closers, OperatorForm::Postfix, {0, 0, true, true}},
    {listed::wide_accents, OperatorForm::Postfix, {0, 0, true}},
    {listed::prefixes, OperatorForm::Prefix, {0, 0}},
    {listed::openers, OperatorForm::Prefix, {0, 0, true, true}},
    {listed::integrals, OperatorForm::Prefix, {3, 3, false, true, true}},
    {listed::large_operators, OperatorForm::Prefix, {3, 3, false, true, true, true}},
    {listed::differentials, OperatorForm::Prefix, {3, 0}},
};

OperatorDefaults entry_for(char32_t character, OperatorForm form, bool is_stated) {
  // These two have an infix entry that equals the default one.
  if (form == OperatorForm::Infix && (character == U'|' || character == U'∼')) {
    return {};
  }
  const Category* fallback = nullptr;
  for (const Category& category : categories) {
    if (is_among(category.characters, character)) {
      if (category.form == form) {
        return category.defaults;
      }
      fallback = fallback != nullptr ? fallback : &category;
    }
  }
  return fallback != nullptr && !is_stated ? fallback->defaults : OperatorDefaults();
}

} // namespace

OperatorDefaults operator_defaults(std::string_view text, OperatorForm form, bool is_stated) {
  const char32_t character = only_char(text).value_or(0);
  OperatorDefaults defaults = entry_for(character, form, is_stated);
  defaults.is_fence = is_among(listed::fences, character);
  defaults.is_separator = character == U',' || character == U';' || character == U'\u2063';
  return defaults;
}

bool stretches_sideways(std::string_view text) {
  return is_among(listed::horizontal, only_char(text).value_or(0));
}

} // namespace quoin::plugins
