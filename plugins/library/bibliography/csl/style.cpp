// Reads a style's XML into nodes. Macros are read when they are first called, which finds those
// that call themselves, and tells what each layout can reach.

#include "csl/style.h"

#include <quoin/limits.h>

#include <map>

namespace quoin::csl {
namespace {

/// The span holds only the offset: see `read_style`.
Error fault(pugi::xml_node place, std::string message) {
  const auto offset = static_cast<std::size_t>(std::max<std::ptrdiff_t>(place.offset_debug(), 0));
  return {Span::of_offset(FileId::None, offset), std::move(message)};
}

std::optional<std::string_view> text_of(pugi::xml_node node, const char* name) {
  const pugi::xml_attribute attribute = node.attribute(name);
  return attribute.empty() ? std::nullopt : std::optional<std::string_view>(attribute.value());
}

Id id_of(pugi::xml_node node, const char* name) { return Id(node.attribute(name).value()); }

/// `values` names the enumerators in order.
template <class T>
std::optional<T> choice_of(pugi::xml_node node, const char* name,
                           std::initializer_list<std::string_view> values) {
  const std::optional<std::string_view> written = text_of(node, name);
  if (!written) {
    return std::nullopt;
  }
  const auto* found = std::ranges::find(values, *written);
  if (found == values.end()) {
    std::string expected;
    for (const std::string_view value : values) {
      expected += concat(expected.empty() ? "" : ", ", '"', value, '"');
    }
    throw fault(node,
                concat("expected one of ", expected, " for `", name, "`, found \"", *written, '"'));
  }
  return static_cast<T>(found - values.begin());
}

std::optional<bool> flag_of(pugi::xml_node node, const char* name) {
  return choice_of<bool>(node, name, {"false", "true"});
}

std::optional<std::size_t> count_of(pugi::xml_node node, const char* name) {
  const pugi::xml_attribute attribute = node.attribute(name);
  return attribute.empty() ? std::nullopt : std::optional<std::size_t>(attribute.as_uint());
}

TermForm term_form_of(pugi::xml_node node) {
  return choice_of<TermForm>(node, "form", {"long", "short", "verb", "verb-short", "symbol"})
      .value_or(TermForm::Long);
}

Decoration read_decoration(pugi::xml_node node) {
  return {
      node.attribute("prefix").value(),
      node.attribute("suffix").value(),
      {choice_of<bool>(node, "font-style", {"normal", "italic", "oblique"}),
       choice_of<bool>(node, "font-variant", {"normal", "small-caps"}),
       choice_of<bool>(node, "text-decoration", {"none", "underline"}),
       choice_of<Weight>(node, "font-weight", {"normal", "bold", "light"}),
       choice_of<Shift>(node, "vertical-align", {"baseline", "sup", "sub"})},
      choice_of<Display>(node, "display", {"", "block", "left-margin", "right-inline", "indent"})
          .value_or(Display::Inline),
      choice_of<LetterCase>(node, "text-case",
                            {"", "lowercase", "uppercase", "capitalize-first", "capitalize-all",
                             "sentence", "title"}),
      flag_of(node, "quotes").value_or(false),
      flag_of(node, "strip-periods").value_or(false)};
}

NameOptions read_name_options(pugi::xml_node node) {
  const bool is_name = std::string_view(node.name()) == "name";
  const auto precedes = [&](const char* name) {
    return choice_of<NameOptions::Precedes>(
        node, name, {"contextual", "after-inverted-name", "always", "never"});
  };
  return {choice_of<NameOptions::And>(node, "and", {"text", "symbol"}),
          text_of(node, is_name ? "delimiter" : "name-delimiter"),
          text_of(node, "names-delimiter"),
          precedes("delimiter-precedes-et-al"),
          precedes("delimiter-precedes-last"),
          count_of(node, "et-al-min"),
          count_of(node, "et-al-use-first"),
          count_of(node, "et-al-subsequent-min"),
          count_of(node, "et-al-subsequent-use-first"),
          flag_of(node, "et-al-use-last"),
          choice_of<NameOptions::Form>(node, is_name ? "form" : "name-form",
                                       {"long", "short", "count"}),
          flag_of(node, "initialize"),
          text_of(node, "initialize-with"),
          choice_of<NameOptions::Inverted>(node, "name-as-sort-order", {"first", "all"}),
          text_of(node, "sort-separator")};
}

TermLabel read_label(pugi::xml_node node) {
  return {id_of(node, "variable"), term_form_of(node),
          choice_of<TermLabel::Plural>(node, "plural", {"contextual", "always", "never"})
              .value_or(TermLabel::Plural::Contextual)};
}

std::shared_ptr<const NameFormat> read_name_format(pugi::xml_node names) {
  const pugi::xml_node name = names.child("name");
  const pugi::xml_node et_al = names.child("et-al");
  const pugi::xml_node label = names.child("label");
  if (name.empty() && et_al.empty() && label.empty()) {
    return nullptr;
  }
  return std::make_shared<NameFormat>(
      NameFormat{read_name_options(name), read_decoration(name),
                 read_decoration(name.find_child_by_attribute("name", "given")),
                 read_decoration(name.find_child_by_attribute("name", "family")),
                 Id(text_of(et_al, "term").value_or("et-al")), read_decoration(et_al),
                 label.empty() ? std::nullopt : std::optional(read_label(label)),
                 read_decoration(label), !label.next_sibling("name").empty()});
}

DateText read_date(pugi::xml_node node) {
  return {id_of(node, "variable"), choice_of<DateText::Form>(node, "form", {"text", "numeric"}),
          choice_of<DatePart::Unit>(node, "date-parts", {"year", "year-month", "year-month-day"})
              .value_or(DatePart::Unit::Day),
          read_date_format(node)};
}

class StyleReader {
public:
  StyleReader(Style& style, pugi::xml_node root) : style_(style), root_(root) {
    for (const pugi::xml_node macro : root.children("macro")) {
      macros_[macro.attribute("name").value()].node = macro;
    }
  }

