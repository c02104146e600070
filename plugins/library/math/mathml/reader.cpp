// Realizes an equation and reads what remains as terms, which writer.cpp turns into MathML Core.

#include "mathml/reader.h"

#include "mathml/dictionary.h"
#include "mathml/show_rules.h"
#include "mathml/term.h"

#include <quoin/limits.h>

namespace quoin::plugins {
namespace {

using Form = Term::Form;

/// The styles that decide how large a formula is set.
struct Scale {
  std::int64_t level = 0;
  bool is_display = false;
  bool is_cramped = false;

  static Scale of(const StyleChain& styles) {
    const std::int64_t level = styles.get(text::script_level);
    return {level, level == 0 && styles.get(math_fields::is_display),
            styles.get(math_fields::is_cramped)};
  }
  Scale cramped() const { return {level, is_display, true}; }
  Scale for_script() const { return {std::min<std::int64_t>(level + 1, 2), false, is_cramped}; }
  Scale for_fraction() const { return is_display ? Scale{0, false, is_cramped} : for_script(); }
};

Term as_one(Terms terms) {
  const bool is_single = terms.size() == 1 && terms[0].is_visible();
  return is_single ? std::move(terms[0]) : Term{Form::Row, {}, std::move(terms)};
}

bool is_delimiter(const Term& term) {
  return term.is_visible() && (term.kind == MathClass::Opening || term.kind == MathClass::Closing ||
                               term.kind == MathClass::Fence);
}

Term::Limits limits_for(MathClass kind) {
  return kind == MathClass::Relation ? Term::Limits::Always
         : kind == MathClass::Large  ? Term::Limits::InDisplay
                                     : Term::Limits::Never;
}

void give_class(Term& term, MathClass kind) {
  term.kind = kind;
  term.has_chosen_class = true;
  term.limits = limits_for(kind);
  if (term.form == Form::Glyph) {
    term.keeps_blanks = kind == MathClass::Fence;
  }
}

Term glyph_term(std::string text) {
  std::size_t end = 0;
  const char32_t first = decode_next(text, end);
  const bool is_integral = (first >= U'∫' && first <= U'∳') || (first >= U'⨋' && first <= U'⨜');
  Term glyph{Form::Glyph, {.text = std::move(text)}};
  glyph.kind = math_class(first).value_or(MathClass::Normal);
  glyph.keeps_blanks = glyph.kind == MathClass::Fence;
  glyph.limits = is_integral ? Term::Limits::Never : limits_for(glyph.kind);
  return glyph;
}

/// An accent or a brace, which grows with its base where browsers can stretch it.
Term mark_term(char32_t character) {
  Term mark = glyph_term(to_utf8(character));
  give_class(mark, MathClass::Unary);
  if (stretches_sideways(mark.node.text)) {
    mark.stretch.x = Rel(Ratio(1));
  }
  return mark;
}

Term marked_term(Term base, Term mark, bool is_over, bool is_accent) {
  Term marked{Form::Marked, {is_over ? "mover" : "munder"}};
  marked.kind = base.kind;
  if (is_accent) {
    set_attribute(marked.node, is_over ? "accent" : "accentunder", "true");
  }
  marked.parts.push_back(std::move(base));
  marked.parts.push_back(std::move(mark));
  return marked;
}

Term between(const Delimiters& delimiters, Term body) {
  Term fenced{Form::Fenced, {}, {std::move(body)}};
  const auto delimiter = [](char32_t character) {
    Term glyph = glyph_term(to_utf8(character));
    glyph.stretch.y = Rel(Ratio(1));
    return glyph;
  };
  if (delimiters.open) {
    fenced.parts.insert(fenced.parts.begin(), delimiter(*delimiters.open));
  }
  if (delimiters.close) {
    fenced.parts.push_back(delimiter(*delimiters.close));
  }
  fenced.opens = delimiters.open.has_value();
  fenced.closes = delimiters.close.has_value();
  return fenced;
}

void size_delimiters(Term& fenced, Rel size) {
  for (Term& part : fenced.parts) {
    if (part.is_middle || (fenced.opens && &part == &fenced.parts.front()) ||
        (fenced.closes && &part == &fenced.parts.back())) {
      part.stretch.y = size;
    }
  }
}

/// Makes the delimiters at the ends of `terms` enclose the rest. Each line and column gets a term
/// of its own.
Terms fenced_terms(Terms terms, Rel size) {
  const bool opens = terms.size() > 1 && is_delimiter(terms.front());
  const bool closes = terms.size() > 1 && is_delimiter(terms.back());
  Terms pieces{{Form::Fenced}};
  for (Term& term : terms) {
    const bool is_first = &term == &terms.front();
    const bool is_last = &term == &terms.back();
    if ((is_first && opens) || (is_last && closes)) {
      give_class(term, is_first ? MathClass::Opening : MathClass::Closing);
    }
    const bool gives_way = term.weak_width && ((opens && &term == &terms[1]) ||
                                               (closes && &term == &terms.back() - 1));
    if (term.form == Form::AlignPoint || term.form == Form::Break) {
      pieces.push_back(std::move(term));
      pieces.push_back({Form::Fenced});
    } else if (!gives_way) {
      pieces.back().parts.push_back(std::move(term));
    }
  }
  pieces.front().opens = opens;
  pieces.back().closes = closes;
  for (Term& piece : pieces) {
    size_delimiters(piece, size);
  }
  return pieces;
}

/// Each script goes to the innermost layer that has its corner free. A prime stays after an
/// exponent that was written before it.
void attach_layer(Term& scripted, std::span<Term, Term::Corners> scripts) {
  Terms& parts = scripted.parts;
  const std::size_t known = parts.size();
  parts.resize(known + Term::Corners);
  for (const Term::Corner corner : {Term::TopRight, Term::Top, Term::Bottom, Term::TopLeft,
                                    Term::BottomLeft, Term::BottomRight}) {
    const bool keeps_order =
        corner == Term::TopRight && scripts[corner].is_prime() && !scripted.takes_limits();
    std::size_t layer = 1;
    while (parts[layer + corner].form != Form::Absent ||
           (keeps_order && parts[layer + Term::Top].form != Form::Absent)) {
      layer += Term::Corners;
    }
    parts[layer + corner] = std::move(scripts[corner]);
  }
}

/// Reads one element, or the content of one of its fields.
class TermReader {
public:
  TermReader(Engine& engine, LocatorSequence& locators, StyleChain styles)
      : engine_(engine), locators_(locators), styles_(std::move(styles)),
        scale_(Scale::of(styles_)) {}

