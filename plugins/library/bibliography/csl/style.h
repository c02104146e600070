#pragma once

#include "csl/item.h"
#include "csl/text.h"

#include <quoin/error.h>
#include <quoin/hash.h>

#include <pugixml.hpp>

#include <array>
#include <memory>
#include <variant>

/// A style in the Citation Style Language 1.0. Members are named after its attributes, and their
/// text lies in the style's XML document.
namespace quoin::csl {

enum class TermForm : std::uint8_t { Long, Short, Verb, VerbShort, Symbol };
enum class Position : std::uint8_t { First, Subsequent, Ibid, IbidWithLocator };

struct FormatChange {
  std::optional<bool> italic;
  std::optional<bool> small_caps;
  std::optional<bool> underlined;
  std::optional<Weight> weight;
  std::optional<Shift> shift;

  Format applied_to(const Format& outer) const {
    return {italic.value_or(outer.italic), small_caps.value_or(outer.small_caps),
            underlined.value_or(outer.underlined), weight.value_or(outer.weight),
            shift.value_or(outer.shift)};
  }
};

/// The attributes that most rendering elements share.
struct Decoration {
  std::string_view prefix;
  std::string_view suffix;
  FormatChange format;
  Display display = Display::Inline;
  std::optional<LetterCase> letter_case;
  bool quotes = false;
  bool strip_periods = false;
};

struct Node;
using Nodes = std::vector<Node>;

struct VariableText {
  Id variable;
  /// The variable that is preferred to it, if the short form is asked for.
  Id short_variable;
};

struct MacroCall {
  std::size_t macro = 0;
};

struct TermText {
  Id term;
  TermForm form = TermForm::Long;
  bool plural = false;
};

struct LiteralText {
  std::string_view value;
};

struct Number {
  enum class Form : std::uint8_t { Numeric, Ordinal, LongOrdinal, Roman };
  Id variable;
  Form form = Form::Numeric;
};

struct TermLabel {
  enum class Plural : std::uint8_t { Contextual, Always, Never };
  Id variable;
  TermForm form = TermForm::Long;
  Plural plural = Plural::Contextual;
};

struct DatePart {
  enum class Unit : std::uint8_t { Year, Month, Day };
  enum class Form : std::uint8_t { Long, Short, Numeric, NumericLeadingZeros, Ordinal };
  Unit unit = Unit::Year;
  std::optional<Form> form;
  std::optional<std::string_view> range_delimiter;
  Decoration decoration;
};

struct DateFormat {
  std::vector<DatePart> parts;
  std::string_view delimiter;
};

struct DateText {
  enum class Form : std::uint8_t { Text, Numeric };
  Id variable;
  /// Names a format of the locale, which `format` then only adjusts.
  std::optional<Form> form;
  DatePart::Unit smallest_unit = DatePart::Unit::Day;
  DateFormat format;
};

/// The options that `name` inherits from the style, and from its citation or bibliography.
struct NameOptions {
  enum class And : std::uint8_t { Text, Symbol };
  enum class Precedes : std::uint8_t { Contextual, AfterInvertedName, Always, Never };
  enum class Form : std::uint8_t { Long, Short, Count };
  enum class Inverted : std::uint8_t { First, All };

  std::optional<And> conjunction;
  std::optional<std::string_view> delimiter;
  std::optional<std::string_view> names_delimiter;
  std::optional<Precedes> delimiter_precedes_et_al;
  std::optional<Precedes> delimiter_precedes_last;
  std::optional<std::size_t> et_al_min;
  std::optional<std::size_t> et_al_use_first;
  std::optional<std::size_t> et_al_subsequent_min;
  std::optional<std::size_t> et_al_subsequent_use_first;
  std::optional<bool> et_al_use_last;
  std::optional<Form> form;
  std::optional<bool> initialize;
  std::optional<std::string_view> initialize_with;
  std::optional<Inverted> inverted;
  std::optional<std::string_view> sort_separator;

