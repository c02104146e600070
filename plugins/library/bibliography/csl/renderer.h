#pragma once

#include "csl/item.h"
#include "csl/language.h"

#include <map>
#include <quoin/ref.h>

namespace quoin::csl {

/// A style in one language.
struct Setup {
  const Style* style = nullptr;
  const Language* language = nullptr;
  /// For the layouts of other languages, by the first `locale` of each.
  const std::map<std::string_view, Language>* other_languages = nullptr;

  const Language& language_for(const Layout::ForLanguages* variant) const {
    return variant != nullptr ? other_languages->at(variant->languages.front()) : *language;
  }

  Hash hash() const { return hash_all(style, language); }
};

/// How much of a given name is added to tell people apart.
enum class Expansion : std::uint8_t { None, Initials, Full };

/// What is added to the cites of a work to tell it from others.
struct Distinction {
  /// How many names of a list are shown at least.
  std::size_t names = 0;
  /// For each name, in the order in which a cite shows them.
  std::vector<Expansion> expansions;
  /// Whether the condition `disambiguate` holds.
  bool is_ambiguous = false;
  /// From 1; 0 for none.
  std::size_t year_suffix = 0;
};

/// A work, and the circumstances in which it is written.
struct Subject {
  const Item* item = nullptr;
  /// The variable `citation-number`.
  std::string number;
  Distinction distinction;
  /// Nothing in a bibliography.
  std::optional<Position> position;
  bool is_near_note = false;
  /// The footnote that first cited it; 0 if there is none.
  std::size_t first_note = 0;
  bool has_locator = false;
  /// Leaves out the first `names` that writes anything.
  bool omits_author = false;
  /// In a bibliography: the `author_names` of the entry before.
  std::span<const std::string> previous_authors;
};

struct Rendering {
  Text runs;
  /// Where the first element that wrote anything ends.
  std::size_t first_field_end = 0;
  /// What the first `names` wrote, or would have, without its affixes.
  Text author;
  std::vector<std::string> author_names;
  /// All people who are named, in order.
  std::vector<const Person*> people;
  /// The length of the longest list of people, of which some may be left out.
  std::size_t longest_list = 0;
};

/// A short label such as "Knu84".
std::string citation_label(const Item& item);
/// A given name as initials, each followed by `mark`. With `keeps_words`, only those that are
/// initials already.
std::string initials(std::string_view given, std::string_view mark, bool keeps_hyphens,
                     bool keeps_words);

/// Writes one work with the elements of a style. Punctuation is left unsettled.
class Renderer {
public:
  Renderer(const Setup& setup, const Layout& layout, const Subject& subject)
      : style_(*setup.style), variant_(layout.variant_for(*subject.item)),
        language_(setup.language_for(variant_)), layout_(layout), subject_(subject),
        item_(*subject.item) {}

  /// The layout, without its affixes.
  Rendering render() &&;
  std::string sort_key(const SortKey& key) &&;

private:
  using Body = Callback<void()>;

  // renderer.cpp
  void write(std::string_view text, Run::Kind kind = Run::Kind::Text);
  void decorated(const Decoration& decoration, Body body, bool formats_affixes = false);
  void quoted(Body body);
  /// Runs `body`, after `delimiter` if both it and something since `start` write anything.
  void delimited(std::size_t start, std::string_view delimiter, Body body);
  void write_nodes(std::span<const Node> nodes, std::string_view delimiter, std::size_t start);
  void write_node(const Node& node);
  void write_group(const Nodes& nodes, std::string_view delimiter, const Decoration& decoration);
  void write_variable(const VariableText& text, const Decoration& decoration);
  void write_number(const Number& number, const Decoration& decoration);
  void write_label(const TermLabel& label, const Decoration& decoration);
  void write_term(const TermText& text, const Decoration& decoration);
  void write_implied_year_suffix(std::string_view joint = "");
  /// Empty if the work has none.
  Text value_of(Id variable) const;
  /// Notes that an element asks for a variable, and tells whether it may write it.
  bool claim(Id variable, bool exists);
  bool is_spent(Id variable) const;
  bool holds(const Branch& branch) const;
  bool holds(const Branch::Test& test) const;
  bool is_english() const;
  const Nodes& outermost() const { return variant_ != nullptr ? variant_->nodes : layout_.nodes; }

  // names.cpp
  void write_names(const Names& names, const Decoration& decoration);
  void write_roles(const Names& names, const NameFormat& format, bool is_author);
  void write_substitute(const Names& names, const NameFormat& format, bool is_author);
  void write_people(const People& people, const NameFormat& format, const NameOptions& options,
                    bool is_author);
  std::size_t shown_count(const People& people, const NameOptions& options) const;
  void write_person(const Person& person, const NameFormat& format, const NameOptions& options,
                    bool is_inverted);
  void replace_repeated_authors(std::span<const std::pair<std::size_t, std::size_t>> ranges);

  // dates.cpp
  void write_date(const DateText& text, const Decoration& decoration);
  void write_days(const Date& date, const DateFormat& format);
  void write_date_part(const DatePart& part, const Decoration& decoration, const Day& day);

  const Style& style_;
  const Layout::ForLanguages* variant_;
  const Language& language_;
  const Layout& layout_;
  const Subject& subject_;
  const Item& item_;
  const SortKey* sort_key_ = nullptr;

  Rendering result_;
  Text& runs_ = result_.runs;
  Format format_;
  int quote_depth_ = 0;
  /// How often variables were asked for, and found. A group that finds none writes nothing.
  std::size_t asked_ = 0;
  std::size_t found_ = 0;
  /// In a substitute: the format of the `names` around it.
  const NameFormat* substituted_ = nullptr;
  /// The variables that a substitute has written, which are not written again.
  std::vector<Id> spent_;
  bool has_author_ = false;
  bool has_year_suffix_ = false;
};

} // namespace quoin::csl