  Terms read(const Content& content) const { return read(content, scale_); }

  /// `assumed` is the scale that browsers give the content by themselves.
  Terms read(const Content& content, Scale assumed) const {
    const Engine::LayoutLevel level(engine_, content.span());
    Terms terms;
    for (const Realized& child :
         realize(engine_, Setting::Equation, content, locators_, styles_).children) {
      if (child.content.is(tag::element)) {
        terms.push_back({Form::Mark, {.foreign = child}});
        continue;
      }
      const TermReader inner(engine_, locators_, child.styles);
      for (Term& term : inner.read_element(child.content)) {
        if (term.is_visible()) {
          inner.note_styles(term, assumed, styles_.get(text::fill));
        }
        terms.push_back(std::move(term));
      }
    }
    return terms;
  }

private:
  void note_styles(Term& term, Scale assumed, const Paint& outer_fill) const {
    const auto note = [&](bool differs, const char* name, std::string value) {
      if (differs && term.node.attribute(name).empty()) {
        set_attribute(term.node, name, std::move(value));
      }
    };
    if (!term.ruled_by && has_mathml_rules(styles_)) {
      term.ruled_by = styles_;
    }
    term.is_display = scale_.is_display;
    term.is_script = scale_.level > 0;
    note(scale_.level != assumed.level, "scriptlevel", concat(scale_.level));
    note(scale_.is_display != assumed.is_display, "displaystyle",
         scale_.is_display ? "true" : "false");
    note(scale_.is_cramped != assumed.is_cramped, "style",
         scale_.is_cramped ? "math-shift: compact" : "math-shift: normal");
    const Paint fill = styles_.get(text::fill);
    if (const Color* color = std::get_if<Color>(&fill)) {
      note(fill != outer_fill, "mathcolor", color->to_hex());
    }
  }

