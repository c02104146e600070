#include "reader.h"

#include "linear_math.h"
#include "rules.h"

#include <quoin/elements/shared_fields.h>
#include <quoin/library/grid.h>
#include <quoin/library/math.h>
#include <quoin/library/model.h>
#include <quoin/library/text.h>

namespace quoin::plugins {
namespace {

/// How many characters a length comes to, at half an em each.
std::size_t characters_in(Rel length, const StyleChain& styles) {
  constexpr double most = 16;
  const double count = std::round(2 * (styles.resolve(length.fixed) / styles.font_size()));
  return count > 0 ? static_cast<std::size_t>(std::min(count, most)) : 0;
}

/// Whether spacing is too small to stand for a blank line.
bool is_narrow(const Sizing& spacing, const StyleChain& styles) {
  const Rel* length = spacing ? std::get_if<Rel>(&*spacing) : nullptr;
  return length != nullptr && characters_in(*length, styles) < 2;
}

bool is_hidden(const StyleChain& styles) {
  return styles.has(hide::element, hide::hidden.name) && styles.get(hide::hidden);
}

/// Drops what only guides typesetting, and what would be a command to a terminal.
std::string printable(std::string_view text) {
  std::string result;
  for (std::size_t offset = 0; offset < text.size();) {
    const char32_t point = decode_next(text, offset);
    if (is_newline(point) || point == '\t') {
      result += point == '\t'                                            ? " "
                : point == '\r' && text.substr(offset).starts_with('\n') ? ""
                                                                         : "\n";
    } else if (point < ' ' || (point >= 0x7F && point < 0xA0)) {
      result += "\uFFFD";
    } else if (point != 0xAD && point != 0x2060) {
      append_utf8(result, point);
    }
  }
  return result;
}

std::string on_one_line(const Passage& passage) {
  std::string text = passage.text;
  for (const Passage& child : passage.children) {
    const std::string more = on_one_line(child);
    text += concat(text.empty() || more.empty() ? "" : " ", more);
  }
  return text;
}

class PassageReader {
public:
  explicit PassageReader(Engine& engine) : engine_(engine) {}

  Passage read_flow(const Content& content, Locator locator, const StyleChain& styles) {
    const Engine::LayoutLevel level(engine_, content.span());
    LocatorSequence locators(locator);
    const Realization realized = realize(engine_, Setting::Container, content, locators, styles);
    return realized.is_inline ? read_prose(realized.children, locators)
                              : read_blocks(realized.children, locators);
  }

  Passage read_blocks(std::span<const Realized> children, LocatorSequence& locators) {
    Passage flow;
    bool attaches = false;
    for (const Realized& child : children) {
      if (take_mark(child)) {
        continue;
      }
      if (child.content.is(v::element)) {
        attaches = child.content.given(v::attach).value_or(false);
        continue;
      }
      const Span span = child.content.span();
      const bool is_listed = child.content.is(outline_entry::element);
      flow.children.push_back(
          at(span, [&] { return read_block(child.content, locators.next(span), child.styles); }));
      flow.children.back().is_attached =
          std::exchange(attaches, false) || (is_listed && follows_entry_);
      follows_entry_ = is_listed;
    }
    return flow;
  }

  Frame marks;

private:
  bool take_mark(const Realized& child) {
    if (child.content.is(tag::element)) {
      marks.push({}, child.content.get(tag::value));
    }
    return child.content.is(tag::element);
  }

  Passage read_prose(std::span<const Realized> children, LocatorSequence& locators) {
    Passage prose{Passage::Form::Prose};
    CharacterChooser::Progress progress;
    for (const Realized& child : children) {
      const Content& content = child.content;
      if (take_mark(child)) {
        continue;
      }
      std::string piece;
      if (content.is(text::element) || content.is(smartquote::element)) {
        piece =
            printable(engine_.library().service<CharacterChooser>().characters(child, progress));
      } else if (content.is(h::element)) {
        piece = read_gap(child, prose);
      } else {
        piece =
            at(content.span(), [&] { return read_inline(child, locators.next(content.span())); });
      }
      prose.text += is_hidden(child.styles) ? "" : piece;
      progress.last = piece.empty() ? progress.last : piece;
    }
    if (!prose.text.empty()) {
      // Selectors ask whether anything stands between two elements.
      marks.push({}, LinkItem{Position(), {}});
    }
    return prose;
  }