  void read() {
    style_.title = root_.child("info").child_value("title");
    style_.uses_notes = choice_of<bool>(root_, "class", {"in-text", "note"}).value_or(false);
    style_.initialize_with_hyphen = flag_of(root_, "initialize-with-hyphen").value_or(true);
    style_.particle_demotion = choice_of<Demotion>(root_, "demote-non-dropping-particle",
                                                   {"display-and-sort", "sort-only", "never"})
                                   .value_or(Demotion::DisplayAndSort);
    style_.page_range_format =
        text_of(root_, "page-range-format") == "chicago"
            ? PageRangeFormat::Chicago15
            : choice_of<PageRangeFormat>(
                  root_, "page-range-format",
                  {"chicago-15", "chicago-16", "expanded", "minimal", "minimal-two"});
    if (root_.child("citation").empty()) {
      throw fault(root_, "expected a CSL style with a `citation` element");
    }
    read_citation(root_.child("citation"), style_.citation);
    if (const pugi::xml_node node = root_.child("bibliography"); !node.empty()) {
      read_bibliography(node, style_.bibliography.emplace());
    }
  }

private:
  /// What some nodes come to once their macros are expanded.
  struct Reach {
    std::vector<Id> mentions;
    std::size_t size = 0;

    void mention(Id name) {
      if (std::ranges::find(mentions, name) == mentions.end()) {
        mentions.push_back(name);
      }
    }
  };

  struct Macro {
    pugi::xml_node node;
    bool is_being_read = false;
    std::optional<std::size_t> index;
    Reach reach;
  };

  static constexpr std::size_t most_nodes = 1'000'000;

  void read_layout(pugi::xml_node node, Layout& layout) {
    Reach reach;
    std::vector<Layout::ForLanguages> variants;
    pugi::xml_node body;
    for (const pugi::xml_node candidate : node.children("layout")) {
      if (const auto languages = text_of(candidate, "locale")) {
        variants.push_back(
            {split(*languages, " "), read_nodes(candidate, reach), read_decoration(candidate)});
      } else if (body.empty()) {
        body = candidate;
      } else {
        throw fault(candidate, "only one `layout` may be without a `locale`");
      }
    }
    if (body.empty()) {
      throw fault(node,
                  concat("expected a `layout` element for all languages in `", node.name(), '`'));
    }
    layout = {read_nodes(body, reach),
              read_decoration(body),
              body.attribute("delimiter").value(),
              {},
              read_name_options(node).inside(read_name_options(root_)),
              reach.mentions,
              std::move(variants)};
    for (const pugi::xml_node key : node.child("sort").children("key")) {
      layout.sort.push_back(read_key(key));
    }
  }

  void read_citation(pugi::xml_node node, CitationLayout& citation) {
    read_layout(node, citation);
    citation.adds_names = flag_of(node, "disambiguate-add-names").value_or(false);
    citation.adds_given_names = flag_of(node, "disambiguate-add-givenname").value_or(false);
    citation.adds_year_suffix = flag_of(node, "disambiguate-add-year-suffix").value_or(false);
    citation.given_name_rule =
        choice_of<CitationLayout::GivenNameRule>(node, "givenname-disambiguation-rule",
                                                 {"by-cite", "all-names", "all-names-with-initials",
                                                  "primary-name", "primary-name-with-initials"})
            .value_or(CitationLayout::GivenNameRule::ByCite);
    citation.collapse = choice_of<CitationLayout::Collapse>(
        node, "collapse", {"citation-number", "year", "year-suffix", "year-suffix-ranged"});
    citation.cite_group_delimiter = text_of(node, "cite-group-delimiter");
    citation.year_suffix_delimiter = text_of(node, "year-suffix-delimiter");
    citation.after_collapse_delimiter = text_of(node, "after-collapse-delimiter");
    citation.near_note_distance =
        count_of(node, "near-note-distance").value_or(citation.near_note_distance);
  }

