#include "paragraph/collecting.h"

#include "characters.h"
#include "elements/smartquote.h"

#include <quoin/library/layout.h>
#include <quoin/limits.h>

namespace quoin::plugins {
namespace {

/// The controls of Unicode's bidirectional algorithm (UAX #9).
namespace bidi_control {
constexpr std::string_view embed_ltr = "\xE2\x80\xAA";
constexpr std::string_view embed_rtl = "\xE2\x80\xAB";
constexpr std::string_view end_embedding = "\xE2\x80\xAC";
constexpr std::string_view isolate_ltr = "\xE2\x81\xA6";
constexpr std::string_view end_isolate = "\xE2\x81\xA9";
} // namespace bidi_control

void shift_with_text(Frame& frame, const StyleChain& styles) {
  if (const Point shift = TextStyle::of(styles).box_shift(); shift != Point()) {
    frame.translate(shift);
  }
}

/// A space stands for the paragraph's end.
char32_t first_character(std::span<const Realized> children) {
  const auto first = std::ranges::find_if_not(
      children, [](const Realized& child) { return child.content.is(tag::element); });
  if (first == children.end() || first->content.is(space::element) ||
      first->content.is(linebreak::element)) {
    return U' ';
  }
  const Str characters =
      first->content.is(text::element) ? first->content.get(text::characters) : Str();
  std::size_t offset = 0;
  return characters.empty() ? object_character : decode_next(characters, offset);
}

class PieceCollector {
public:
  PieceCollector(Engine& engine, LocatorSequence& locators, Size region, Paragraph& paragraph)
      : engine_(engine), locators_(locators), region_(region), paragraph_(paragraph) {}

  void add_indent(Abs width) {
    if (!width.is_zero()) {
      add_piece(Piece::Form::Spacing, " ", nullptr).width = width;
    }
  }

  /// `rest` are the children after it.
  void add(const Realized& child, std::span<const Realized> rest) {
    const Content& content = child.content;
    if (content.is(text::element)) {
      add_leaf(child);
    } else if (content.is(space::element)) {
      add_text(" ", child);
    } else if (content.is(tag::element)) {
      add_piece(Piece::Form::Tag, "", &child);
    } else if (content.is(linebreak::element)) {
      add_text(content.get(linebreak::justify, child.styles) ? "\u2028" : "\n", child);
    } else if (content.is(smartquote::element)) {
      add_text(quotes_.next(content, child.styles, paragraph_.text, first_character(rest)), child);
    } else if (content.is(h::element)) {
      add_spacing(child);
    } else if (content.is(box::element)) {
      add_box(child);
    } else if (content.is(inline_layout::element)) {
      add_inline(child);
    } else {
      engine_.warn(content.span(), concat("`", engine_.library().element(content.element()).name(),
                                          "` cannot stand inside a paragraph, so it was left out"));
    }
  }

private:
  std::uint32_t append(std::string_view characters) {
    if (paragraph_.text.size() + characters.size() > limits::string_bytes) {
      throw Error(concat("a paragraph cannot be longer than ", limits::string_bytes, " bytes"));
    }
    paragraph_.text += characters;
    return static_cast<std::uint32_t>(paragraph_.text.size());
  }

  Piece& add_piece(Piece::Form form, std::string_view stand_in, const Realized* source) {
    const auto start = static_cast<std::uint32_t>(paragraph_.text.size());
    return paragraph_.pieces.emplace_back(
        Piece{form, {.start = start, .end = append(stand_in)}, source});
  }

  /// Text under the very same styles is one piece, so that it is shaped together.
  Piece& text_piece(const Realized& child) {
    std::vector<Piece>& pieces = paragraph_.pieces;
    if (pieces.empty() || !pieces.back().is_text() ||
        pieces.back().source->styles != child.styles) {
      add_piece(Piece::Form::Text, "", &child).slice.style = &TextStyle::of(child.styles);
      span_offset_ = static_cast<std::uint32_t>(child.styles.get(text::span_offset));
    }
    return pieces.back();
  }

  void add_text(std::string_view characters, const Realized& child) {
    TextSlice& slice = text_piece(child).slice;
    paragraph_.origins.push_back({slice.end, span_offset_, child.content.span()});
    slice.end = append(characters);
  }