  /// Negative spacing at the start makes the indent around it a hanging one.
  static std::string read_gap(const Realized& gap, Passage& prose) {
    const Spacing amount = gap.content.get(h::amount);
    const Rel width = std::holds_alternative<Rel>(amount) ? std::get<Rel>(amount) : Rel(Em(1));
    if (prose.text.empty()) {
      prose.outdent += characters_in(-width, gap.styles);
      return "";
    }
    const double ems =
        width.ratio > Ratio() ? 1 : gap.styles.resolve(width.fixed) / gap.styles.font_size();
    return ems > 0.5 ? "  " : ems > 0 ? " " : "";
  }

  std::string read_inline(const Realized& child, Locator locator) {
    const Content& content = child.content;
    if (content.is(space::element) || content.is(linebreak::element)) {
      return content.is(space::element) ? " " : "\n";
    }
    if (!content.is(inline_subject::element)) {
      return on_one_line(read_block(content, locator, child.styles));
    }
    const Content subject = content.get(inline_subject::subject);
    if (subject.is(raw::element) || subject.is(equation::element)) {
      return read_source(subject, locator, child.styles);
    }
    return as_script(on_one_line(read_flow(subject.get(super::body), locator, child.styles)),
                     subject.is(super::element));
  }

  /// For code and for equations.
  std::string read_source(const Content& element, Locator locator, const StyleChain& styles) {
    if (element.is(raw::element)) {
      std::string code;
      for (const Value& line : element.get(known::raw_lines)) {
        code += concat(line.as<Content>().get(raw::text), '\n');
      }
      return printable(code.substr(0, code.size() - 1));
    }
    LocatorSequence locators(locator);
    const MathNode math = engine_.library().service<FormulaReader>().read(
        engine_, element, locators.next(Span()), styles);
    std::string text = printable(linear_math(
        math, [&](const Realized& foreign) { return read_prose({&foreign, 1}, locators).text; }));
    const auto numbering = element.get(known::equation_numbering, styles);
    if (numbering && element.get(equation::block, styles)) {
      const Content number =
          Counter::of(equation::element)
              .display_at(engine_, element.location().value(), styles, *numbering);
      text += "    " + on_one_line(read_flow(number, locators.next(Span()), styles));
    }
    return text;
  }

  Passage read_block(const Content& element, Locator locator, const StyleChain& styles) {
    const auto own_text = [&](Passage::Form form, const std::string& text) {
      return Passage{form, is_hidden(styles) ? "" : text};
    };
    switch (element.element().number()) {
    case par::element.number(): {
      LocatorSequence locators(locator);
      return read_prose(
          realize(engine_, Setting::Paragraph, element.get(par::body), locators, styles).children,
          locators);
    }
    case block_subject.number(): {
      const Content subject = element.get(inline_subject::subject);
      Passage source =
          own_text(subject.is(raw::element) ? Passage::Form::Verbatim : Passage::Form::Prose,
                   read_source(subject, locator, styles));
      source.indent = 4;
      return source;
    }
    case title::element.number():
    case heading::element.number(): return read_heading(element, locator, styles);
    case outline_entry::element.number(): return read_outline_entry(element, locator, styles);
    case grid::element.number():
    case table::element.number(): return read_cells(element, locator, styles);
    case stack::element.number(): return read_stack(element, locator, styles);
    case known::image.number(): {
      const std::optional<Str> alt = element.get(known::image_alt, styles);
      return own_text(Passage::Form::Prose,
                      alt ? concat("[Image: ", printable(*alt), ']') : "[Image]");
    }
    default: return read_container(element, locator, styles);
    }
  }

  /// Any other element stands for its body, and for nothing if it has none.
  Passage read_container(const Content& element, Locator locator, const StyleChain& styles) {
    const Value* body = element.find(pad::body.name);
    Passage flow;
    if (body != nullptr && body->is(Kind::Content)) {
      flow.children.push_back(read_flow(body->as<Content>(), locator, styles));
    }
    const bool is_ltr = styles.text_dir() == Dir::Ltr;
    if (element.is(pad::element)) {
      flow.indent = characters_in(element.get(is_ltr ? pad::left : pad::right, styles), styles);
    } else if (element.is(block::element)) {
      flow.indent = characters_in(
          element.get(block::inset, styles)[start_side(styles.text_dir())].value_or(Rel()), styles);
    }
    return flow;
  }