  /// These options, with those of `outer` where they have none.
  NameOptions inside(const NameOptions& outer) const;
};

/// The children of `names` that say how to write a list of people.
struct NameFormat {
  NameOptions options;
  Decoration list;
  Decoration given;
  Decoration family;
  Id et_al_term{"et-al"};
  Decoration et_al;
  std::optional<TermLabel> label;
  Decoration label_decoration;
  bool label_leads = false;
};

struct Names {
  std::vector<Id> variables;
  std::optional<std::string_view> delimiter;
  /// Null without such children. In a substitute it then has those of the `names` around.
  std::shared_ptr<const NameFormat> format;
  Nodes substitute;
};

struct Group {
  std::string_view delimiter;
  Nodes children;
};

struct Branch {
  enum class Match : std::uint8_t { All, Any, None };
  struct Test {
    enum class Kind : std::uint8_t {
      Disambiguate,
      IsNumeric,
      IsUncertainDate,
      Locator,
      Position,
      Type,
      Variable,
    };
    Kind kind;
    Id value;
  };

  Match match = Match::All;
  std::vector<Test> tests;
  Nodes children;
};

struct Choice {
  std::vector<Branch> branches;
};

struct Node {
  Decoration decoration;
  std::variant<VariableText, MacroCall, TermText, LiteralText, Number, TermLabel, DateText, Names,
               Group, Choice>
      element;
};

struct SortKey {
  /// What is compared: a macro, or an element that writes the key's variable.
  Nodes nodes;
  bool descending = false;
  bool uses_citation_number = false;
  /// Its `names-min` and so on, which override all others.
  NameOptions names;
};

/// What `citation` and `bibliography` share.
struct Layout {
  /// CSL-M's `layout` with a `locale`, for the works in some languages.
  struct ForLanguages {
    std::vector<std::string_view> languages;
    Nodes nodes;
    Decoration decoration;
  };

  Nodes nodes;
  Decoration decoration;
  std::string_view delimiter;
  std::vector<SortKey> sort;
  NameOptions names;
  /// The variables that it writes or tests, and the positions that it tests.
  std::vector<Id> mentions;
  std::vector<ForLanguages> variants;

  /// Null if the work takes the general layout.
  const ForLanguages* variant_for(const Item& item) const;
  bool uses(Id name) const { return std::ranges::find(mentions, name) != mentions.end(); }
};

struct CitationLayout : Layout {
  enum class Collapse : std::uint8_t { CitationNumber, Year, YearSuffix, YearSuffixRanged };
  enum class GivenNameRule : std::uint8_t {
    ByCite,
    AllNames,
    AllNamesWithInitials,
    PrimaryName,
    PrimaryNameWithInitials,
  };

  bool adds_names = false;
  bool adds_given_names = false;
  bool adds_year_suffix = false;
  GivenNameRule given_name_rule = GivenNameRule::ByCite;
  std::optional<Collapse> collapse;
  std::optional<std::string_view> cite_group_delimiter;
  std::optional<std::string_view> year_suffix_delimiter;
  std::optional<std::string_view> after_collapse_delimiter;
  std::size_t near_note_distance = 5;
};

struct BibliographyLayout : Layout {
  enum class SubstituteRule : std::uint8_t { CompleteAll, CompleteEach, PartialEach, PartialFirst };

  bool hanging_indent = false;
  /// `second-field-align`: each entry's first field stands apart as its label.
  bool has_labels = false;
  std::optional<std::string_view> author_substitute;
  SubstituteRule substitute_rule = SubstituteRule::CompleteAll;
};

enum class PageRangeFormat : std::uint8_t { Chicago15, Chicago16, Expanded, Minimal, MinimalTwo };
enum class Demotion : std::uint8_t { DisplayAndSort, SortOnly, Never };

struct Style {
  std::shared_ptr<const pugi::xml_document> document;
  std::string_view title;
  /// Whether its citations are footnotes.
  bool uses_notes = false;
  bool initialize_with_hyphen = true;
  Demotion particle_demotion = Demotion::DisplayAndSort;
  std::optional<PageRangeFormat> page_range_format;
  std::vector<Nodes> macros;
  CitationLayout citation;
  std::optional<BibliographyLayout> bibliography;
};

/// The span of an error has no file, and its number is the offset of the faulty element.
Style read_style(std::shared_ptr<const pugi::xml_document> document);
DateFormat read_date_format(pugi::xml_node date);

} // namespace quoin::csl
