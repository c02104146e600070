#include "converter.h"

#include "css.h"
#include "elements.h"
#include "shaping.h"
#include "tags.h"

#include <quoin/draft/reflow.h>
#include <quoin/elements/shared_fields.h>
#include <quoin/helpers/main_language.h>
#include <quoin/library/model.h>
#include <quoin/library/text.h>
#include <quoin/support/bundles.h>
#include <quoin/support/roles.h>
#include <quoin/support/switches.h>

namespace quoin::plugins {
namespace {

constexpr Field<Location> entry_owner{html::element, "#owner"};

/// The styles of text that HTML keeps. Fonts and sizes are left to the reader and the style sheet.
struct WebLook {
  std::string color;
  bool is_bold = false;
  bool is_italic = false;
  bool is_hidden = false;
  HAlign side = HAlign::Start;
  std::string language;
  bool is_rtl = false;

  static const WebLook& of(const StyleChain& styles) {
    static constexpr Id computation("html.look");
    return styles.derive<WebLook>(computation, [&] {
      constexpr int semibold = 600;
      const FontVariant variant = styles.library().service<TextServices>().variant(styles);
      const Paint fill = styles.get(text::fill);
      const Color* color = std::get_if<Color>(&fill);
      const Gradient* gradient = std::get_if<Gradient>(&fill);
      return WebLook{(color != nullptr      ? *color
                      : gradient != nullptr ? gradient->sample(0.5)
                                            : Color())
                         .to_hex(),
                     variant.weight >= semibold,
                     variant.style != FontStyle::Normal,
                     styles.has(hide::element, hide::hidden.name) && styles.get(hide::hidden),
                     styles.get(align::alignment).x,
                     language_tag(styles),
                     styles.text_dir() == Dir::Rtl};
    });
  }
};

/// What the elements around a node have decided.
struct Surroundings {
  /// How text looks without a style of its own.
  WebLook look;
  /// The tag of the innermost element that keeps spaces, if any.
  std::string preformatted;
  /// Shared by all of a block's inline content.
  CharacterChooser::Progress* progress = nullptr;
  bool is_in_math = false;
};

WebNode element_node(std::string tag, const InlineStyle& style, WebNodes children) {
  WebNode node{.text = std::move(tag), .children = std::move(children)};
  if (!style.text().empty()) {
    node.attributes.emplace_back("style", style.text());
  }
  return node;
}

/// Gives the node the language and direction of `look`, where they differ from those around it.
void add_language(WebNode& node, const WebLook& look, WebLook& around) {
  if (look.language != around.language && node.attribute("lang") == nullptr) {
    node.attributes.emplace_back("lang", look.language);
  }
  if (look.is_rtl != around.is_rtl && node.attribute("dir") == nullptr) {
    node.attributes.emplace_back("dir", look.is_rtl ? "rtl" : "ltr");
  }
  around.language = look.language;
  around.is_rtl = look.is_rtl;
}

/// What is hidden must not be in the file, but queries still find it.
void keep_marks(WebNodes& hidden, WebNodes& output) {
  for (WebNode& node : hidden) {
    if (node.form == WebNode::Form::Mark || node.form == WebNode::Form::Picture) {
      output.push_back(std::move(node));
    } else {
      keep_marks(node.children, output);
    }
  }
}

/// Foreign content in a formula needs an `mtext` around it, unless it is MathML itself.
WebNode without_needless_token(WebNode token) {
  if (token.children.size() != 1 || token.children[0].form != WebNode::Form::Element ||
      !is_mathml_tag(token.children[0].text)) {
    return token;
  }
  WebNode inner = std::move(token.children[0]);
  for (auto& attribute : token.attributes) {
    if (inner.attribute(attribute.first) == nullptr) {
      inner.attributes.push_back(std::move(attribute));
    }
  }
  return inner;
}

class Converter {
public:
  explicit Converter(Engine& engine)
      : engine_(engine), chooser_(engine.library().service<CharacterChooser>()) {}

