#include "csl/language.h"

namespace quoin::csl {
namespace {

TermForm term_form_named(std::string_view name) {
  return name == "short"        ? TermForm::Short
         : name == "verb"       ? TermForm::Verb
         : name == "verb-short" ? TermForm::VerbShort
         : name == "symbol"     ? TermForm::Symbol
                                : TermForm::Long;
}

} // namespace

std::string numbered_term(std::string_view series, std::uint64_t number) {
  return concat(series, number < 10 ? "-0" : "-", number);
}

void Language::overlay(std::shared_ptr<const pugi::xml_document> document, pugi::xml_node locale) {
  documents_.push_back(std::move(document));
  const pugi::xml_node options = locale.child("style-options");
  punctuation_in_quote_ = options.attribute("punctuation-in-quote").as_bool(punctuation_in_quote_);
  limits_day_ordinals_ =
      options.attribute("limit-day-ordinals-to-day-1").as_bool(limits_day_ordinals_);
  for (const pugi::xml_node date : locale.children("date")) {
    const bool is_numeric = std::string_view(date.attribute("form").value()) == "numeric";
    dates_[is_numeric ? 1 : 0] = read_date_format(date);
  }

  // Ordinal suffixes only make sense as a set, so a locale that has some replaces all.
  HashMap<Term> suffixes;
  for (const pugi::xml_node node : locale.child("terms").children("term")) {
    const std::string_view name = node.attribute("name").value();
    const bool has_plural = !node.child("single").empty();
    const Term term{has_plural ? node.child_value("single") : node.child_value(),
                    has_plural ? node.child_value("multiple") : node.child_value(),
                    node.attribute("gender").value(), node.attribute("match").value()};
    if (name.starts_with("ordinal") || name.starts_with("long-ordinal")) {
      const std::string_view gender = node.attribute("gender-form").value();
      (name.starts_with("long") ? long_ordinals_ : suffixes)[hash_all(name, gender)] = term;
    } else {
      terms_[hash_all(Id(name), term_form_named(node.attribute("form").value()))] = term;
    }
  }
  if (suffixes.size() > 0) {
    suffixes_ = std::move(suffixes);
  }
}

std::string_view Language::term(Id name, TermForm form, bool plural) const {
  if (const Term* found = terms_.find(hash_all(name, form))) {
    return plural ? found->multiple : found->single;
  }
  if (form == TermForm::Long) {
    return {};
  }
  const TermForm longer = form == TermForm::VerbShort ? TermForm::Verb
                          : form == TermForm::Symbol  ? TermForm::Short
                                                      : TermForm::Long;
  return term(name, longer, plural);
}

const Language::Term* Language::find_ordinal(std::string_view name, Id noun) const {
  const HashMap<Term>& terms = name.starts_with("long") ? long_ordinals_ : suffixes_;
  const Term* counted = terms_.find(hash_all(noun, TermForm::Long));
  for (const std::string_view gender : {counted != nullptr ? counted->gender : "",
                                        std::string_view(), std::string_view("masculine")}) {
    if (const Term* found = terms.find(hash_all(name, gender))) {
      return found;
    }
  }
  return nullptr;
}

std::string Language::ordinal(std::uint64_t number, Id noun) const {
  for (const std::uint64_t digits : {number % 100, number % 10}) {
    const Term* suffix = find_ordinal(numbered_term("ordinal", digits), noun);
    if (suffix != nullptr && (suffix->match != "whole-number" || digits == number) &&
        (suffix->match != "last-two-digits" || digits == number % 100)) {
      return concat(number, suffix->single);
    }
  }
  const Term* usual = find_ordinal("ordinal", noun);
  usual = usual != nullptr ? usual : find_ordinal("ordinal-04", noun);
  return concat(number, usual != nullptr ? usual->single : "");
}

std::string Language::long_ordinal(std::uint64_t number, Id noun) const {
  const Term* word = find_ordinal(numbered_term("long-ordinal", number), noun);
  return word != nullptr ? std::string(word->single) : ordinal(number, noun);
}

} // namespace quoin::csl