  void read_bibliography(pugi::xml_node node, BibliographyLayout& bibliography) {
    read_layout(node, bibliography);
    bibliography.hanging_indent = flag_of(node, "hanging-indent").value_or(false);
    bibliography.has_labels = text_of(node, "second-field-align").has_value();
    bibliography.author_substitute = text_of(node, "subsequent-author-substitute");
    bibliography.substitute_rule =
        choice_of<BibliographyLayout::SubstituteRule>(
            node, "subsequent-author-substitute-rule",
            {"complete-all", "complete-each", "partial-each", "partial-first"})
            .value_or(BibliographyLayout::SubstituteRule::CompleteAll);
  }

  SortKey read_key(pugi::xml_node node) {
    SortKey key{.descending =
                    choice_of<bool>(node, "sort", {"ascending", "descending"}).value_or(false)};
    key.names.et_al_min = count_of(node, "names-min");
    key.names.et_al_use_first = count_of(node, "names-use-first");
    key.names.et_al_use_last = flag_of(node, "names-use-last");
    Reach reach;
    if (text_of(node, "macro")) {
      key.nodes.push_back({{}, call_macro(node, reach)});
    } else {
      // Whichever kind the variable is of, just one of these writes it.
      const Id variable = id_of(node, "variable");
      key.nodes.push_back({{}, VariableText{variable}});
      key.nodes.push_back({{}, Names{{variable}}});
      key.nodes.push_back({{}, DateText{variable, DateText::Form::Numeric}});
      key.names.et_al_min = std::numeric_limits<std::size_t>::max();
      key.names.form = NameOptions::Form::Long;
      key.names.initialize = false;
      reach.mention(variable);
    }
    key.uses_citation_number =
        std::ranges::find(reach.mentions, Id("citation-number")) != reach.mentions.end();
    return key;
  }

  MacroCall call_macro(pugi::xml_node caller, Reach& reach) {
    const std::string_view name = caller.attribute("macro").value();
    const auto found = macros_.find(name);
    if (found == macros_.end() || found->second.is_being_read) {
      throw fault(caller, concat("the macro `", name,
                                 found == macros_.end() ? "` is not defined" : "` calls itself"));
    }
    Macro& macro = found->second;
    if (!macro.index) {
      macro.is_being_read = true;
      Nodes nodes = read_nodes(macro.node, macro.reach);
      macro.is_being_read = false;
      macro.index = style_.macros.size();
      style_.macros.push_back(std::move(nodes));
    }
    for (const Id mention : macro.reach.mentions) {
      reach.mention(mention);
    }
    reach.size += macro.reach.size;
    return {*macro.index};
  }

  Nodes read_nodes(pugi::xml_node parent, Reach& reach) {
    if (++depth_ > limits::data_depth) {
      throw fault(parent, concat("elements are nested more than ", limits::data_depth, " deep"));
    }
    Nodes nodes;
    for (const pugi::xml_node child : parent.children()) {
      if (child.type() == pugi::node_element) {
        nodes.push_back({read_decoration(child), read_element(child, reach)});
      }
      if (++reach.size > most_nodes) {
        throw fault(child, concat("macros expand to more than ", most_nodes, " elements"));
      }
    }
    --depth_;
    return nodes;
  }

  decltype(Node::element) read_element(pugi::xml_node node, Reach& reach) {
    const std::string_view name = node.name();
    if (text_of(node, "variable")) {
      reach.mention(id_of(node, "variable"));
    }
    if (name == "text") {
      return read_text(node, reach);
    }
    if (name == "group") {
      return Group{node.attribute("delimiter").value(), read_nodes(node, reach)};
    }
    if (name == "choose") {
      return read_choice(node, reach);
    }
    if (name == "names") {
      return read_names(node, reach);
    }
    if (name == "date") {
      return read_date(node);
    }
    if (name == "label") {
      return read_label(node);
    }
    if (name == "number") {
      return Number{
          id_of(node, "variable"),
          choice_of<Number::Form>(node, "form", {"numeric", "ordinal", "long-ordinal", "roman"})
              .value_or(Number::Form::Numeric)};
    }
    throw fault(node, concat("expected a rendering element of CSL, found `", name, '`'));
  }