  WebNodes convert_all(std::span<const Realized> children, LocatorSequence& locators,
                       const Surroundings& around) {
    WebNodes nodes;
    for (const Realized& child : children) {
      if (child.content.is(tag::element)) {
        nodes.push_back(WebNode::of_tag(child.content.get(tag::value)));
        continue;
      }
      WebNodes hidden;
      WebNodes& output = WebLook::of(child.styles).is_hidden ? hidden : nodes;
      at(child.content.span(), [&] { convert(child, locators, around, output); });
      keep_marks(hidden, nodes);
    }
    return nodes;
  }

  WebNodes convert_body(const Content& body, Setting setting, Locator locator,
                        const StyleChain& styles, const Surroundings& around) {
    const Engine::LayoutLevel level(engine_, body.span());
    LocatorSequence locators(locator);
    return convert_all(realize(engine_, setting, body, locators, styles).children, locators,
                       around);
  }

  bool has_note_marks() const { return has_note_marks_; }

private:
  void convert(const Realized& child, LocatorSequence& locators, const Surroundings& around,
               WebNodes& output) {
    const Content& content = child.content;
    if (content.is(text::element) || content.is(smartquote::element)) {
      add_text(chooser_.characters(child, *around.progress), child.styles, around, output);
    } else if (content.is(space::element) || content.is(linebreak::element)) {
      around.progress->last = " ";
      const bool is_break = content.is(linebreak::element);
      const bool holds_elements =
          around.preformatted.empty() ||
          (around.preformatted == "pre" && !switches::revised_web_markup.is_on(engine_));
      output.push_back(is_break && holds_elements ? WebNode{.text = "br"}
                                                  : WebNode::of_text(is_break ? "\n" : " "));
    } else if (content.is(h::element)) {
      add_spacing(content.get(h::amount), output);
    } else if (content.is(par::element)) {
      output.push_back(paragraph(child, locators.next(content.span()), around));
    } else if (content.has(web_piece::form)) {
      std::ranges::move(piece(child, locators.next(content.span()), around),
                        std::back_inserter(output));
    } else if (!content.is(parbreak::element)) {
      const bool is_inline =
          engine_.library().element(content.element()).traits().group == paragraph_grouping;
      output.push_back(picture(content, locators.next(content.span()), child.styles, is_inline));
    }
  }

  static InlineStyle style_for(const WebLook& look, const WebLook& usual) {
    InlineStyle style;
    style.add("color", look.color != usual.color ? look.color : "");
    style.add("font-weight", look.is_bold == usual.is_bold ? "" : look.is_bold ? "bold" : "normal");
    return style.add("font-style", look.is_italic == usual.is_italic ? ""
                                   : look.is_italic                  ? "italic"
                                                                     : "normal");
  }

  static void add_text(std::string_view text, const StyleChain& styles, const Surroundings& around,
                       WebNodes& output) {
    check_encodable(text);
    WebNodes pieces;
    while (!text.empty()) {
      const std::size_t end =
          around.preformatted.empty() ? text.find_first_of("\r\n") : std::string_view::npos;
      pieces.push_back(end == 0 ? WebNode{.text = "br"}
                                : WebNode::of_text(std::string(text.substr(0, end))));
      text.remove_prefix(end > 0 ? pieces.back().text.size() : text.starts_with("\r\n") ? 2 : 1);
    }
    const bool holds_elements = around.preformatted.empty() || around.preformatted == "pre";
    WebNode span = element_node("span", style_for(WebLook::of(styles), around.look), {});
    WebLook usual = around.look;
    add_language(span, WebLook::of(styles), usual);
    if (!holds_elements || span.attributes.empty()) {
      std::ranges::move(pieces, std::back_inserter(output));
    } else if (!pieces.empty()) {
      span.children = std::move(pieces);
      output.push_back(std::move(span));
    }
  }

  static void add_spacing(const Spacing& amount, WebNodes& output) {
    // A line has no rest to share out, so a fraction is just a clear gap.
    const Rel width = std::holds_alternative<Rel>(amount) ? std::get<Rel>(amount) : Rel(Em(2));
    if (width != Rel()) {
      output.push_back(
          element_node("span", InlineStyle().add("margin-inline-start", css_length(width)), {}));
    }
  }

