// The gaps between the terms of a row, by their classes, as on pages.

#include "mathml/term.h"

namespace quoin::plugins {
namespace {

using Form = Term::Form;

constexpr int thin = 3;
constexpr int medium = 4;
constexpr int thick = 5;

MathClass class_at_edge(const Term& term, bool is_left) {
  const bool is_delimited =
      term.form == Form::Fenced && !term.has_chosen_class && (is_left ? term.opens : term.closes);
  return !is_delimited ? term.kind : is_left ? MathClass::Opening : MathClass::Closing;
}

/// Gives whether a blank between the two stays.
bool space_pair(Term& left, Term& right) {
  using enum MathClass;
  const MathClass first = class_at_edge(left, false);
  const MathClass second = class_at_edge(right, true);
  if (second == Punctuation) {
    return false;
  }
  if (first == Punctuation && !left.is_script) {
    left.after = thin;
    return false;
  }
  if (first == Opening || second == Closing || (first == Relation && second == Relation)) {
    return false;
  }
  for (const auto& [kind, gap] : {std::pair{Relation, thick}, {Binary, medium}}) {
    if (first == kind && !left.is_script) {
      left.after = gap;
      return false;
    }
    if (second == kind && !right.is_script) {
      right.before = gap;
      return false;
    }
  }
  if (first == Large) {
    left.after = second == Opening || second == Fence ? 0 : thin;
    return false;
  }
  if (second == Large) {
    right.before = thin;
    return false;
  }
  return left.keeps_blanks || right.keeps_blanks;
}

bool is_operand(const Term& term) {
  using enum MathClass;
  const MathClass kind = class_at_edge(term, false);
  return kind == Normal || kind == Alphabetic || kind == Closing || kind == Fence;
}

void add_space(Terms& row, Term space) {
  if (space.weak_width && (row.empty() || row.back().form == Form::Break)) {
    return;
  }
  if (!space.weak_width || !row.back().weak_width) {
    row.push_back(std::move(space));
  } else if (*space.weak_width > *row.back().weak_width) {
    row.back() = std::move(space);
  }
}

} // namespace

void space_terms(Terms& terms) {
  Terms row;
  std::optional<std::size_t> last;
  bool follows_blank = false;
  for (Term& term : terms) {
    if (term.form == Form::Blank) {
      follows_blank = true;
      continue;
    }
    if (term.form == Form::Space) {
      last.reset();
      add_space(row, std::move(term));
      continue;
    }
    if (term.is_visible()) {
      if (term.kind == MathClass::Vary && last && is_operand(row[*last])) {
        term.kind = MathClass::Binary;
      }
      if (last && space_pair(row[*last], term) && follows_blank) {
        row.insert(row.begin() + static_cast<std::ptrdiff_t>(*last) + 1, space_term(medium_space));
      }
      // At the start of a line, an operator after an alignment point goes on from the line above.
      if (!last && !row.empty() && row.back().form == Form::AlignPoint && !term.is_script) {
        term.before = term.kind == MathClass::Relation ? thick
                      : term.kind == MathClass::Binary ? medium
                                                       : 0;
      }
      last = row.size();
      follows_blank = false;
    } else if (term.form == Form::Break) {
      last.reset();
    }
    row.push_back(std::move(term));
  }
  if (!row.empty() && row.back().weak_width) {
    row.pop_back();
  }
  terms = std::move(row);
}

std::string length_text(Rel length) {
  std::string text;
  int count = 0;
  for (const auto& [amount, unit] : {std::pair{100 * length.ratio.raw(), "%"},
                                     {length.fixed.em.raw(), "em"},
                                     {length.fixed.abs.to_pt(), "pt"}}) {
    if (amount != 0 && std::isfinite(amount)) {
      text += concat(count++ > 0 ? " + " : "", std::round(amount * 1e4) / 1e4, unit);
    }
  }
  return count == 0 ? "0" : count == 1 ? text : concat("calc(", text, ')');
}

Term space_term(Rel width) {
  return {Form::Space, {.tag = "mspace", .attributes = {{"width", length_text(width)}}}};
}

} // namespace quoin::plugins