  Terms read_at(Scale scale, const Content& content) const {
    Styles styles(text::script_level, scale.level);
    styles.set(math_fields::is_display, scale.is_display)
        .set(math_fields::is_cramped, scale.is_cramped);
    return TermReader(engine_, locators_, styles_.with(styles)).read(content);
  }

  Term read_body(const Content& element) const {
    return as_one(read(element.get(math_fields::body)));
  }

  Terms read_element(const Content& element) const {
    switch (element.element().number()) {
    case space::element.number(): return {{Form::Blank}};
    case linebreak::element.number(): return {{Form::Break}};
    case align_point::element.number(): return {{Form::AlignPoint}};
    default: break;
    }
    if (styles_.has(hide::element, hide::hidden.name) && styles_.get(hide::hidden)) {
      return {};
    }
    switch (element.element().number()) {
    case symbol::element.number(): return read_symbol(element.get(symbol::text));
    case h::element.number(): return {read_spacing(element)};
    case frac::element.number(): return read_fraction(element);
    case lr::element.number(): return read_delimited(element);
    default: return {read_term(element)};
    }
  }

  Term read_term(const Content& element) const {
    switch (element.element().number()) {
    case text::element.number(): return read_text(element.get(text::characters));
    case attach::element.number(): return read_attachments(element);
    case root::element.number(): return read_root(element);
    case primes::element.number(): return read_primes(element.get(primes::count));
    case math_fields::scripts.number():
    case math_fields::limits.number(): return read_limits(element);
    case math_fields::stretch.number(): return read_stretched(element);
    case math_fields::mid.number(): return read_middle(element);
    case math_fields::op.number(): return read_operator(element);
    case math_fields::class_element.number(): return read_classed(element);
    case math_fields::accent.number(): return read_accent(element);
    case math_fields::underline.number(): return read_ruled(element, "underline", "bottom");
    case math_fields::overline.number(): return read_ruled(element, "overline", "top");
    case math_fields::cancel.number(): return read_cancelled(element);
    case math_fields::binom.number(): return read_binomial(element);
    case math_fields::vec.number():
    case math_fields::cases.number():
    case math_fields::mat.number(): return read_table(element);
    default: break;
    }
    const Spreader* spreader = std::ranges::find_if(
        spreaders, [&](const Spreader& known) { return element.is(known.name); });
    if (spreader != std::end(spreaders)) {
      return read_spread(element, *spreader);
    }
    return {.form = Form::Leaf,
            .node = {.tag = "mtext", .foreign = Realized{element, styles_}},
            .keeps_blanks = true};
  }

  std::string styled_letters(std::string_view text, std::optional<bool> is_italic) const {
    const Smart<bool> chosen = styles_.get(math_fields::is_italic);
    const LetterStyle style{styles_.get(math_fields::alphabet), styles_.get(math_fields::is_bold),
                            chosen ? static_cast<const std::optional<bool>&>(chosen) : is_italic};
    std::string letters;
    for (const char32_t character : to_code_points(text)) {
      style.append(letters, character);
    }
    return letters;
  }

  Terms read_symbol(std::string_view text) const {
    const char32_t character = only_char(text).value_or(0);
    if (text.empty() || (character >= 0x200B && character <= 0x200F) || character == 0x2060) {
      return {};
    }
    Term glyph = glyph_term(std::string(text));
    glyph.node.text = styled_letters(text, std::nullopt);
    return {std::move(glyph)};
  }

  Term read_text(std::string_view text) const {
    if (text.find('\n') == std::string_view::npos) {
      return read_line(text);
    }
    Term lines{.form = Form::Row, .kind = MathClass::Alphabetic, .keeps_blanks = true};
    while (!text.empty()) {
      const std::string_view line = text.substr(0, text.find('\n'));
      lines.parts.push_back(read_line(line));
      lines.parts.push_back({Form::Break});
      text.remove_prefix(std::min(line.size() + 1, text.size()));
    }
    return lines;
  }