  WebNode paragraph(const Realized& child, Locator locator, Surroundings inside) {
    const WebLook& look = WebLook::of(child.styles);
    InlineStyle style = style_for(look, inside.look);
    style.add("text-align", look.side != inside.look.side ? css_side(look.side) : "");
    CharacterChooser::Progress progress;
    WebNode node = element_node("p", style, {});
    add_language(node, look, inside.look);
    inside.look = look;
    inside.progress = &progress;
    node.children = convert_body(child.content.get(par::body), Setting::Paragraph, locator,
                                 child.styles, inside);
    mend_paragraph(node);
    return node;
  }

  WebNodes piece(const Realized& child, Locator locator, const Surroundings& around) {
    const Content subject = child.content.get(web_piece::subject);
    const bool is_inline = child.content.is(web_piece::in_line);
    const web_piece::Form form = child.content.get(web_piece::form);
    if (form == web_piece::Form::Contained || form == web_piece::Form::Restyled) {
      return container(subject, form, is_inline, locator, child.styles, around);
    }
    if (form != web_piece::Form::Element) {
      around.progress->last = is_inline ? "\uFFFC" : "";
    }
    WebNodes nodes;
    nodes.push_back(
        form == web_piece::Form::Element   ? element(subject, locator, child.styles, around)
        : form == web_piece::Form::Picture ? picture(subject, locator, child.styles, is_inline)
        : form == web_piece::Form::Frame
            ? drawn(subject, locator, child.styles, {Abs::infinity(), Abs::infinity()}, false)
            : mathematics(subject, locator, child.styles, around));
    nodes.back().span = subject.span();
    return nodes;
  }

  WebNodes container(const Content& subject, web_piece::Form form, bool is_inline, Locator locator,
                     const StyleChain& styles, Surroundings inside) {
    const bool is_restyled = form == web_piece::Form::Restyled;
    CharacterChooser::Progress own_progress;
    if (!is_inline) {
      *std::exchange(inside.progress, &own_progress) = {};
    }
    WebNode holder{.text = is_inline ? "span" : "div"};
    fill(holder, is_restyled ? subject.get(restyled::body) : subject, locator, styles, inside);
    WebNodes nodes = std::move(holder.children);
    if (!holder.attributes.empty()) {
      holder.children = std::exchange(nodes, {});
      nodes.push_back(std::move(holder));
    }
    return is_restyled ? with_role(std::move(nodes), subject.get(restyled::subject))
                       : contained(std::move(nodes), is_inline);
  }

  WebNode mathematics(const Content& subject, Locator locator, const StyleChain& styles,
                      Surroundings inside) {
    LocatorSequence locators(locator);
    const MathNode math = engine_.library().service<FormulaReader>().read(
        engine_, subject, locators.next(Span()), styles);
    inside.is_in_math = true;
    WebNode node = formula(math, locators, inside);
    if (const std::string& color = WebLook::of(styles).color; color != inside.look.color) {
      node.attributes.emplace_back("mathcolor", color);
    }
    return node;
  }

  WebNode element(const Content& source, Locator locator, const StyleChain& styles,
                  Surroundings inside) {
    WebNode node{.text = source.get(html::tag).string()};
    node.target = source.given(html::target);
    node.owner = source.given(entry_owner);
    node.is_written = source.has(is_written);
    for (const Dict::Entry& entry : source.get(html::attributes, styles)) {
      check_encodable(entry.value.as_text());
      node.attributes.emplace_back(entry.key.string(), entry.value.as_text());
    }
    const std::string role = node.attribute("role") != nullptr ? *node.attribute("role") : "";
    has_note_marks_ |= !node.is_written && role == "doc-noteref";

    CharacterChooser::Progress own_progress;
    if (!is_phrasing_tag(node.text)) {
      *std::exchange(inside.progress, &own_progress) = {};
      inside.look.side = WebLook::of(styles).side;
    }
    if (ends_paragraph(node.text) && !node.is_written) {
      add_language(node, WebLook::of(styles), inside.look);
    }
    if (has_word("h1 h2 h3 h4 h5 h6", node.text) || role == "heading") {
      inside.look.is_bold = WebLook::of(styles).is_bold;
    }
    inside.preformatted = is_preformatted_tag(node.text) ? node.text : inside.preformatted;
    const std::optional<Content> body = source.get(html::body, styles);
    if (body && inside.is_in_math && is_mathml_tag(node.text) && !node.is_written) {
      return formula_element(std::move(node), *body, locator, styles, inside);
    }
    if (body && inside.is_in_math && is_mathml_tag(node.text) &&
        !has_word("mi mn mo ms mtext", node.text)) {
      const Content inner = Content(equation::element).with(equation::body, *body);
      node.children = mathematics(inner, locator, styles, inside).children;
    } else if (body) {
      inside.is_in_math = false;
      fill(node, *body, locator, styles, inside);
    }
    check_children(node);
    return node;
  }