  Passage read_heading(const Content& element, Locator locator, const StyleChain& styles) {
    const bool is_title = element.is(title::element);
    Content body = is_title ? title::text_of(element, styles) : element.get(heading::body);
    if (const auto numbering = is_title ? std::nullopt : element.get(heading::numbering, styles)) {
      body = Counter::of(heading::element)
                 .display_at(engine_, element.location().value(), styles, *numbering) +
             Content(space::element) + body;
    }
    constexpr std::string_view rules = "#=-~";
    const std::size_t level = is_title ? 0 : element.get(heading::level).value_or(1).number;
    return {.form = Passage::Form::Heading,
            .text = on_one_line(read_flow(body, locator, styles)),
            .rule = rules[std::min(level, rules.size() - 1)]};
  }

  Passage read_outline_entry(const Content& entry, Locator locator, const StyleChain& styles) {
    const auto ask = [&](const char* method) {
      const auto function =
          cast<Func>(engine_.library().element(outline_entry::element).scope().find(method)->value);
      return cast<Content>(function.call(engine_, Context(entry.location(), styles), {entry}));
    };
    Passage line =
        read_flow(ask("prefix") + Content(space::element) + ask("body"), locator, styles);
    line.indent =
        characters_in(Em(static_cast<double>(entry.get(outline_entry::level) - 1)), styles);
    return line;
  }

  Passage read_stack(const Content& element, Locator locator, const StyleChain& styles) {
    LocatorSequence locators(locator);
    const std::optional<Spacing> spacing = element.get(stack::spacing, styles);
    Passage flow{.is_tight = !spacing || is_narrow(*spacing, styles)};
    for (const Value& child : element.get(stack::children)) {
      if (child.is(Kind::Content)) {
        flow.children.push_back(
            read_flow(child.as<Content>(), locators.next(element.span()), styles));
      }
    }
    return flow;
  }

  Passage read_cells(const Content& element, Locator locator, const StyleChain& styles) {
    LocatorSequence locators(locator);
    const std::vector<Sizing> gutters = element.get(grid::row_gutter, styles).sizes;
    Passage cells{.form = element.is(table::element) && !is_hidden(styles) ? Passage::Form::Table
                                                                           : Passage::Form::Grid,
                  .is_tight = gutters.empty() || is_narrow(gutters.front(), styles)};
    for (const CellPlacer::Cell& placed :
         engine_.library().service<CellPlacer>().place(engine_, element, styles).cells) {
      Passage cell = read_flow(placed.element, locators.next(placed.element.span()), styles);
      cell.column = placed.column;
      cell.row = placed.row;
      cell.shape = placed.shape;
      cell.side = fix(placed.element.given(grid_cell::align)->value_or(Alignment()).x, Dir::Ltr);
      cells.children.push_back(std::move(cell));
    }
    return cells;
  }

  Engine& engine_;
  bool follows_entry_ = false;
};

} // namespace

PlainDocument read_document(Engine& engine, const Content& content, const StyleChain& styles) {
  LocatorSequence locators({});
  const Realization root = realize(engine, Setting::Document, content, locators, styles);
  PassageReader reader(engine);
  Passage text = reader.read_blocks(root.children, locators);

  const StyleChain shared = document_wide_styles(root, styles);
  Passage notes;
  for (const Value& found : engine.query(Selector(footnote::element))) {
    const auto note = found.as<Content>();
    if (std::holds_alternative<Content>(note.get(footnote::body))) {
      const Content entry =
          Content(footnote_entry::element, note.span()).with(footnote_entry::note, note);
      // As on pages, what a note holds counts where its mark is.
      Frame outer = std::exchange(reader.marks, {});
      notes.children.push_back(
          reader.read_flow(entry, Locator::belonging_to(*note.location()), shared));
      reader.marks.set_parent({*note.location()});
      outer.push_frame({}, std::move(reader.marks));
      reader.marks = std::move(outer);
    }
  }
  if (!notes.children.empty()) {
    text.children.push_back({Passage::Form::Verbatim, "----"});
    text.children.push_back(std::move(notes));
  }
  return {std::move(text), std::move(reader.marks),
          styles.with(root.document_styles).with(root.locale_styles)};
}

} // namespace quoin::plugins