  Term read_line(std::string_view text) const {
    const bool is_number = text.find_first_not_of("0123456789.") == std::string_view::npos &&
                           text.find('.') == text.rfind('.') && !text.empty() && text != ".";
    std::string letters = styled_letters(text, false);
    // Browsers drop plain spaces at the ends of a token.
    letters = letters.starts_with(' ') ? "\u00A0" + letters.substr(1) : letters;
    letters = letters.ends_with(' ') ? letters.substr(0, letters.size() - 1) + "\u00A0" : letters;
    return {.form = Form::Leaf,
            .node = {is_number ? "mn" : "mtext", letters},
            .kind = MathClass::Alphabetic,
            .keeps_blanks = !is_number};
  }

  Term read_spacing(const Content& element) const {
    const Spacing amount = element.get(h::amount);
    const Length width = std::holds_alternative<Rel>(amount) ? std::get<Rel>(amount).fixed : Em(1);
    Term space = space_term(width);
    if (element.get(h::weak, styles_)) {
      space.weak_width = styles_.resolve(width);
    }
    return space;
  }

  static Term read_primes(std::int64_t count) {
    constexpr std::array signs{"′", "″", "‴", "⁗"};
    const bool has_sign = count > 0 && count <= std::ssize(signs);
    std::string text = has_sign ? signs.at(count - 1) : "";
    for (count = std::min<std::int64_t>(count, limits::numeral_signs); !has_sign && count > 0;
         --count) {
      text += signs[0];
    }
    return {Form::Glyph, {.text = text}};
  }

  Term read_limits(const Content& element) const {
    Term body = read_body(element);
    body.limits = element.is(math_fields::scripts)                   ? Term::Limits::Never
                  : element.get(math_fields::limits_inline, styles_) ? Term::Limits::Always
                                                                     : Term::Limits::InDisplay;
    return body;
  }

  Term read_stretched(const Content& element) const {
    Term body = read_body(element);
    const Rel size = element.get(math_fields::size, styles_);
    for (std::optional<Rel>* stretch : {&body.stretch.x, &body.stretch.y}) {
      *stretch = stretch->value_or(Ratio(1)) * size.ratio.raw() + Rel(size.fixed);
    }
    return body;
  }

  Term read_middle(const Content& element) const {
    Term body = read_body(element);
    give_class(body, MathClass::Relation);
    body.is_middle = true;
    body.stretch.y = Rel(Ratio(1));
    return body;
  }

  Term read_operator(const Content& element) const {
    Term name = as_one(read(element.get(math_fields::op_text)));
    if (name.form == Form::Leaf && !name.node.foreign) {
      name.form = Form::Glyph;
    }
    give_class(name, MathClass::Large);
    name.is_named_operator = true;
    name.limits = element.get(math_fields::op_limits, styles_) ? Term::Limits::InDisplay
                                                               : Term::Limits::Never;
    return name;
  }

  Term read_classed(const Content& element) const {
    Term body = read_body(element);
    give_class(body, to_math_class(element.get(math_fields::class_name)));
    return body;
  }

  Term read_attachments(const Content& element) const {
    Term scripted = as_one(read(element.get(attach::base)));
    if (scripted.form != Form::Scripted) {
      scripted = {.form = Form::Scripted,
                  .parts = {scripted},
                  .kind = scripted.kind,
                  .keeps_blanks = scripted.keeps_blanks && scripted.kind == MathClass::Fence,
                  .limits = scripted.limits,
                  .is_display = scale_.is_display};
    }
    const auto script = [&](const Field<std::optional<Content>>& field, bool is_low) {
      const std::optional<Content> content = element.get(field, styles_);
      const Scale scale = is_low ? scale_.for_script().cramped() : scale_.for_script();
      return content ? as_one(read_at(scale, *content)) : Term();
    };
    std::array scripts{
        script(attach::top, false),           script(attach::bottom, true),
        script(math_fields::top_left, false), script(math_fields::bottom_left, true),
        script(attach::top_right, false),     script(math_fields::bottom_right, true)};
    attach_layer(scripted, scripts);
    return scripted;
  }

