#include "rules.h"

#include <quoin/draft/structure.h>
#include <quoin/elements/shared_fields.h>
#include <quoin/helpers/main_language.h>
#include <quoin/library/grid.h>
#include <quoin/library/model.h>

namespace quoin::plugins {
namespace {

Content show_for(Id target, Engine& engine, const Content& element, const StyleChain& styles) {
  return engine.library().element(element.element()).show_rule(target)(engine, element, styles);
}

/// For elements that become styles or other content on pages too.
Content show_as_on_pages(Engine& engine, const Content& element, const StyleChain& styles) {
  return show_for(targets::paged, engine, element, styles);
}

Content keep_block(const Content& subject) {
  return Content(kept_block, subject.span(), 2).with(restyled::subject, subject);
}

Content keep_block(const Content& subject, Content body) {
  return keep_block(subject).with(restyled::body, std::move(body));
}

Content keep_inline(const Content& subject) {
  return Content(kept_inline::element, subject.span()).with(kept_inline::subject, subject);
}

Content show_marked(Engine& /*engine*/, const Content& element, const StyleChain& styles) {
  const Content body = element.get(super::body);
  switch (element.element().number()) {
  case super::element.number(): return body.styled(marking::shift, flowing::Look::Shift::Raised);
  case known::sub.number(): return body.styled(marking::shift, flowing::Look::Shift::Lowered);
  case known::strike.number(): return body.styled(marking::is_struck, true);
  case known::smallcaps.number(): return body.styled(marking::is_small_caps, true);
  case known::highlight.number():
    return body.styled(marking::highlight, color_of(element.get(known::highlight_fill, styles)));
  default: return body.styled(marking::is_underlined, true);
  }
}

Content show_code(Engine& /*engine*/, const Content& element, const StyleChain& styles) {
  std::vector<Content> parts;
  for (const Value& line : element.get(known::raw_lines)) {
    if (!parts.empty()) {
      parts.emplace_back(linebreak::element);
    }
    parts.push_back(line.as<Content>());
  }
  const Content code = Content::sequence(parts).styled(marking::is_code, true);
  return element.get(raw::block, styles) ? keep_block(element, code) : code;
}

Content show_heading(Engine& engine, const Content& element, const StyleChain& styles) {
  Content body = element.get(heading::body);
  if (const std::optional<Numbering> numbering = element.get(heading::numbering, styles)) {
    body = Counter::of(heading::element)
               .display_at(engine, element.location().value(), styles, *numbering) +
           Content(space::element) + body;
  }
  return keep_block(element, body);
}

/// For a figure, its caption and a quotation.
Content show_with_role(Engine& engine, const Content& element, const StyleChain& styles) {
  const Content shown = show_as_on_pages(engine, element, styles);
  return restyled::has_role(element, styles) ? keep_block(element, shown) : shown;
}

Content show_footnote(Engine& engine, const Content& note, const StyleChain& styles) {
  return std::holds_alternative<Label>(note.get(footnote::body))
             ? show_as_on_pages(engine, note, styles)
             : h::of(Rel(), true) + keep_inline(note);
}

/// Where there are pages, their numbers are left to the program that opens the file.
Content show_reference(Engine& engine, const Content& reference, const StyleChain& styles) {
  if (!styles.has(page::element, keeps_page_settings.name) ||
      cast<Str>(reference.get_stored(Id("form"), styles).reveal()) != "page") {
    return show_for(flowing::target, engine, reference, styles);
  }
  const Content target = engine.query_label(reference.get(ref::target));
  Value word = reference.get_stored(ref::supplement.name, styles).reveal();
  if (word.is(Kind::Auto)) {
    word = styles.get_stored(page::element, ref::supplement.name).reveal();
  }
  if (word.is(Kind::Auto)) {
    word = engine.library().service<Words>().word("page", text::locale(styles));
  } else if (word.is(Kind::Func)) {
    word = word.as<Func>().call(engine, Context(std::nullopt, styles), {target});
  }
  const Content supplement = Content::display(word, engine.library());
  const Content number = Content::text("?").styled(marking::is_page_reference, true);
  return direct_link::of(target.location().value(),
                         supplement.is_empty() ? number
                                               : supplement + Content::text("\u00A0") + number);
}

Content show_part(Engine& /*engine*/, const Content& element, const StyleChain& /*styles*/) {
  const part::Role role = element.get(part::role);
  return role == part::Role::OutlineBody    ? keep_block(element)
         : role == part::Role::Bibliography ? keep_block(element, element.get(part::body))
                                            : element.get(part::body);
}

} // namespace

std::optional<Color> color_of(const std::optional<Paint>& paint) {
  const Gradient* gradient = paint ? std::get_if<Gradient>(&*paint) : nullptr;
  const Color* color = paint ? std::get_if<Color>(&*paint) : nullptr;
  return gradient != nullptr ? gradient->sample(0.5)
         : color != nullptr  ? std::optional(*color)
                             : std::nullopt;
}

const flowing::Look& look_of(const StyleChain& styles) {
  static constexpr Id computation("flowing.look");
  return styles.derive<flowing::Look>(computation, [&] {
    constexpr int semibold = 600;
    auto& services = styles.library().service<TextServices>();
    const FontVariant variant = services.variant(styles);
    const Font* font = nullptr;
    for (const TextServices::Family& family : services.families(styles)) {
      font = font != nullptr ? font
                             : styles.library().service<FontBook>().select(family.name, variant);
    }
    return flowing::Look{.font = font,
                         .size = styles.font_size(),
                         .color = color_of(styles.get(text::fill)).value_or(Color()),
                         .highlight = styles.get(marking::highlight),
                         .shift = styles.get(marking::shift),
                         .is_bold = variant.weight >= semibold,
                         .is_italic = variant.style != FontStyle::Normal,
                         .is_underlined = styles.get(marking::is_underlined),
                         .is_struck = styles.get(marking::is_struck),
                         .is_small_caps = styles.get(marking::is_small_caps),
                         .is_code = styles.get(marking::is_code),
                         .is_rtl = styles.text_dir() == Dir::Rtl,
                         .language = language_tag(styles)};
  });
}

void declare_flowing_rules(Registry& registry) {
  registry.unnamed_element(kept_inline::element)
      .internal(marking::shift, flowing::Look::Shift::None)
      .internal(marking::highlight, std::nullopt)
      .internal(marking::is_underlined, false)
      .internal(marking::is_struck, false)
      .internal(marking::is_small_caps, false)
      .internal(marking::is_code, false)
      .internal(marking::is_page_reference, false)
      .grouped_by(paragraph_grouping);
  registry.unnamed_element(kept_block);
  const auto show = [&](std::initializer_list<Name> elements, ShowRule rule) {
    for (const Name& element : elements) {
      registry.show(flowing::target, element, rule);
    }
  };
  show({strong::element, emph::element, hide::element, link::element, direct_link::element,
        align::element},
       show_as_on_pages);
  show({super::element, known::sub, known::strike, known::smallcaps, known::highlight,
        known::underline, known::overline},
       show_marked);
  show({figure::element, figure_caption::element, quote::element}, show_with_role);
  show({raw::element}, show_code);
  show({heading::element}, show_heading);
  show({footnote::element}, show_footnote);
  show({ref::element}, show_reference);
  show({part::element}, show_part);
  show({title::element}, [](Engine&, const Content& element, const StyleChain& styles) {
    return keep_block(element, title::text_of(element, styles));
  });
  show({equation::element}, [](Engine&, const Content& element, const StyleChain& styles) {
    return element.get(equation::block, styles) ? keep_block(element) : keep_inline(element);
  });
  show({list::element, enumeration::element, terms::element},
       [](Engine&, const Content& element, const StyleChain&) { return keep_block(element); });
  show({restyled::element}, [](Engine&, const Content& element, const StyleChain&) {
    return keep_block(element.get(restyled::subject), element.get(restyled::body));
  });
  show({grid_cell::element, table_cell::element},
       [](Engine&, const Content& cell, const StyleChain&) { return cell.get(grid_cell::body); });
}

} // namespace quoin::plugins
