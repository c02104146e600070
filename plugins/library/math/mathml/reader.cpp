// Equations as MathML Core. Browsers space operators and stretch delimiters by themselves, so this
// only decides what Typst decides otherwise: letter styles, limits, and which delimiters grow.

#include "mathml/reader.h"

#include "mathml/nodes.h"

#include <quoin/limits.h>

namespace quoin::plugins {
namespace {

/// Reads one element, or the content of one of its fields.
class MathmlReader {
public:
  MathmlReader(Engine& engine, LocatorSequence& locators, StyleChain styles, bool is_display)
      : engine_(engine), locators_(locators), styles_(std::move(styles)), is_display_(is_display) {}

  /// Line breaks and alignment points make a table of it.
  MathNode read(const Content& content) const {
    const Engine::LayoutLevel level(engine_, content.span());
    const Realization realized = realize(engine_, Setting::Equation, content, locators_, styles_);
    std::vector<std::vector<MathNodes>> lines{{{}}};
    for (const Realized& child : realized.children) {
      if (child.content.is(linebreak::element)) {
        lines.push_back({{}});
      } else if (child.content.is(align_point::element)) {
        lines.back().emplace_back();
      } else {
        lines.back().back().push_back(read_styled(child));
      }
    }
    if (lines.size() > 1 && lines.back().size() == 1 && lines.back()[0].empty()) {
      lines.pop_back();
    }
    if (lines.size() > 1) {
      return aligned_lines(std::move(lines));
    }
    MathNodes row;
    for (MathNodes& cell : lines[0]) {
      std::ranges::move(cell, std::back_inserter(row));
    }
    return row_node(spaced(std::move(row)));
  }

private:
  MathNode aligned_lines(std::vector<std::vector<MathNodes>> lines) const {
    const bool is_aligned =
        std::ranges::any_of(lines, [](const auto& line) { return line.size() > 1; });
    MathNodes rows;
    for (std::vector<MathNodes>& line : lines) {
      MathNodes cells;
      for (MathNodes& nodes : line) {
        const FixedAlign side = !is_aligned             ? FixedAlign::Center
                                : cells.size() % 2 == 0 ? FixedAlign::End
                                                        : FixedAlign::Start;
        // An operator at a cell's start still stands between two operands.
        if (!nodes.empty() && nodes[0].tag == "mo" && class_of(nodes[0]) != MathClass::Opening &&
            class_of(nodes[0]) != MathClass::Large) {
          nodes[0] = with_attribute(std::move(nodes[0]), "form", "infix");
        }
        cells.push_back(with_attribute(parent_node("mtd", spaced(std::move(nodes))), "style",
                                       cell_style(side) + "; padding-left: 0; padding-right: 0"));
      }
      rows.push_back(parent_node("mtr", std::move(cells)));
    }
    return with_attribute(with_attribute(parent_node("mtable", std::move(rows)), "class", "lines"),
                          "displaystyle", is_display_ ? "true" : "false");
  }

  /// Notes on the node how its styles differ from those around it.
  MathNode read_styled(const Realized& child) const {
    const StyleChain& own = child.styles;
    if (child.content.is(tag::element)) {
      return {.foreign = child};
    }
    const bool is_resized =
        own.get(math_fields::is_display) != styles_.get(math_fields::is_display) ||
        own.get(text::script_level) != styles_.get(text::script_level);
    const bool is_display = is_resized ? own.get(math_fields::is_display) : is_display_;
    MathNode node = MathmlReader(engine_, locators_, own, is_display).read_element(child.content);
    if (is_resized && !child.content.is(space::element)) {
      node = with_attribute(parent_node("mstyle", {std::move(node)}), "displaystyle",
                            is_display ? "true" : "false");
      node = with_attribute(std::move(node), "scriptlevel", concat(own.get(text::script_level)));
    }
    const Paint fill = own.get(text::fill);
    if (const Color* color = std::get_if<Color>(&fill);
        color != nullptr && fill != styles_.get(text::fill) && !child.content.is(space::element)) {
      node = with_attribute(std::move(node), "mathcolor", color->to_hex());
    }
    return node;
  }