  void add_leaf(const Realized& child) {
    const Str characters = child.content.get(text::characters);
    TextSlice& slice = text_piece(child).slice;
    const TextStyle& style = *slice.style;
    const bool is_embedded = style.dir != paragraph_.settings.style->dir;
    if (is_embedded) {
      slice.end = append(style.dir == Dir::Rtl ? bidi_control::embed_rtl : bidi_control::embed_ltr);
    }
    if (style.letter_case == LetterCase::Unchanged) {
      add_text(characters, child);
    } else {
      add_text(change_case(characters, style.letter_case), child);
    }
    if (is_embedded) {
      slice.end = append(bidi_control::end_embedding);
    }
  }

  void add_space(Abs width, bool is_weak, const Realized& child) {
    std::vector<Piece>& pieces = paragraph_.pieces;
    if (is_weak && !pieces.empty() && pieces.back().form == Piece::Form::WeakSpacing) {
      pieces.back().width.raise_to(width);
    } else {
      add_piece(is_weak ? Piece::Form::WeakSpacing : Piece::Form::Spacing, " ", &child).width =
          width;
    }
  }

  void add_spacing(const Realized& child) {
    const Spacing amount = child.content.get(h::amount);
    if (const Fr* fraction = std::get_if<Fr>(&amount)) {
      if (!fraction->is_zero()) {
        add_piece(Piece::Form::Fraction, " ", &child).fraction = *fraction;
      }
    } else if (const Rel& length = std::get<Rel>(amount); !length.is_zero()) {
      add_space(child.styles.resolve(length).relative_to(region_.x),
                child.content.get(h::weak, child.styles), child);
    }
  }

  void add_frame(Frame frame, const Realized& child) {
    Piece& piece = add_piece(Piece::Form::Frame, "\uFFFC", &child);
    piece.width = frame.width();
    piece.first = static_cast<std::uint32_t>(paragraph_.frames.size());
    paragraph_.frames.push_back(std::move(frame));
  }

  void add_box(const Realized& child) {
    const Locator locator = locators_.next(child.content.span());
    const Sizing width = child.content.get(box::width, child.styles);
    if (const Fr* fraction = width ? std::get_if<Fr>(&*width) : nullptr) {
      Piece& piece = add_piece(Piece::Form::Fraction, " ", &child);
      piece.fraction = *fraction;
      piece.first = static_cast<std::uint32_t>(paragraph_.locators.size());
      paragraph_.locators.push_back(locator);
    } else {
      add_frame(layout_inline_box(engine_, child, locator, region_), child);
    }
  }

  void add_inline(const Realized& child) {
    const Content& content = child.content;
    const InlineLayouter layout = content.get(inline_layout::layouter);
    const FrameModifiers modifiers = FrameModifiers::in(child.styles);
    add_piece(Piece::Form::Control, bidi_control::isolate_ltr, &child);
    for (InlinePiece& piece : layout(engine_, content.get(inline_layout::subject),
                                     locators_.next(content.span()), child.styles, region_)) {
      if (Frame* frame = std::get_if<Frame>(&piece)) {
        modifiers.apply(*frame);
        shift_with_text(*frame, child.styles);
        add_frame(std::move(*frame), child);
      } else {
        add_space(std::get<InlineSpace>(piece).width, std::get<InlineSpace>(piece).weak, child);
      }
    }
    add_piece(Piece::Form::Control, bidi_control::end_isolate, &child);
  }

  Engine& engine_;
  LocatorSequence& locators_;
  Size region_;
  Paragraph& paragraph_;
  QuoteTracker quotes_;
  /// That of the last piece of text.
  std::uint32_t span_offset_ = 0;
};

} // namespace

void collect_pieces(Engine& engine, std::span<const Realized> children, LocatorSequence& locators,
                    Size region, Paragraph& paragraph) {
  PieceCollector collector(engine, locators, region, paragraph);
  collector.add_indent(paragraph.settings.first_line_indent);
  collector.add_indent(-paragraph.settings.hanging_indent);
  for (std::size_t index = 0; index < children.size(); ++index) {
    at(children[index].content.span(),
       [&] { collector.add(children[index], children.subspan(index + 1)); });
  }
  paragraph.is_ascii = is_ascii(paragraph.text);
}

Frame layout_inline_box(Engine& engine, const Realized& box, Locator locator, Size region) {
  const auto layout = [&](const StyleChain& styles) {
    Fragment fragment;
    fragment.push_back(engine.library().service<FlowLayouter>().layout_box(
        engine, box.content, locator, styles, region));
    return fragment;
  };
  Frame frame = std::move(FrameModifiers::around(box.styles, layout).front());
  shift_with_text(frame, box.styles);
  return frame;
}

} // namespace quoin::plugins