  Term stacked(const Content& upper, const Content& lower) const {
    return {Form::Schema,
            {"mfrac"},
            {as_one(read_at(scale_.for_fraction(), upper)),
             as_one(read_at(scale_.for_fraction().cramped(), lower))}};
  }

  Terms read_fraction(const Content& element) const {
    const Content numerator = element.get(frac::numerator);
    const Content denominator = element.get(frac::denominator);
    if (element.get(math_fields::fraction_style, styles_) == FractionStyle::Vertical) {
      return {stacked(numerator, denominator)};
    }
    const auto side = [&](const Content& part, const Field<bool>& unwrapped) {
      return as_one(read(element.has(unwrapped) ? delimited('(', part, ')', part.span()) : part));
    };
    return {side(numerator, frac::numerator_unwrapped),
            {Form::Leaf, {"mo", "/", {}, {{"lspace", "0em"}, {"rspace", "0em"}}}},
            side(denominator, frac::denominator_unwrapped)};
  }

  Term read_binomial(const Content& element) const {
    const auto lower = cast<std::vector<Content>>(element.get(math_fields::lower));
    Term both = stacked(element.get(math_fields::upper), joined_by_commas(lower, element.span()));
    set_attribute(both.node, "linethickness", "0");
    return between({U'(', U')'}, std::move(both));
  }

  Term read_root(const Content& element) const {
    Terms radicand = read_at(scale_.cramped(), element.get(root::radicand));
    if (const std::optional<Content> index = element.get(root::index, styles_)) {
      return {Form::Schema,
              {"mroot"},
              {as_one(std::move(radicand)), as_one(read_at({2, false, true}, *index))}};
    }
    return {Form::Enclosure, {"msqrt"}, std::move(radicand)};
  }

  Terms read_delimited(const Content& element) const {
    Terms terms = read(element.get(lr::body));
    const Rel size = element.get(math_fields::size, styles_);
    const auto count = std::ranges::count_if(terms, [](const Term& term) {
      return term.form != Form::Mark && term.form != Form::Blank;
    });
    if (count != 1) {
      return fenced_terms(std::move(terms), size);
    }
    for (Term& term : terms) {
      term.stretch.y = size;
      if (term.form == Form::Fenced) {
        size_delimiters(term, size);
      }
    }
    return terms;
  }

  Term read_accent(const Content& element) const {
    const AccentMark mark = element.get(math_fields::accent_mark);
    const Scale scale = mark.is_below() ? scale_ : scale_.cramped();
    Term marked = marked_term(as_one(read_at(scale, element.get(math_fields::accent_base))),
                              mark_term(mark.character), !mark.is_below(), true);
    if (!mark.is_below() && !element.get(math_fields::dotless, styles_)) {
      set_attribute(marked.node, "class", "dotted");
    }
    return marked;
  }

  /// MathML Core has no enclosures, so CSS draws them.
  Term read_enclosed(const Content& element, const char* name, std::string style) const {
    return {Form::Enclosure,
            {.tag = "mrow", .attributes = {{"class", name}, {"style", std::move(style)}}},
            read(element.get(math_fields::body))};
  }

  Term read_ruled(const Content& element, const char* name, const char* side) const {
    return read_enclosed(element, name,
                         concat("border-", side, ": 0.05em solid; padding-", side, ": 0.1em"));
  }

  Term read_cancelled(const Content& element) const {
    const auto stroke = [](const char* corner) {
      return concat(
          "linear-gradient(to top ", corner,
          ", transparent calc(50% - 0.04em), currentColor 50%, transparent calc(50% + 0.04em))");
    };
    const std::string lines =
        element.get(math_fields::cancel_cross, styles_)
            ? concat(stroke("left"), ", ", stroke("right"))
            : stroke(element.get(math_fields::cancel_inverted, styles_) ? "right" : "left");
    return read_enclosed(element, "cancel", "background: " + lines);
  }

