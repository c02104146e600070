// The rendering elements but names and dates. Each appends runs, and whatever turns out to be
// around nothing, such as an affix or a group without variables, is taken off the end again.

#include "csl/renderer.h"

#include "csl/numbers.h"

#include <quoin/unicode.h>

namespace quoin::csl {
namespace {

namespace variables {
constexpr Id citation_label("citation-label");
constexpr Id citation_number("citation-number");
constexpr Id first_note("first-reference-note-number");
constexpr Id locator("locator");
constexpr Id page("page");
constexpr Id page_first("page-first");
constexpr Id page_total("number-of-pages");
constexpr Id volume_total("number-of-volumes");
constexpr Id year_suffix("year-suffix");
} // namespace variables

bool holds_numbers(Id variable) {
  constexpr std::array names{Id("chapter-number"), Id("collection-number"), Id("edition"),
                             Id("issue"),          Id("part-number"),       Id("volume")};
  return std::ranges::find(names, variable) != names.end();
}

/// What makes the value of a variable an address on the web; nothing if it is none.
std::optional<std::string_view> address_base(Id variable) {
  switch (variable.number()) {
  case Id("URL").number(): return "";
  case Id("DOI").number(): return "https://doi.org/";
  case Id("PMID").number(): return "https://www.ncbi.nlm.nih.gov/pubmed/";
  case Id("PMCID").number(): return "https://www.ncbi.nlm.nih.gov/pmc/articles/";
  default: return std::nullopt;
  }
}

std::string first_letters(std::string_view text, std::size_t count) {
  std::string letters;
  for (std::size_t offset = 0; offset < text.size() && count > 0;) {
    if (const char32_t point = decode_next(text, offset); !is_whitespace(point)) {
      append_utf8(letters, point);
      --count;
    }
  }
  return letters;
}

} // namespace

std::string citation_label(const Item& item) {
  const People* people = item.people.find(Id("author"));
  people = people != nullptr ? people : item.people.find(Id("editor"));
  std::string label;
  if (people == nullptr) {
    const Text* title = item.texts.find(Id("title"));
    label = title != nullptr ? first_letters(plain_text(*title), 3) : "";
  } else if (const bool is_long = people->names.size() > 3 || people->is_incomplete;
             is_long || people->names.size() == 1) {
    label = first_letters(people->names.front().family, 3) + (is_long ? "+" : "");
  } else {
    for (const Person& person : people->names) {
      label += first_letters(person.family, 1);
    }
  }
  if (const Date* date = item.dates.find(Id("issued")); date != nullptr && date->start) {
    const int year = std::abs(date->start->year) % 100;
    label += concat(year / 10, year % 10);
  }
  return label;
}

Rendering Renderer::render() && {
  format_ = layout_.decoration.format.applied_to({});
  write_nodes(outermost(), "", 0);
  return std::move(result_);
}

std::string Renderer::sort_key(const SortKey& key) && {
  sort_key_ = &key;
  write_nodes(key.nodes, "", 0);
  return plain_text(runs_);
}

void Renderer::write(std::string_view text, Run::Kind kind) {
  if (!text.empty()) {
    runs_.push_back({kind, std::string(text), format_});
  }
}

void Renderer::decorated(const Decoration& decoration, Body body, bool formats_affixes) {
  const std::size_t start = runs_.size();
  const Format outer = format_;
  const Format inner = decoration.format.applied_to(outer);
  if (decoration.display != Display::Inline) {
    runs_.push_back({.kind = Run::Kind::Open, .display = decoration.display});
  }
  format_ = formats_affixes ? inner : outer;
  write(decoration.prefix, Run::Kind::Prefix);

  const std::size_t body_start = runs_.size();
  format_ = inner;
  decoration.quotes&& sort_key_ == nullptr ? quoted(body) : body();
  const std::span<Run> written = std::span(runs_).subspan(body_start);
  if (written.empty()) {
    runs_.resize(start);
    format_ = outer;
    return;
  }
  if (decoration.letter_case && (decoration.letter_case != LetterCase::Title || is_english())) {
    change_case(written, *decoration.letter_case);
  }
  for (Run& run : decoration.strip_periods ? written : std::span<Run>()) {
    std::erase(run.text, '.');
  }

  format_ = formats_affixes ? inner : outer;
  write(decoration.suffix, Run::Kind::Joint);
  format_ = outer;
  if (decoration.display != Display::Inline) {
    runs_.push_back({.kind = Run::Kind::Close});
  }
}

void Renderer::quoted(Body body) {
  const bool is_inner = quote_depth_ % 2 == 1;
  const std::size_t start = runs_.size();
  write(language_.term(Id(is_inner ? "open-inner-quote" : "open-quote")), Run::Kind::Kept);
  const std::size_t body_start = runs_.size();
  ++quote_depth_;
  body();
  --quote_depth_;
  if (runs_.size() == body_start) {
    runs_.resize(start);
  } else {
    // As in Typst, no punctuation moves into a quotation that holds a formula.
    const std::span<const Run> inside = std::span(runs_).subspan(body_start);
    const bool has_formula = std::ranges::find(inside, Run::Kind::Math, &Run::kind) != inside.end();
    write(language_.term(Id(is_inner ? "close-inner-quote" : "close-quote")),
          has_formula ? Run::Kind::Kept : Run::Kind::ClosingQuote);
  }
}

void Renderer::delimited(std::size_t start, std::string_view delimiter, Body body) {
  const std::size_t before = runs_.size();
  write(before > start ? delimiter : "", Run::Kind::Joint);
  const std::size_t body_start = runs_.size();
  body();
  if (runs_.size() == body_start) {
    runs_.resize(before);
  }
}

void Renderer::write_nodes(std::span<const Node> nodes, std::string_view delimiter,
                           std::size_t start) {
  for (const Node& node : nodes) {
    if (const Choice* choice = std::get_if<Choice>(&node.element)) {
      const auto branch =
          std::ranges::find_if(choice->branches, [&](const Branch& one) { return holds(one); });
      if (branch != choice->branches.end()) {
        write_nodes(branch->children, delimiter, start);
      }
    } else {
      delimited(start, delimiter, [&] { write_node(node); });
    }
    if (nodes.data() == outermost().data() && result_.first_field_end == 0) {
      result_.first_field_end = runs_.size();
    }
  }
}

void Renderer::write_node(const Node& node) {
  const Decoration& decoration = node.decoration;
  if (const auto* call = std::get_if<MacroCall>(&node.element)) {
    write_group(style_.macros[call->macro], "", decoration);
  } else if (const auto* group = std::get_if<Group>(&node.element)) {
    write_group(group->children, group->delimiter, decoration);
  } else if (const auto* variable = std::get_if<VariableText>(&node.element)) {
    write_variable(*variable, decoration);
  } else if (const auto* term = std::get_if<TermText>(&node.element)) {
    write_term(*term, decoration);
  } else if (const auto* literal = std::get_if<LiteralText>(&node.element)) {
    decorated(decoration, [&] { write(literal->value); }, true);
  } else if (const auto* number = std::get_if<Number>(&node.element)) {
    write_number(*number, decoration);
  } else if (const auto* label = std::get_if<TermLabel>(&node.element)) {
    write_label(*label, decoration);
  } else if (const auto* date = std::get_if<DateText>(&node.element)) {
    write_date(*date, decoration);
  } else if (const auto* names = std::get_if<Names>(&node.element)) {
    write_names(*names, decoration);
  }
}

void Renderer::write_group(const Nodes& nodes, std::string_view delimiter,
                           const Decoration& decoration) {
  const std::size_t start = runs_.size();
  const std::size_t asked = asked_;
  const std::size_t found = found_;
  decorated(decoration, [&] { write_nodes(nodes, delimiter, runs_.size()); });
  if (asked_ > asked && found_ == found) {
    runs_.resize(start);
  }
  found_ = runs_.size() > start ? found + 1 : found;
}

Text Renderer::value_of(Id variable) const {
  const auto pages = [&] { return plain_text(*item_.texts.find(variables::page)); };
  switch (variable.number()) {
  case variables::citation_number.number(): return plain_run(subject_.number);
  case variables::citation_label.number(): return plain_run(citation_label(item_));
  case variables::year_suffix.number():
    return plain_run(year_suffix_letters(subject_.distinction.year_suffix));
  case variables::first_note.number():
    return plain_run(subject_.first_note > 0 ? concat(subject_.first_note) : "");
  case variables::locator.number():
    return subject_.has_locator ? Text{{Run::Kind::Supplement}} : Text();
  case variables::page_first.number():
    return plain_run(item_.has(variables::page) ? std::string(first_page(pages())) : "");
  case variables::page.number():
    return plain_run(
        item_.has(variables::page) ? write_pages(pages(), style_.page_range_format, language_) : "",
        Run::Kind::Kept);
  default: break;
  }
  const Text* text = item_.texts.find(variable);
  if (text != nullptr && text->size() == 1 && holds_numbers(variable)) {
    return plain_run(write_numbers(text->front().text, Number::Form::Numeric, {}, language_));
  }
  return text != nullptr ? *text : Text();
}

bool Renderer::is_spent(Id variable) const {
  return std::ranges::find(spent_, variable) != spent_.end();
}

bool Renderer::claim(Id variable, bool exists) {
  exists = exists && !is_spent(variable);
  asked_ += variable != variables::year_suffix ? 1 : 0;
  found_ += exists ? 1 : 0;
  if (exists && substituted_ != nullptr) {
    spent_.push_back(variable);
  }
  return exists;
}

void Renderer::write_variable(const VariableText& text, const Decoration& decoration) {
  Text value = value_of(item_.has(text.short_variable) ? text.short_variable : text.variable);
  if (!claim(text.variable, !value.empty())) {
    return;
  }
  if (const std::optional<std::string_view> base = address_base(text.variable)) {
    const std::string written = plain_text(value);
    value = {{.kind = Run::Kind::Kept, .text = written, .address = concat(*base, written)}};
  }
  const auto body = [&] {
    for (Run& run : value) {
      run.format = run.format.inside(format_);
      runs_.push_back(std::move(run));
    }
    if (text.variable == variables::citation_label) {
      write_implied_year_suffix();
    }
  };
  decorated(decoration, body, true);
}

void Renderer::write_term(const TermText& text, const Decoration& decoration) {
  const auto body = [&] {
    write(language_.term(text.term, text.form, text.plural));
    if (text.term == Id("no date")) {
      write_implied_year_suffix("-");
    }
  };
  decorated(decoration, body, true);
}

void Renderer::write_implied_year_suffix(std::string_view joint) {
  const bool is_explicit =
      style_.citation.uses(variables::year_suffix) ||
      (style_.bibliography && style_.bibliography->uses(variables::year_suffix));
  const std::size_t suffix = subject_.distinction.year_suffix;
  if (suffix > 0 && !is_explicit && !std::exchange(has_year_suffix_, true)) {
    write(concat(joint, year_suffix_letters(suffix)), Run::Kind::Kept);
  }
}

void Renderer::write_number(const Number& number, const Decoration& decoration) {
  const std::string text = plain_text(value_of(number.variable));
  if (!is_numeric(text) || number.variable == variables::page || sort_key_ != nullptr) {
    write_variable({number.variable}, decoration);
  } else if (claim(number.variable, true)) {
    decorated(decoration,
              [&] { write(write_numbers(text, number.form, number.variable, language_)); });
  }
}

void Renderer::write_label(const TermLabel& label, const Decoration& decoration) {
  // A supplement has no text here, and so no label: documents write their own.
  const std::string text = plain_text(value_of(label.variable));
  if (text.empty() || is_spent(label.variable)) {
    return;
  }
  const bool is_total =
      label.variable == variables::page_total || label.variable == variables::volume_total;
  const bool is_plural = label.plural == TermLabel::Plural::Contextual
                             ? (is_total ? text != "1" : is_several_numbers(text))
                             : label.plural == TermLabel::Plural::Always;
  std::string_view term = language_.term(label.variable, label.form, is_plural);
  for (const auto& [variable, noun] : {std::pair{variables::page_total, "page"},
                                       {variables::volume_total, "volume"},
                                       {Id("chapter-number"), "chapter"},
                                       {Id("number"), "issue"}}) {
    if (term.empty() && label.variable == variable) {
      term = language_.term(Id(noun), label.form, is_plural);
    }
  }
  decorated(decoration, [&] { write(term); });
}

bool Renderer::holds(const Branch& branch) const {
  const auto passes = [&](const Branch::Test& test) { return holds(test); };
  return branch.match == Branch::Match::All
             ? std::ranges::all_of(branch.tests, passes)
             : std::ranges::any_of(branch.tests, passes) == (branch.match == Branch::Match::Any);
}

bool Renderer::holds(const Branch::Test& test) const {
  using Kind = Branch::Test::Kind;
  const std::optional<Position> position = subject_.position;
  switch (test.kind) {
  case Kind::Type: return std::ranges::find(item_.types, test.value) != item_.types.end();
  case Kind::Variable: return item_.has(test.value) || !value_of(test.value).empty();
  case Kind::IsNumeric: return is_numeric(plain_text(value_of(test.value)));
  case Kind::IsUncertainDate: {
    const Date* date = item_.dates.find(test.value);
    return date != nullptr && date->is_approximate;
  }
  case Kind::Disambiguate: return subject_.distinction.is_ambiguous;
  case Kind::Locator: return false;
  case Kind::Position: break;
  }
  switch (test.value.number()) {
  case Id("first").number(): return position == Position::First;
  case Id("subsequent").number(): return position >= Position::Subsequent;
  case Id("ibid").number(): return position >= Position::Ibid;
  case Id("ibid-with-locator").number(): return position == Position::IbidWithLocator;
  default: return test.value == Id("near-note") && subject_.is_near_note;
  }
}

bool Renderer::is_english() const {
  const Text* language = item_.texts.find(Id("language"));
  return language != nullptr ? language->front().text.starts_with("en") : language_.is_english();
}

} // namespace quoin::csl
