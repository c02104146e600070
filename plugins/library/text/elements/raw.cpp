#include "characters.h"
#include "elements/declarations.h"

#include <quoin/draft/highlighter.h>
#include <quoin/elements/shared_fields.h>
#include <quoin/library/layout.h>
#include <quoin/library/model.h>
#include <quoin/limits.h>

namespace quoin::plugins {
namespace {

/// Files as a document named them, with what they held when the argument was taken.
template <class Written> struct NamedFiles {
  Value written;
  std::vector<Loaded> files;

  static void describe(Expected& expected) { Cast<Written>::describe(expected); }
  static bool accepts(const Value& value) { return Cast<Written>::accepts(value); }
  static NamedFiles from_value(const Value& value) { return {value}; }
  Value to_value() const { return written; }
  Hash hash() const { return hash_all(written, files); }
};
using SyntaxFiles = NamedFiles<OneOrMany<DataSource>>;
using ThemeFile = NamedFiles<DataSource>;

namespace raw_fields {
constexpr Field<Alignment> align{raw::element, "align"};
constexpr Field<SyntaxFiles> syntaxes{raw::element, "syntaxes"};
constexpr Field<Smart<std::optional<ThemeFile>>> theme{raw::element, "theme"};
constexpr Field<Natural> tab_size{raw::element, "tab-size"};
constexpr auto lines = known::raw_lines;
} // namespace raw_fields

namespace raw_line {
constexpr Name element{"raw.line"};
constexpr Field<std::int64_t> number{element, "number"};
constexpr Field<std::int64_t> count{element, "count"};
constexpr Field<Str> text{element, "text"};
constexpr Field<Content> body{element, "body"};
} // namespace raw_line

SyntaxFiles fold_syntaxes(const SyntaxFiles& inner, const SyntaxFiles& outer) {
  SyntaxFiles both{add(outer.written, inner.written), outer.files};
  both.files.insert(both.files.end(), inner.files.begin(), inner.files.end());
  return both;
}

void parse_raw(Call& call, FieldWriter& fields) {
  Engine& engine = call.engine;
  if (const auto align = call.args.named<Spanned<Alignment>>("align")) {
    if (align->value.has_y()) {
      throw Error(align->span, "expected a horizontal alignment, found a vertical one");
    }
    fields.set(raw_fields::align, align->value);
  }
  if (const auto sources = call.args.named<Spanned<OneOrMany<DataSource>>>("syntaxes")) {
    SyntaxFiles syntaxes{to_value(sources->value)};
    for (const DataSource& source : sources->value) {
      syntaxes.files.push_back(engine.load({source, sources->span}));
      at(sources->span,
         [&] { engine.library().service<Highlighter>().check_syntax(syntaxes.files.back()); });
    }
    fields.set(raw_fields::syntaxes, syntaxes);
  }
  if (auto theme = call.args.named<Spanned<Smart<std::optional<ThemeFile>>>>("theme")) {
    if (theme->value && *theme->value) {
      ThemeFile& file = **theme->value;
      file.files.push_back(engine.load({cast<DataSource>(file.written), theme->span}));
      at(theme->span,
         [&] { engine.library().service<Highlighter>().check_theme(file.files.back()); });
    }
    fields.set(raw_fields::theme, theme->value);
  }
}

/// The text with a line feed for each kind of line ending, and spaces up to the next tab stop.
std::string normalize_code(std::string_view text, std::size_t tab_size) {
  const bool has_tabs = text.find('\t') != std::string_view::npos;
  const auto is_plain = [](char byte) { return byte >= ' ' || byte == '\n'; };
  if (std::ranges::all_of(text, is_plain)) {
    return std::string(text);
  }
  std::string result;
  std::size_t column = 0;
  for (std::size_t start = 0, end = 0; start < text.size(); start = end) {
    const char32_t point = decode_next(text, end);
    if (is_newline(point)) {
      end += point == '\r' && text.substr(end).starts_with('\n') ? 1 : 0;
      result += '\n';
      column = 0;
    } else if (point == '\t') {
      const std::size_t spaces = tab_size == 0 ? 0 : tab_size - column % tab_size;
      if (result.size() + spaces > limits::string_bytes) {
        throw Error(
            concat("with a tab size of ", tab_size, ", this code is longer than any text may be"));
      }
      result.append(spaces, ' ');
      column += spaces;
    } else {
      end = has_tabs ? next_cluster(text, start) : end;
      result += text.substr(start, end - start);
      ++column;
    }
  }
  return result;
}

std::vector<Highlighter::Piece> highlight_code(Engine& engine, const Content& element,
                                               const StyleChain& styles, std::string_view code) {
  const std::optional<Str> language = element.get(raw::lang, styles);
  if (!language) {
    return {};
  }
  const auto theme = element.get(raw_fields::theme, styles);
  Highlighter* highlighter =
      theme && !*theme ? nullptr : engine.library().optional_service<Highlighter>();
  if (highlighter == nullptr) {
    return {};
  }
  const SyntaxFiles syntaxes = element.get(raw_fields::syntaxes, styles);
  const std::string name = change_case(*language, LetterCase::Lower);
  const Highlighter::Request request{code, name, syntaxes.files,
                                     theme ? (*theme)->files.data() : nullptr};
  return engine.memoize<std::vector<Highlighter::Piece>>(
      hash_all(Highlighter::service, code, name, syntaxes, theme),
      [&] { return highlighter->highlight(engine, request); });
}

Content colored_code(std::string_view characters, Span span, std::size_t span_offset,
                     const Highlighter::Look& look) {
  Styles styles;
  if (span_offset > 0) {
    styles.set(text::span_offset, static_cast<std::int64_t>(span_offset));
  }
  if (look.color) {
    styles.set(text::fill, *look.color);
  }
  Content piece = Content::text(characters, span);
  piece = styles.empty() ? piece : piece.styled(styles);
  for (const auto& [is_wanted, wrapper] : {std::pair<bool, Id>{look.bold, strong::element},
                                           {look.italic, emph::element},
                                           {look.underline, Id("underline")}}) {
    if (is_wanted) {
      piece = Content(wrapper, span).with(strong::body, piece);
    }
  }
  return piece;
}

/// The line `[start, end)` of the code. It uses up the `pieces` that end in it.
Content colored_line(std::string_view code, std::size_t start, std::size_t end, Span span,
                     std::span<const Highlighter::Piece>& pieces) {
  std::vector<Content> parts;
  for (; !pieces.empty() && pieces.front().start < end; pieces = pieces.subspan(1)) {
    const std::size_t from = std::max(pieces.front().start, start);
    const std::size_t to = std::min(pieces.front().end, end);
    if (from < to) {
      parts.push_back(
          colored_code(code.substr(from, to - from), span, from - start, pieces.front().look));
    }
    if (pieces.front().end > end) {
      break;
    }
  }
  return Content::sequence(parts);
}

/// Whether a blank line has a text without characters, and with that the height of its font. That
/// is so in Typst wherever no grammar is at work; text without a language counts as having one.
bool has_blank_texts(const Content& element, const StyleChain& styles, bool is_colored) {
  const auto theme = element.get(raw_fields::theme, styles);
  const std::optional<Str> language = element.get(raw::lang, styles);
  return language ? !is_colored || *language == "typ" || *language == "typst" : theme && !*theme;
}

Array make_lines(Engine& engine, const Content& element, const StyleChain& styles,
                 std::size_t tab_size) {
  const std::string code = normalize_code(element.get(raw::text), tab_size);
  const std::vector<Highlighter::Piece> pieces = highlight_code(engine, element, styles, code);
  const Given<std::vector<Span>> spans = element.given(raw::line_spans);
  const bool keeps_blanks = has_blank_texts(element, styles, !pieces.empty());
  std::span<const Highlighter::Piece> unused = pieces;
  const std::size_t count = spans && spans->empty() ? 0 : std::ranges::count(code, '\n') + 1;
  Array lines;
  for (std::size_t start = 0, end = 0; lines.size() < count; start = end + 1) {
    end = std::min(code.find('\n', start), code.size());
    const Span span =
        spans && lines.size() < spans->size() ? (*spans)[lines.size()] : element.span();
    const Str line = std::string_view(code).substr(start, end - start);
    const bool is_plain = line.empty() ? keeps_blanks : pieces.empty();
    lines.push(Content(raw_line::element, span, 4)
                   .with(raw_line::number, static_cast<std::int64_t>(lines.size()) + 1)
                   .with(raw_line::count, static_cast<std::int64_t>(count))
                   .with(raw_line::text, line)
                   .with(raw_line::body, is_plain ? Content::text(line, span)
                                                  : colored_line(code, start, end, span, unused)));
  }
  return lines;
}

void synthesize_raw(Engine& engine, Content& element, const StyleChain& styles) {
  const auto tab_size = static_cast<std::size_t>(element.get(raw_fields::tab_size, styles).number);
  const Hash key =
      hash_all(raw_line::element, element.span(), element.get(raw::text),
               element.given(raw::line_spans), element.get(raw::lang, styles), tab_size,
               element.get(raw_fields::theme, styles), element.get(raw_fields::syntaxes, styles));
  element.set(raw_fields::lines, engine.memoize<Array>(key, [&] {
    return make_lines(engine, element, styles, tab_size);
  }));
}

Styles raw_styles(const Content& element, const StyleChain& styles) {
  Styles own;
  own.set(text::overhang, false)
      .set(text::lang, "en")
      .set(text::hyphenate, false)
      .set(text::size, Em(0.8))
      .set(property::font, {{{"dejavu sans mono"}}})
      .set(property::cjk_latin_spacing, None());
  if (element.get(raw::block, styles)) {
    own.set(par::justify, false);
  }
  return own;
}

Content show_raw(Engine& /*engine*/, const Content& element, const StyleChain& styles) {
  std::vector<Content> parts;
  const Content line_end(linebreak::element);
  for (const Value& line : element.get(raw_fields::lines)) {
    if (!parts.empty()) {
      parts.push_back(line_end);
    }
    parts.push_back(line.as<Content>());
  }
  Content lines = Content::sequence(parts);
  if (!element.get(raw::block, styles)) {
    return lines;
  }
  return Content(block::element, element.span())
      .with(block::body, lines.styled(align::alignment, element.get(raw_fields::align, styles)));
}

constexpr Figurable raw_figure{"raw"};

} // namespace

void declare_raw(Registry& registry) {
  registry.element(raw::element, "Text that is shown as it was typed, such as code.")
      .required(raw::text, "The text.")
      .settable(raw::block, false, "Whether it is a block of its own.")
      .settable(raw::lang, std::nullopt,
                "The language to colour it for, by name or file extension.")
      .settable(raw_fields::align, {HAlign::Start}, "How a block's lines are aligned.")
      .settable(raw_fields::syntaxes, {Array()}, "More languages, as `.sublime-syntax` files.")
      .folding<fold_syntaxes>(raw_fields::syntaxes)
      .settable(raw_fields::theme, Auto(),
                "The colours, as a `.tmTheme` file; `none` turns them off.")
      .settable(raw_fields::tab_size, 2, "The distance between tab stops, in spaces.")
      .synthesized(raw_fields::lines, "The coloured lines.")
      .locatable()
      .structural()
      .parse(parse_raw)
      .synthesize(synthesize_raw)
      .show_set(raw_styles)
      .plain_text([](const Content& element, std::string& text) { text += element.get(raw::text); })
      .offer(raw_figure)
      .show(targets::paged, show_raw);

  registry
      .element(raw_line::element, "One line of raw text, for show rules that number or mark lines.")
      .required(raw_line::number, "Its number, from 1.")
      .required(raw_line::count, "How many lines there are.")
      .required(raw_line::text, "Its text.")
      .required(raw_line::body, "Its coloured text.")
      .structural()
      .show(targets::any, [](Engine&, const Content& line, const StyleChain&) {
        return line.get(raw_line::body);
      });
}

} // namespace quoin::plugins
