// Terms as MathML Core. Browsers space and stretch an operator by a dictionary and by its place in
// its row, so it gets attributes only where they would decide otherwise.

#include "mathml/dictionary.h"
#include "mathml/show_rules.h"
#include "mathml/term.h"

namespace quoin::plugins {
namespace {

using Form = Term::Form;
using MathNodes = std::vector<MathNode>;

/// Where an operator stands, together with all that is attached to it.
struct Stand {
  OperatorForm form = OperatorForm::Infix;
  /// A lone script has no gaps.
  bool is_script = false;
  int before = 0;
  int after = 0;
  bool has_limits_in_line = false;
};

MathNode write_term(Term term, Stand stand);

std::string gap_text(int eighteenths) { return concat(eighteenths / 18.0, "em"); }

bool is_postfix(const Term& glyph) {
  return !glyph.has_chosen_class && (glyph.node.text == "!" || glyph.is_prime());
}

bool is_operator(const Term& term) {
  using enum MathClass;
  if (term.form == Form::Scripted || term.form == Form::Marked) {
    return is_operator(term.parts.front());
  }
  const MathClass kind = term.kind;
  return term.form == Form::Glyph &&
         (is_postfix(term) || kind == Binary || kind == Closing || kind == Fence || kind == Large ||
          kind == Opening || kind == Punctuation || kind == Relation || kind == Unary ||
          kind == Vary);
}

std::optional<OperatorForm> wanted_form(const Term& glyph) {
  switch (glyph.kind) {
  case MathClass::Opening:
  case MathClass::Large:
  case MathClass::Unary:
  case MathClass::Vary: return OperatorForm::Prefix;
  case MathClass::Closing: return OperatorForm::Postfix;
  case MathClass::Binary:
  case MathClass::Relation: return OperatorForm::Infix;
  default: return is_postfix(glyph) ? std::optional(OperatorForm::Postfix) : std::nullopt;
  }
}

MathNode write_operator(Term glyph, const Stand& stand) {
  MathNode node{"mo", std::move(glyph.node.text)};
  glyph.node.text = node.text;
  const auto state = [&](const char* name, bool wanted, bool assumed) {
    if (wanted != assumed) {
      node.attributes.emplace_back(name, wanted ? "true" : "false");
    }
  };
  const OperatorForm form = stand.is_script ? stand.form : wanted_form(glyph).value_or(stand.form);
  if (form != stand.form) {
    node.attributes.emplace_back(
        "form", std::array{"infix", "prefix", "postfix"}.at(static_cast<std::size_t>(form)));
  }
  const OperatorDefaults assumed = operator_defaults(node.text, form, form != stand.form);
  const MathClass kind = glyph.kind;
  state("fence",
        kind == MathClass::Opening || kind == MathClass::Closing || kind == MathClass::Fence,
        assumed.is_fence);
  state("separator", kind == MathClass::Punctuation, assumed.is_separator);
  if (!stand.is_script && stand.before != assumed.before) {
    node.attributes.emplace_back("lspace", gap_text(stand.before));
  }
  if (!stand.is_script && stand.after != assumed.after) {
    node.attributes.emplace_back("rspace", gap_text(stand.after));
  }
  const bool is_sideways = stretches_sideways(node.text);
  const std::optional<Rel> size = is_sideways ? glyph.stretch.x : glyph.stretch.y;
  state("stretchy", size.has_value(), assumed.is_stretchy);
  state("symmetric", size && !is_sideways && !assumed.is_symmetric, false);
  if (size && *size != Rel(Ratio(1))) {
    node.attributes.emplace_back("minsize", length_text(*size));
  }
  state("largeop", kind == MathClass::Large && !glyph.is_named_operator && !assumed.is_large,
        false);
  state("movablelimits", assumed.has_movable_limits && !stand.has_limits_in_line,
        assumed.has_movable_limits);
  return node;
}

/// Browsers would slant a lone letter that has an italic form.
MathNode write_identifier(const std::string& text) {
  const char32_t letter = only_char(text).value_or(0);
  std::string slanted;
  LetterStyle{.is_italic = true}.append(slanted, letter);
  const bool is_hebrew = letter >= U'א' && letter <= U'ת';
  MathNode node{"mi", text};
  if (letter != 0 && slanted != text && !is_hebrew) {
    node.attributes.emplace_back("mathvariant", "normal");
  }
  return node;
}

/// For spaced terms of one line.
MathNodes write_line(std::span<Term> terms) {
  const auto count = std::ranges::count_if(terms, &Term::is_visible);
  MathNodes nodes;
  std::ptrdiff_t index = 0;
  for (Term& term : terms) {
    if (term.form == Form::AlignPoint || term.form == Form::Break) {
      continue;
    }
    index += term.is_visible() ? 1 : 0;
    const OperatorForm form = count > 1 && index == 1       ? OperatorForm::Prefix
                              : count > 1 && index == count ? OperatorForm::Postfix
                                                            : OperatorForm::Infix;
    const Stand stand{form, false, term.before, term.after};
    const bool has_own_gaps = is_operator(term);
    const auto add_gap = [&](int gap) {
      if (gap > 0 && !has_own_gaps) {
        nodes.push_back({.tag = "mspace", .attributes = {{"width", gap_text(gap)}}});
      }
    };
    add_gap(stand.before);
    nodes.push_back(write_term(std::move(term), stand));
    add_gap(stand.after);
  }
  return nodes;
}

MathNode as_one(MathNodes nodes) {
  return nodes.size() == 1 && !nodes[0].tag.empty() ? std::move(nodes[0])
                                                    : MathNode{"mrow", {}, std::move(nodes)};
}

std::vector<std::span<Term>> split_at(std::span<Term> terms, Form mark) {
  std::vector<std::span<Term>> pieces;
  for (auto start = terms.begin();; ++start) {
    const auto end = std::ranges::find(start, terms.end(), mark, &Term::form);
    pieces.emplace_back(std::exchange(start, end), end);
    if (end == terms.end()) {
      return pieces;
    }
  }
}

MathNode write_cell(std::span<Term> terms) { return {"mtd", {}, write_line(terms)}; }

MathNode write_lines(std::span<const std::span<Term>> lines) {
  MathNode table{"mtable"};
  std::size_t columns = 1;
  for (const std::span<Term> line : lines) {
    MathNode& row = table.children.emplace_back(MathNode{"mtr"});
    std::ranges::transform(split_at(line, Form::AlignPoint), std::back_inserter(row.children),
                           write_cell);
    columns = std::max(columns, row.children.size());
  }
  for (MathNode& row : table.children) {
    row.children.resize(columns, {"mtd"});
  }
  set_attribute(table, "class", columns > 1 ? "multiline-equation aligned" : "multiline-equation");
  return table;
}

/// The parts of a column between its alignment points lie close, and face each other in pairs.
std::string subcolumn_classes(std::size_t index, std::size_t count) {
  return concat(index % 2 == 0 ? "right-align " : "left-align ", index == 0 ? "right-flush"
                                                                 : index + 1 == count ? "left-flush"
                                                                                      : "flushed");
}

MathNode write_table(Term table) {
  std::vector<std::size_t> widths;
  for (Term& row : table.parts) {
    widths.resize(std::max(widths.size(), row.parts.size()), 1);
    for (std::size_t column = 0; column < row.parts.size(); ++column) {
      Terms& terms = row.parts[column].parts;
      std::erase_if(terms, [](const Term& term) { return term.form == Form::Break; });
      space_terms(terms);
      widths[column] = std::max(widths[column], split_at(terms, Form::AlignPoint).size());
    }
  }
  MathNode node = std::move(table.node);
  if (widths.size() == 1 && widths[0] > 1 && node.attribute("class") != "cases") {
    set_attribute(node, "class", "aligned");
  }
  for (Term& row : table.parts) {
    MathNodes& cells = node.children.emplace_back(MathNode{"mtr"}).children;
    for (std::size_t column = 0; column < row.parts.size(); ++column) {
      std::vector<std::span<Term>> pieces = split_at(row.parts[column].parts, Form::AlignPoint);
      pieces.resize(widths[column]);
      for (std::size_t index = 0; index < pieces.size(); ++index) {
        cells.push_back(write_cell(pieces[index]));
        if (widths.size() > 1 && pieces.size() > 1) {
          set_attribute(cells.back(), "class", subcolumn_classes(index, pieces.size()));
        }
      }
      for (auto& [name, value] : row.parts[column].node.attributes) {
        set_attribute(cells[cells.size() - pieces.size()], name, std::move(value));
      }
    }
  }
  return node;
}

MathNode write_fenced(Term fenced) {
  space_terms(fenced.parts);
  const std::span<Term> all = fenced.parts;
  const auto write_delimiter = [](Term& term, OperatorForm form) {
    const Stand stand{form, false, term.before, term.after};
    return write_term(std::move(term), stand);
  };
  MathNode row{"mrow"};
  if (fenced.opens) {
    row.children.push_back(write_delimiter(all.front(), OperatorForm::Prefix));
  }
  row.children.push_back(as_one(
      write_line({all.begin() + (fenced.opens ? 1 : 0), all.end() - (fenced.closes ? 1 : 0)})));
  if (fenced.closes) {
    row.children.push_back(write_delimiter(all.back(), OperatorForm::Postfix));
  }
  return row;
}

MathNode write_script(Term script) {
  const Stand stand = script.form == Form::Glyph ? Stand{OperatorForm::Postfix, true} : Stand();
  return script.form == Form::Absent ? MathNode{"mrow"} : write_term(std::move(script), stand);
}

/// `tags` are for both scripts, the lower alone and the upper alone.
MathNode with_scripts(MathNode base, Term& lower, Term& upper,
                      const std::array<std::string_view, 3>& tags) {
  const bool has_lower = lower.form != Form::Absent;
  const bool has_upper = upper.form != Form::Absent;
  if (!has_lower && !has_upper) {
    return base;
  }
  MathNode node{tags[!has_lower ? 2 : !has_upper ? 1 : 0], {}, {std::move(base)}};
  for (Term* script : {&lower, &upper}) {
    if (script->form != Form::Absent) {
      node.children.push_back(write_script(std::move(*script)));
    }
  }
  return node;
}

/// Without limits, what is above and below the base goes to its right, where there is room.
void move_aside(std::span<Term> layer) {
  Term& top = layer[Term::Top];
  Term& right = layer[Term::TopRight];
  if (right.is_prime() && top.form != Form::Absent) {
    Terms both = top.form == Form::Row ? std::move(top.parts) : Terms{std::move(top)};
    both.insert(both.begin(), std::move(right));
    right = {Form::Row, {}, std::move(both)};
    top = {};
  } else if (right.form == Form::Absent) {
    std::swap(right, top);
  }
  if (layer[Term::BottomRight].form == Form::Absent) {
    std::swap(layer[Term::BottomRight], layer[Term::Bottom]);
  }
}

MathNode write_scripted(Term scripted, Stand stand) {
  std::vector<std::span<Term>> layers;
  for (std::size_t start = 1; start < scripted.parts.size(); start += Term::Corners) {
    const std::span<Term> layer = layers.emplace_back(&scripted.parts[start], Term::Corners);
    if (!scripted.takes_limits()) {
      move_aside(layer);
    }
    stand.has_limits_in_line |= !scripted.is_display && (layer[Term::Top].form != Form::Absent ||
                                                         layer[Term::Bottom].form != Form::Absent);
  }
  MathNode node = write_term(std::move(scripted.parts.front()), stand);
  for (const std::span<Term> layer : layers) {
    const auto corner = [&](Term::Corner which) { return write_script(std::move(layer[which])); };
    if (layer[Term::TopLeft].form == Form::Absent && layer[Term::BottomLeft].form == Form::Absent) {
      node = with_scripts(std::move(node), layer[Term::BottomRight], layer[Term::TopRight],
                          {"msubsup", "msub", "msup"});
    } else {
      node = {"mmultiscripts",
              {},
              {std::move(node),
               corner(Term::BottomRight),
               corner(Term::TopRight),
               {"mprescripts"},
               corner(Term::BottomLeft),
               corner(Term::TopLeft)}};
    }
    node = with_scripts(std::move(node), layer[Term::Bottom], layer[Term::Top],
                        {"munderover", "munder", "mover"});
  }
  return node;
}

MathNode write_compound(Term term, Stand stand) {
  MathNode node = std::move(term.node);
  if (term.form == Form::Enclosure) {
    node.children = write_terms(std::move(term.parts));
    return node;
  }
  for (Term& part : term.parts) {
    node.children.push_back(term.form == Form::Schema ? write_term(std::move(part), {})
                            : node.children.empty()   ? write_term(std::move(part), stand)
                                                      : write_script(std::move(part)));
  }
  return node;
}

MathNode write_unruled(Term term, Stand stand) {
  if (term.form == Form::Scripted || term.form == Form::Marked) {
    term.parts.front().kind = term.kind;
  }
  auto attributes = std::exchange(term.node.attributes, {});
  MathNode node;
  switch (term.form) {
  case Form::Glyph:
    node = is_operator(term) ? write_operator(std::move(term), stand)
                             : write_identifier(term.node.text);
    break;
  case Form::Row: node = as_one(write_terms(std::move(term.parts))); break;
  case Form::Fenced: node = write_fenced(std::move(term)); break;
  case Form::Scripted: node = write_scripted(std::move(term), stand); break;
  case Form::Table:
    term.node.attributes = std::move(attributes);
    return write_table(std::move(term));
  case Form::Schema:
  case Form::Marked:
  case Form::Enclosure: node = write_compound(std::move(term), stand); break;
  default: node = std::move(term.node);
  }
  for (auto& [name, value] : attributes) {
    set_attribute(node, name, std::move(value));
  }
  return node;
}

MathNode write_term(Term term, Stand stand) {
  const std::optional<StyleChain> styles = std::exchange(term.ruled_by, std::nullopt);
  MathNode node = write_unruled(std::move(term), stand);
  if (styles) {
    leave_to_rules(node, *styles);
  }
  return node;
}

} // namespace

void set_attribute(MathNode& node, std::string_view name, std::string value) {
  std::erase_if(node.attributes, [&](const auto& attribute) { return attribute.first == name; });
  node.attributes.emplace_back(name, std::move(value));
}

MathNodes write_terms(Terms terms) {
  space_terms(terms);
  std::vector<std::span<Term>> lines = split_at(terms, Form::Break);
  if (lines.size() > 1 && lines.back().empty()) {
    lines.pop_back();
  }
  return lines.size() > 1 ? MathNodes{write_lines(lines)} : write_line(lines.front());
}

} // namespace quoin::plugins
