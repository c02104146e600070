#pragma once

#include "csl/style.h"

#include <quoin/hash_map.h>

namespace quoin::csl {

/// The terms, date formats and options of a CSL locale.
class Language {
public:
  explicit Language(bool is_english) : is_english_(is_english) {}

  /// Lets a `locale` element override what is here. This object keeps its document alive.
  void overlay(std::shared_ptr<const pugi::xml_document> document, pugi::xml_node locale);

  /// Empty if there is no such term. A missing form falls back to a longer one.
  std::string_view term(Id name, TermForm form = TermForm::Long, bool plural = false) const;
  /// "2nd", in the gender of the term `noun`.
  std::string ordinal(std::uint64_t number, Id noun) const;
  /// "second", where there is a word.
  std::string long_ordinal(std::uint64_t number, Id noun) const;

  const DateFormat& date_format(DateText::Form form) const {
    return dates_[static_cast<std::size_t>(form)];
  }
  bool is_english() const { return is_english_; }
  bool punctuation_in_quote() const { return punctuation_in_quote_; }
  bool limits_day_ordinals() const { return limits_day_ordinals_; }

private:
  struct Term {
    std::string_view single;
    std::string_view multiple;
    std::string_view gender;
    /// For an ordinal: which digits of a number it is for.
    std::string_view match;
  };

  const Term* find_ordinal(std::string_view name, Id noun) const;

  std::vector<std::shared_ptr<const pugi::xml_document>> documents_;
  /// By name and form.
  HashMap<Term> terms_;
  /// Suffixes and words, by name and gender.
  HashMap<Term> suffixes_;
  HashMap<Term> long_ordinals_;
  std::array<DateFormat, 2> dates_;
  bool is_english_;
  bool punctuation_in_quote_ = false;
  bool limits_day_ordinals_ = false;
};

/// The name of one of a series of terms, such as `month-03`.
std::string numbered_term(std::string_view series, std::uint64_t number);

} // namespace quoin::csl