  /// For scripts and the parts of fractions.
  MathNode read_small(const Content& content) const {
    return MathmlReader(engine_, locators_, styles_, false).read(content);
  }

  MathNode read_element(const Content& element) const {
    const auto body = [&] { return read(element.get(math_fields::body)); };
    if (styles_.has(hide::element, hide::hidden.name) && styles_.get(hide::hidden)) {
      return {"mrow"};
    }
    switch (element.element().number()) {
    case space::element.number(): return {"mspace"};
    case symbol::element.number(): return read_symbol(element.get(symbol::text));
    case text::element.number(): return read_text(element.get(text::characters));
    case h::element.number(): return read_spacing(element.get(h::amount));
    case attach::element.number(): return read_attachments(element);
    case frac::element.number(): return read_fraction(element);
    case lr::element.number(): return read_delimited(element);
    case root::element.number(): return read_root(element);
    case primes::element.number(): return read_primes(element.get(primes::count));
    case math_fields::scripts.number():
    case math_fields::limits.number(): return body();
    case math_fields::stretch.number():
    case math_fields::mid.number(): return with_attribute(body(), "stretchy", "true");
    case math_fields::op.number(): return read_operator(element);
    case math_fields::class_element.number(): return read_classed(element);
    case math_fields::accent.number(): return read_accent(element);
    case math_fields::underline.number(): return ruled(body(), "underline", "bottom");
    case math_fields::overline.number(): return ruled(body(), "overline", "top");
    case math_fields::cancel.number(): return read_cancelled(element);
    case math_fields::binom.number(): return read_binomial(element);
    case math_fields::vec.number():
    case math_fields::cases.number(): return read_column(element);
    case math_fields::mat.number(): return read_matrix(element);
    default: break;
    }
    const Spreader* spreader = std::ranges::find_if(
        spreaders, [&](const Spreader& known) { return element.is(known.name); });
    return spreader != std::end(spreaders)
               ? read_spread(element, *spreader)
               : MathNode{.tag = "mtext", .foreign = Realized{element, styles_}};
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

  MathNode read_symbol(std::string_view text) const {
    if (text.empty()) {
      return {"mrow"};
    }
    std::size_t end = 0;
    const char32_t first = decode_next(text, end);
    // A variation selector would keep browsers from knowing the character.
    text = text.substr(end) == "\uFE0E" ? text.substr(0, end) : text;
    const MathClass kind = math_class(first).value_or(MathClass::Normal);
    if (kind != MathClass::Normal && kind != MathClass::Alphabetic &&
        kind != MathClass::Diacritic) {
      const bool would_grow =
          kind == MathClass::Opening || kind == MathClass::Closing || kind == MathClass::Fence;
      const MathNode node{"mo", std::string(text)};
      return would_grow ? with_attribute(node, "stretchy", "false") : node;
    }
    // Browsers slant a lone letter by themselves, which keeps it searchable.
    const std::string letters = styled_letters(text, std::nullopt);
    std::string slanted;
    LetterStyle{.is_italic = true}.append(slanted, first);
    if (letters == slanted && letters != text) {
      return {"mi", std::string(text)};
    }
    const MathNode node{first >= '0' && first <= '9' ? "mn" : "mi", letters};
    return letters == text && slanted != text ? with_attribute(node, "mathvariant", "normal")
                                              : node;
  }

  MathNode read_text(std::string_view text) const {
    const bool is_number =
        !text.empty() && text.find_first_not_of("0123456789.") == std::string_view::npos;
    std::string letters = styled_letters(text, false);
    // Browsers drop plain spaces at the ends of a token.
    letters = letters.starts_with(' ') ? "\u00A0" + letters.substr(1) : letters;
    letters = letters.ends_with(' ') ? letters.substr(0, letters.size() - 1) + "\u00A0" : letters;
    return {is_number ? "mn" : "mtext", letters};
  }

  MathNode read_spacing(const Spacing& amount) const {
    const Rel* width = std::get_if<Rel>(&amount);
    return space_node(width != nullptr ? Em::of(styles_.resolve(width->fixed), styles_.font_size())
                                       : Em(1));
  }

  static MathNode read_primes(std::int64_t count) {
    constexpr std::array signs{"", "′", "″", "‴", "⁗"};
    std::string text;
    for (count = std::min<std::int64_t>(count, limits::numeral_signs); count > 0; count -= 4) {
      text += signs.at(std::min<std::int64_t>(count, 4));
    }
    return with_attribute(with_attribute({"mo", text}, "lspace", "0"), "rspace", "0");
  }

  MathNode read_operator(const Content& element) const {
    MathNode name = read(element.get(math_fields::op_text));
    if (name.tag == "mtext" && !name.foreign) {
      name.tag = "mi";
      name = with_attribute(std::move(name), "mathvariant", "normal");
    }
    return with_attribute(std::move(name), "class", "op");
  }

  MathNode read_classed(const Content& element) const {
    const NamedClass name = element.get(math_fields::class_name);
    const Em gap = name == NamedClass::Relation                                   ? thick_space
                   : name == NamedClass::Binary || name == NamedClass::Vary       ? medium_space
                   : name == NamedClass::Large || name == NamedClass::Punctuation ? thin_space
                                                                                  : Em();
    const Em before = name == NamedClass::Punctuation ? Em() : gap;
    MathNode body = read(element.get(math_fields::body));
    return body.tag == "mo"
               ? with_attribute(with_attribute(std::move(body), "lspace", in_ems(before)), "rspace",
                                in_ems(gap))
               : parent_node("mrow", {space_node(before), std::move(body), space_node(gap)});
  }

  bool takes_limits(const Content& base, const MathNode& node) const {
    if (base.is(math_fields::limits)) {
      return is_display_ || base.get(math_fields::limits_inline, styles_);
    }
    if (base.is(math_fields::op)) {
      return is_display_ && base.get(math_fields::op_limits, styles_);
    }
    const char32_t character = only_char(node.text).value_or(0);
    const bool is_integral =
        (character >= U'∫' && character <= U'∳') || (character >= U'⨋' && character <= U'⨜');
    return !base.is(math_fields::scripts) &&
           (class_of(node) == MathClass::Relation ||
            (class_of(node) == MathClass::Large && is_display_ && !is_integral));
  }

  /// `tags` are for both scripts, the lower alone and the upper alone.
  MathNode scripted(MathNode base, const std::optional<Content>& lower,
                    const std::optional<Content>& upper,
                    const std::array<std::string_view, 3>& tags) const {
    MathNodes parts{std::move(base)};
    for (const std::optional<Content>& script : {lower, upper}) {
      if (script) {
        parts.push_back(read_small(*script));
      }
    }
    return parts.size() == 1 ? std::move(parts[0])
                             : parent_node(tags[lower && upper ? 0
                                                : lower        ? 1
                                                               : 2],
                                           std::move(parts));
  }

  MathNode read_attachments(const Content& element) const {
    const auto script = [&](const Field<std::optional<Content>>& field) {
      return element.get(field, styles_);
    };
    const Content base = element.get(attach::base);
    MathNode node = read(base);
    std::optional<Content> upper = script(attach::top);
    std::optional<Content> lower = script(attach::bottom);
    std::optional<Content> top_right = script(attach::top_right);
    std::optional<Content> bottom_right = script(math_fields::bottom_right);
    if (!takes_limits(base, node)) {
      if (upper && (!top_right || top_right->is(primes::element))) {
        top_right = top_right.value_or(Content()) + *std::exchange(upper, std::nullopt);
      }
      bottom_right = bottom_right ? bottom_right : std::exchange(lower, std::nullopt);
    }
    if ((upper || lower) && node.tag == "mo") {
      node = with_attribute(std::move(node), "movablelimits", "false");
    }
    node = scripted(std::move(node), lower, upper, {"munderover", "munder", "mover"});
    if (!script(math_fields::top_left) && !script(math_fields::bottom_left)) {
      return scripted(std::move(node), bottom_right, top_right, {"msubsup", "msub", "msup"});
    }
    const auto corner = [&](const std::optional<Content>& content) {
      return read_small(content.value_or(Content()));
    };
    return parent_node("mmultiscripts", {std::move(node),
                                         corner(bottom_right),
                                         corner(top_right),
                                         {"mprescripts"},
                                         corner(script(math_fields::bottom_left)),
                                         corner(script(math_fields::top_left))});
  }

  MathNode read_fraction(const Content& element) const {
    const Content numerator = element.get(frac::numerator);
    const Content denominator = element.get(frac::denominator);
    if (element.get(math_fields::fraction_style, styles_) == FractionStyle::Vertical) {
      return parent_node("mfrac", {read_small(numerator), read_small(denominator)});
    }
    const auto side = [&](const Content& part, const Field<bool>& unwrapped) {
      return element.has(unwrapped) ? between({U'(', U')'}, read(part)) : read(part);
    };
    return parent_node("mrow", {side(numerator, frac::numerator_unwrapped),
                                {"mo", "/"},
                                side(denominator, frac::denominator_unwrapped)});
  }

  MathNode read_binomial(const Content& element) const {
    const auto lower = cast<std::vector<Content>>(element.get(math_fields::lower));
    const MathNode stacked =
        parent_node("mfrac", {read_small(element.get(math_fields::upper)),
                              read_small(joined_by_commas(lower, element.span()))});
    return between({U'(', U')'}, with_attribute(stacked, "linethickness", "0"));
  }

  MathNode read_root(const Content& element) const {
    const std::optional<Content> index = element.get(root::index, styles_);
    MathNode radicand = read(element.get(root::radicand));
    return index ? parent_node("mroot", {std::move(radicand), read_small(*index)})
                 : parent_node("msqrt", {std::move(radicand)});
  }

  MathNode read_delimited(const Content& element) const {
    MathNode row = read(element.get(lr::body));
    // Browsers set a stretchy delimiter loosely even where it need not grow.
    if (row.tag == "mrow" && (is_tall(row) || element.has(math_fields::size)) &&
        !row.children.empty()) {
      for (MathNode* end : {&row.children.front(), &row.children.back()}) {
        if (end->attribute("stretchy") == "false") {
          *end = with_attribute(std::move(*end), "stretchy", "true");
        }
      }
    }
    return row;
  }

  MathNode read_accent(const Content& element) const {
    const AccentMark mark = element.get(math_fields::accent_mark);
    MathNode base = read(element.get(math_fields::accent_base));
    const char* stretches = base.children.empty() ? "false" : "true";
    const MathNode accent =
        with_attribute({"mo", to_utf8(spacing_accent(mark.character))}, "stretchy", stretches);
    return with_attribute(
        parent_node(mark.is_below() ? "munder" : "mover", {std::move(base), accent}),
        mark.is_below() ? "accentunder" : "accent", "true");
  }

  /// MathML Core has no enclosures, so this and `cancel` are drawn by CSS.
  static MathNode ruled(MathNode body, const char* name, const char* side) {
    return with_attribute(with_attribute(parent_node("mrow", {std::move(body)}), "class", name),
                          "style",
                          concat("border-", side, ": 0.05em solid; padding-", side, ": 0.1em"));
  }

  MathNode read_cancelled(const Content& element) const {
    const auto stroke = [](const char* corner) {
      return concat(
          "linear-gradient(to top ", corner,
          ", transparent calc(50% - 0.04em), currentColor 50%, transparent calc(50% + 0.04em))");
    };
    const std::string lines =
        element.get(math_fields::cancel_cross, styles_)
            ? concat(stroke("left"), ", ", stroke("right"))
            : stroke(element.get(math_fields::cancel_inverted, styles_) ? "right" : "left");
    const MathNode row = parent_node("mrow", {read(element.get(math_fields::body))});
    return with_attribute(with_attribute(row, "class", "cancel"), "style", "background: " + lines);
  }

  MathNode read_spread(const Content& element, const Spreader& spreader) const {
    const std::string_view tag = spreader.is_over ? "mover" : "munder";
    MathNode marked =
        parent_node(tag, {read(element.get(math_fields::body)), stretchy_node(spreader.character)});
    const std::optional<Content> note = element.get(math_fields::annotation, styles_);
    return note ? parent_node(tag, {std::move(marked), read_small(*note)}) : marked;
  }

  MathNode cell_of(const Value& content, FixedAlign side, const std::string& borders = "") const {
    MathNode cell = parent_node("mtd", {read_small(cast<Content>(content))});
    return side == FixedAlign::Center && borders.empty()
               ? cell
               : with_attribute(std::move(cell), "style", cell_style(side) + borders);
  }

  MathNode read_column(const Content& element) const {
    const bool is_cases = element.is(math_fields::cases);
    const FixedAlign side = is_cases
                                ? FixedAlign::Start
                                : styles_.resolve(element.get(math_fields::cell_align, styles_)).x;
    MathNodes rows;
    for (const Value& child : element.get(math_fields::children)) {
      MathNodes cells;
      // The alignment points of the cases are the table's columns.
      Content part;
      cast<Content>(child).for_each_leaf([&](const Content& leaf) {
        if (is_cases && leaf.is(align_point::element)) {
          cells.push_back(cell_of(std::exchange(part, Content()), side));
        } else {
          part += leaf;
        }
      });
      cells.push_back(cell_of(part, side));
      rows.push_back(parent_node("mtr", std::move(cells)));
    }
    Delimiters delimiters = element.get(math_fields::delim, styles_);
    if (is_cases) {
      (element.get(math_fields::reverse, styles_) ? delimiters.open : delimiters.close).reset();
    }
    return between(delimiters, parent_node("mtable", std::move(rows)));
  }

  MathNode read_matrix(const Content& element) const {
    const Augmentation lines = element.get(math_fields::augment, styles_).value_or(Augmentation());
    const auto has_line = [](std::span<const std::int64_t> offsets, std::int64_t index,
                             std::int64_t count) {
      return std::ranges::any_of(
          offsets, [&](std::int64_t offset) { return offset == index || offset + count == index; });
    };
    const FixedAlign side = styles_.resolve(element.get(math_fields::cell_align, styles_)).x;
    const Array all = element.get(math_fields::rows);
    MathNodes rows;
    for (const Value& row : all) {
      const auto items = row.as<Array>();
      MathNodes cells;
      for (const Value& item : items) {
        cells.push_back(cell_of(item, side,
                                concat(has_line(lines.vertical, cells.size(), items.size())
                                           ? "; border-left: 0.05em solid"
                                           : "",
                                       has_line(lines.horizontal, rows.size(), all.size())
                                           ? "; border-top: 0.05em solid"
                                           : "")));
      }
      rows.push_back(parent_node("mtr", std::move(cells)));
    }
    return between(element.get(math_fields::delim, styles_),
                   parent_node("mtable", std::move(rows)));
  }

  Engine& engine_;
  LocatorSequence& locators_;
  StyleChain styles_;
  bool is_display_;
};

class MathmlService final : public FormulaReader {
public:
  MathNode read(Engine& engine, const Content& element, Locator locator,
                const StyleChain& styles) override {
    const bool is_block = element.get(equation::block, styles);
    LocatorSequence locators(locator);
    MathNode body =
        MathmlReader(engine, locators, styles, is_block).read(element.get(equation::body));
    MathNode math = parent_node("math", {std::move(body)});
    if (const auto alt = element.get(Field<std::optional<Str>>(equation::element, "alt"), styles)) {
      math = with_attribute(std::move(math), "aria-label", alt->string());
    }
    return is_block ? with_attribute(std::move(math), "display", "block") : math;
  }
};

} // namespace

std::unique_ptr<FormulaReader> make_formula_reader(const Library& /*library*/) {
  return std::make_unique<MathmlService>();
}

} // namespace quoin::plugins