  /// One that an equation made for show rules. Its characters have been through those of text.
  WebNode formula_element(WebNode node, const Content& body, Locator locator,
                          const StyleChain& styles, Surroundings inside) {
    const std::string& color = WebLook::of(styles).color;
    if (std::exchange(inside.look.color, color) != color &&
        node.attribute("mathcolor") == nullptr) {
      node.attributes.emplace_back("mathcolor", color);
    }
    if (body.is(text::element)) {
      check_encodable(body.get(text::characters));
      node.children.push_back(WebNode::of_text(body.get(text::characters).string()));
      return node;
    }
    node.children = convert_body(body, Setting::Paragraph, locator, styles, inside);
    return node.is("mtext") ? without_needless_token(std::move(node)) : std::move(node);
  }

  void fill(WebNode& node, const Content& body, Locator locator, const StyleChain& styles,
            const Surroundings& inside) {
    const Engine::LayoutLevel level(engine_, body.span());
    LocatorSequence locators(locator);
    const Realization realized = realize(engine_, Setting::Container, body, locators, styles);
    // Inline content has no paragraph to carry its alignment.
    const HAlign side = realized.is_inline
                            ? WebLook::of(trunk_styles(realized.children, styles)).side
                            : inside.look.side;
    if (side != inside.look.side && is_block_tag(node.text)) {
      set_declaration(node, "text-align", css_side(side));
    }
    node.children = convert_all(realized.children, locators, inside);
  }

  static void check_children(const WebNode& node) {
    for (const WebNode& child : node.children) {
      if (child.form != WebNode::Form::Mark && is_void_tag(node.text)) {
        throw Error(concat("the element `", node.text, "` cannot have content"));
      }
      if (child.form != WebNode::Form::Mark && child.form != WebNode::Form::Text &&
          (is_raw_tag(node.text) || is_text_only_tag(node.text))) {
        throw Error(child.span, concat("the element `", node.text, "` can hold only text"));
      }
    }
  }

  WebNode formula(const MathNode& math, LocatorSequence& locators, const Surroundings& around) {
    WebNode node{.text = std::string(math.tag)};
    node.attributes.assign(math.attributes.begin(), math.attributes.end());
    if (math.foreign) {
      node.children = convert_all({&*math.foreign, 1}, locators, around);
      return math.tag.empty() ? std::move(node.children.front())
                              : without_needless_token(std::move(node));
    }
    if (!math.text.empty()) {
      check_encodable(math.text);
      node.children.push_back(WebNode::of_text(math.text));
    }
    for (const MathNode& child : math.children) {
      if (child.tag.empty() && child.foreign && !child.foreign->content.is(tag::element)) {
        // The elements that show rules are still to see.
        std::ranges::move(convert_body(child.foreign->content, Setting::Paragraph,
                                       locators.next(Span()), child.foreign->styles, around),
                          std::back_inserter(node.children));
      } else {
        node.children.push_back(formula(child, locators, around));
      }
    }
    return node;
  }