  Term read_spread(const Content& element, const Spreader& spreader) const {
    const Scale assumed = spreader.is_over ? scale_.cramped() : scale_;
    Term marked = marked_term(as_one(read(element.get(math_fields::body), assumed)),
                              mark_term(spreader.character), spreader.is_over, true);
    const std::optional<Content> note = element.get(math_fields::annotation, styles_);
    const Scale small = spreader.is_over ? scale_.for_script() : scale_.for_script().cramped();
    return note ? marked_term(std::move(marked), as_one(read_at(small, *note)), spreader.is_over,
                              false)
                : marked;
  }

  void draw_augmentation(const Content& matrix, Term& table) const {
    const Augmentation lines = matrix.get(math_fields::augment, styles_).value_or(Augmentation());
    const auto has_line = [&](std::span<const std::int64_t> offsets, const Terms& all,
                              const Term& one, const char* what) {
      const std::int64_t count = std::ssize(all);
      return std::ranges::any_of(offsets, [&](std::int64_t offset) {
        if (offset > count || offset < -count) {
          throw Error(matrix.span(), concat("a matrix with ", count, ' ', what,
                                            " has no place for a line at ", offset));
        }
        return offset == &one - all.data() || offset + count == &one - all.data();
      });
    };
    for (Term& row : table.parts) {
      const bool has_top = has_line(lines.horizontal, table.parts, row, "rows");
      for (Term& cell : row.parts) {
        const bool has_left = has_line(lines.vertical, row.parts, cell, "columns");
        if (has_top || has_left) {
          set_attribute(cell.node, "style",
                        concat(has_left ? "border-left: 0.05em solid;" : "",
                               has_top ? "border-top: 0.05em solid;" : ""));
        }
      }
    }
  }

  Term read_table(const Content& element) const {
    const bool is_matrix = element.is(math_fields::mat);
    Term table{Form::Table, {"mtable"}};
    for (const Value& row : element.get(is_matrix ? math_fields::rows : math_fields::children)) {
      Terms& cells = table.parts.emplace_back().parts;
      for (const Value& cell : is_matrix ? row.as<Array>() : Array::of({row})) {
        cells.push_back(
            {Form::Row, {}, read_at(scale_.for_fraction().cramped(), cast<Content>(cell))});
      }
    }
    if (is_matrix) {
      draw_augmentation(element, table);
    }
    Delimiters delimiters = element.get(math_fields::delim, styles_);
    if (element.is(math_fields::cases)) {
      (element.get(math_fields::reverse, styles_) ? delimiters.open : delimiters.close).reset();
      set_attribute(table.node, "class", "cases");
    } else if (const FixedAlign side =
                   styles_.resolve(element.get(math_fields::cell_align, styles_)).x;
               side != FixedAlign::Center) {
      set_attribute(table.node, "class", side == FixedAlign::Start ? "left-align" : "right-align");
    }
    return between(delimiters, std::move(table));
  }

  Engine& engine_;
  LocatorSequence& locators_;
  StyleChain styles_;
  Scale scale_;
};

class MathmlService final : public FormulaReader {
public:
  MathNode read(Engine& engine, const Content& element, Locator locator,
                const StyleChain& styles) override {
    const bool is_block = element.get(equation::block, styles);
    // One that was never realized stands for the inside of an element in another formula.
    const Scale assumed = element.location() ? Scale{.is_display = is_block} : Scale::of(styles);
    LocatorSequence locators(locator);
    MathNode math{
        "math",
        {},
        write_terms(
            TermReader(engine, locators, styles).read(element.get(equation::body), assumed))};
    expose_to_rules(math, styles, element.span());
    if (const auto alt = element.get(Field<std::optional<Str>>(equation::element, "alt"), styles)) {
      set_attribute(math, "aria-label", alt->string());
    }
    if (is_block) {
      set_attribute(math, "display", "block");
    }
    return math;
  }
};

} // namespace

std::unique_ptr<FormulaReader> make_formula_reader(const Library& /*library*/) {
  return std::make_unique<MathmlService>();
}

} // namespace quoin::plugins