  decltype(Node::element) read_text(pugi::xml_node node, Reach& reach) {
    if (const std::optional<std::string_view> variable = text_of(node, "variable")) {
      const bool is_short = text_of(node, "form") == "short";
      if (variable->ends_with("title-short")) {
        return VariableText{Id(variable->substr(0, variable->rfind('-'))), Id(*variable)};
      }
      return VariableText{Id(*variable), is_short ? Id(concat(*variable, "-short")) : Id()};
    }
    if (text_of(node, "macro")) {
      return call_macro(node, reach);
    }
    if (text_of(node, "term")) {
      return TermText{id_of(node, "term"), term_form_of(node),
                      flag_of(node, "plural").value_or(false)};
    }
    return LiteralText{node.attribute("value").value()};
  }

  Names read_names(pugi::xml_node node, Reach& reach) {
    Names names{{},
                text_of(node, "delimiter"),
                read_name_format(node),
                read_nodes(node.child("substitute"), reach)};
    for (const std::string_view variable : split(node.attribute("variable").value(), " ")) {
      names.variables.emplace_back(variable);
    }
    return names;
  }

  Choice read_choice(pugi::xml_node node, Reach& reach) {
    constexpr std::array kinds{"disambiguate", "is-numeric", "is-uncertain-date", "locator",
                               "position",     "type",       "variable"};
    Choice choice;
    for (const pugi::xml_node child : node.children()) {
      Branch branch{choice_of<Branch::Match>(child, "match", {"all", "any", "none"})
                        .value_or(Branch::Match::All),
                    {},
                    read_nodes(child, reach)};
      for (std::size_t kind = 0; kind < kinds.size(); ++kind) {
        const char* values = child.attribute(kinds[kind]).value();
        for (const std::string_view value : split(values, " ")) {
          if (!value.empty()) {
            branch.tests.push_back({static_cast<Branch::Test::Kind>(kind), Id(value)});
            reach.mention(kind == 0 ? Id("disambiguate") : Id(value));
          }
        }
      }
      choice.branches.push_back(std::move(branch));
    }
    return choice;
  }

  Style& style_;
  pugi::xml_node root_;
  std::map<std::string_view, Macro> macros_;
  int depth_ = 0;
};

template <class T> std::optional<T> either(std::optional<T> inner, std::optional<T> outer) {
  return inner ? inner : outer;
}

} // namespace

NameOptions NameOptions::inside(const NameOptions& outer) const {
  return {either(conjunction, outer.conjunction),
          either(delimiter, outer.delimiter),
          either(names_delimiter, outer.names_delimiter),
          either(delimiter_precedes_et_al, outer.delimiter_precedes_et_al),
          either(delimiter_precedes_last, outer.delimiter_precedes_last),
          either(et_al_min, outer.et_al_min),
          either(et_al_use_first, outer.et_al_use_first),
          either(et_al_subsequent_min, outer.et_al_subsequent_min),
          either(et_al_subsequent_use_first, outer.et_al_subsequent_use_first),
          either(et_al_use_last, outer.et_al_use_last),
          either(form, outer.form),
          either(initialize, outer.initialize),
          either(initialize_with, outer.initialize_with),
          either(inverted, outer.inverted),
          either(sort_separator, outer.sort_separator)};
}

const Layout::ForLanguages* Layout::variant_for(const Item& item) const {
  const Text* written = variants.empty() ? nullptr : item.texts.find(Id("language"));
  if (written == nullptr) {
    return nullptr;
  }
  const auto without_region = [](std::string_view code) {
    return ascii_lowercase(code.substr(0, code.find_first_of("-_")));
  };
  const std::string language = without_region(written->front().text);
  const auto found = std::ranges::find_if(variants, [&](const ForLanguages& variant) {
    return std::ranges::count(variant.languages, language, without_region) > 0;
  });
  return found != variants.end() ? &*found : nullptr;
}

DateFormat read_date_format(pugi::xml_node date) {
  DateFormat format{{}, date.attribute("delimiter").value()};
  for (const pugi::xml_node part : date.children("date-part")) {
    format.parts.push_back(
        {choice_of<DatePart::Unit>(part, "name", {"year", "month", "day"})
             .value_or(DatePart::Unit::Year),
         choice_of<DatePart::Form>(
             part, "form", {"long", "short", "numeric", "numeric-leading-zeros", "ordinal"}),
         text_of(part, "range-delimiter"), read_decoration(part)});
  }
  return format;
}

Style read_style(std::shared_ptr<const pugi::xml_document> document) {
  Style style{std::move(document)};
  const pugi::xml_node root = style.document->document_element();
  StyleReader(style, root).read();
  // Locales are read later, when their faults could no longer be placed.
  for (const pugi::xml_node locale : root.children("locale")) {
    for (const pugi::xml_node date : locale.children("date")) {
      read_date_format(date);
    }
  }
  return style;
}

} // namespace quoin::csl