  /// Its size is in ems, so that it matches the text around it.
  WebNode drawn(const Content& content, Locator locator, const StyleChain& styles, Size room,
                bool is_inline) {
    WebNode node{WebNode::Form::Picture};
    node.frame = layout_frame(engine_, content, locator,
                              styles.with(targets::current, targets::paged), {room});
    // Browsers draw nothing of a picture without width or height, as that of a line is.
    node.frame.set_size(max(node.frame.size(), {Abs::pt(1), Abs::pt(1)}));
    const auto in_ems = [&](Abs length) { return css_length(Em::of(length, styles.font_size())); };
    InlineStyle style;
    style.add("overflow", "visible")
        .add("width", in_ems(node.frame.width()))
        .add("height", in_ems(node.frame.height()));
    style.add("vertical-align",
              is_inline && !node.frame.descent().is_zero() ? in_ems(-node.frame.descent()) : "");
    node.attributes = {{"class", "typst-frame"}, {"style", style.text()}};
    if (std::string words = content.plain_text(engine_.library());
        !words.empty() && !WebLook::of(styles).is_hidden) {
      node.attributes.insert(node.attributes.end(),
                             {{"role", "img"}, {"aria-label", std::move(words)}});
    }
    return node;
  }

  WebNode picture(const Content& content, Locator locator, const StyleChain& styles,
                  bool is_inline) {
    WebNode node = element_node("span", InlineStyle().add("display", is_inline ? "" : "block"), {});
    node.attributes.emplace_back("class", "picture");
    node.children.push_back(drawn(content, locator, styles, nominal_room, is_inline));
    return node;
  }

  Engine& engine_;
  CharacterChooser& chooser_;
  bool has_note_marks_ = false;
};

/// Nothing without footnotes.
std::optional<Content> footnote_section(Engine& engine, const StyleChain& styles) {
  const std::optional<Location> owner = bundled_document_of(styles);
  const Selector notes(footnote::element);
  Content items;
  for (const Value& found : engine.query(owner ? notes.within(Selector(*owner)) : notes)) {
    const auto note = found.as<Content>();
    if (std::holds_alternative<Content>(note.get(footnote::body))) {
      Content item = html::of(
          "li", {}, Content(footnote_entry::element, note.span()).with(footnote_entry::note, note));
      item.set(entry_owner, *note.location()).set_location(note.location()->variant(1));
      items += item;
    }
  }
  return items.is_empty()
             ? std::nullopt
             : std::optional(
                   html::of("section", Dict::of({{"role", "doc-endnotes"}}),
                            html::of("ol", Dict::of({{"style", "list-style-type: none"}}), items)));
}

} // namespace

WebBody convert_document(Engine& engine, const Content& content, const StyleChain& styles) {
  LocatorSequence locators({});
  const Realization root = realize(engine, Setting::Document, content, locators, styles);
  const StyleChain shared = document_wide_styles(root, styles);
  CharacterChooser::Progress progress;
  // Where a document sets a page's colour, that of all its text only suits that one.
  const bool has_page_fill = shared.has(page::element, known::page_fill.name);
  const StyleChain info = styles.with(root.document_styles).with(main_language(root, styles));
  const Surroundings around{{.color = WebLook::of(has_page_fill ? shared : styles).color,
                             .language = language_tag(info),
                             .is_rtl = info.text_dir() == Dir::Rtl},
                            {},
                            &progress};
  Converter converter(engine);
  WebBody body{converter.convert_all(root.children, locators, around), info};

  const auto own = std::ranges::find_if(
      body.nodes, [](const WebNode& node) { return node.is("html") || node.is("body"); });
  if (own == body.nodes.end()) {
    if (const std::optional<Content> notes = footnote_section(engine, styles)) {
      std::ranges::move(
          converter.convert_body(*notes, Setting::Container, locators.next(Span()), shared, around),
          std::back_inserter(body.nodes));
    }
  } else if (std::ranges::count(body.nodes, WebNode::Form::Mark, &WebNode::form) + 1 <
             std::ssize(body.nodes)) {
    throw Error(own->span, concat("nothing may stand beside the element `", own->text, '`'))
        .hint("move the rest of the document into it");
  } else if (converter.has_note_marks()) {
    const Array notes = engine.query(Selector(footnote::element));
    engine.delay(Error(notes.empty() ? own->span : notes[0].as<Content>().span(),
                       concat("a document with its own `", own->text,
                              "` element has no place for footnotes"))
                     .hint("write a show rule for `footnote`, and list the notes with a query"));
  }
  return body;
}

} // namespace quoin::plugins
