#include "kernel/realize/realizer.h"
#include "kernel/runtime/listener.h"

#include <quoin/library/layout.h>
#include <quoin/library/math.h>
#include <quoin/library/model.h>
#include <quoin/library/text.h>
#include <quoin/limits.h>
#include <quoin/support/aside.h>
#include <quoin/support/bundles.h>
#include <quoin/support/roles.h>

#include <algorithm>

namespace quoin {
namespace {

Content weak_pagebreak() { return Content(pagebreak::element, {}, 2).with(pagebreak::weak, true); }

/// The styles up to the last one about pages.
Styles page_prefix(Styles styles) {
  std::vector<Style>& list = styles.edit();
  while (subject_of(list.back()) != page::element) {
    list.pop_back();
  }
  return styles;
}

bool is_locale(const Style& style) {
  return style.element == text::element &&
         (style.field == text::lang.name || style.field == text::region.name);
}

} // namespace

Realization Realizer::run(const Content& content, const StyleChain& styles) && {
  visit(content, styles);
  finish_all_groups();
  if (setting_ == Setting::Paragraph || setting_ == Setting::Equation) {
    collapse_spaces(output_, 0);
  }
  return std::move(result_);
}

void Realizer::visit(const Content& content, const StyleChain& styles) {
  if (content.is(tag::element)) {
    output_.push_back({content, styles});
    return;
  }
  const Element& element = library_.element(content.element());
  if (adapt_to_setting(content, element, styles) || show(content, element, styles)) {
    return;
  }
  if (content.is(sequence::element)) {
    const Nesting level(nesting_, limits::value_depth, content.span(), "content");
    at(content.span(), [&] { runtime_.check_budget(); });
    check_size(content.span());
    const Array children = content.get(sequence::children);
    visit_children({children.begin(), children.end()}, styles);
  } else if (content.is(styled::element)) {
    visit_styled(content.get(styled::child), content.get(styled::styles), styles);
  } else {
    emit(content, element, styles);
  }
}

void Realizer::check_size(Span span) const {
  if (output_.size() > limits::realized_pieces) {
    throw Error(span, concat("this content has more than the limit of ", limits::realized_pieces,
                             " pieces in one flow"));
  }
}

/// Takes an element that no show rule changes any more.
void Realizer::emit(const Content& content, const Element& element, const StyleChain& styles) {
  if (!join_group(content, element, styles) && !is_filtered(content)) {
    output_.push_back({content, styles});
  }
  if (!element.traits().unlabellable && !content.is(v::element) &&
      !content.is(pagebreak::element) && !content.has(aside::flag)) {
    previous_ = content;
    ++shown_;
  }
  if (runtime_.listener() != nullptr &&
      (content.is(text::element) || content.is(symbol::element))) {
    runtime_.listener()->settle(content, styles);
  }
}

void Realizer::visit_all(std::span<const Realized> children) {
  for (const Realized& child : children) {
    visit(child.content, child.styles);
  }
}

/// Carries content across the border between equations and all else.
bool Realizer::adapt_to_setting(const Content& content, const Element& element,
                                const StyleChain& styles) {
  if (setting_ == Setting::Equation) {
    if (content.is(equation::element)) {
      visit(content.get(equation::body), styles);
      return true;
    }
    const bool has_text = content.is(symbol::element) || content.is(text::element);
    const std::optional<TextMatch> match =
        has_text ? match_text(content.get(text::characters), styles) : std::nullopt;
    if (match) {
      visit_match(std::array{Realized{content, styles}}, *match);
    }
    return match.has_value();
  }
  if (element.traits().mathematical && !content.is(equation::element)) {
    visit(Content(equation::element, content.span()).with(equation::body, content), styles);
    return true;
  }
  if (content.is(symbol::element)) {
    Content characters = Content::text(content.get(symbol::text), content.span());
    if (const std::optional<Label> label = content.label()) {
      characters.set_label(*label);
    }
    visit(characters, styles);
    return true;
  }
  return false;
}

void Realizer::visit_styled(const Content& content, Styles local, const StyleChain& outer) {
  if (local.empty()) {
    visit(content, outer);
    return;
  }
  const bool styles_pages = take_document_styles(local, outer);
  is_outside_ |= styles_pages;
  if (is_outside_) {
    for (Style& style : local.edit()) {
      style.outside = true;
    }
  }
  if (styles_pages) {
    visit(weak_pagebreak(), outer.with(page_prefix(local)));
  }
  finish_interrupted(local);
  visit(content, outer.with(local));
  finish_interrupted(local);
  if (styles_pages) {
    visit(weak_pagebreak().with(pagebreak::boundary, true), outer);
  }
}

/// Notes the styles that concern the whole document, and tells whether any concern its pages.
bool Realizer::take_document_styles(const Styles& local, const StyleChain& outer) {
  const bool is_root = setting_ == Setting::Document;
  const bool wants_locale = is_root && result_.locale_styles.empty();
  bool styles_pages = false;
  for (const Style& style : local) {
    const Id subject = subject_of(style);
    const Id target = subject == page::element || subject == document::element
                          ? outer.get(targets::current)
                          : Id();
    if (subject == page::element && target != targets::paged) {
      styles_pages = outer.has(page::element, keeps_page_settings.name);
      if (!styles_pages && target != targets::bundle) {
        runtime_.warn(style.span,
                      "this format has no pages, so the page's settings have no effect");
      }
    } else if (!is_root && (subject == page::element || subject == document::element)) {
      throw Error(style.span, concat("the ", subject == page::element ? "page" : "document",
                                     " cannot be set up inside a container"))
          .hint("move this out of the box, block or other element around it");
    } else if (subject == page::element) {
      styles_pages = true;
    } else if (style.element == document::element) {
      if (style.field == document::format.name && target != targets::bundle) {
        throw Error(style.span, "a document's format can only be set at the top level of a bundle");
      }
      result_.document_styles.push(style);
    } else if (wants_locale && is_locale(style)) {
      result_.locale_styles.push(style);
    }
  }
  return styles_pages;
}

/// Drops what has no meaning between blocks.
bool Realizer::is_filtered(const Content& content) {
  if (setting_ == Setting::Paragraph || setting_ == Setting::Equation) {
    return false;
  }
  if (content.is(space::element)) {
    return true;
  }
  if (content.is(parbreak::element)) {
    follows_paragraph_ = false;
    saw_parbreak_ = true;
    return true;
  }
  if (!follows_paragraph_ && content.is(v::element) && content.given(v::attach).value_or(false)) {
    return true;
  }
  follows_paragraph_ = content.is(par::element);
  return false;
}

Realization realize(Engine& engine, Setting setting, const Content& content,
                    LocatorSequence& locators, const StyleChain& styles) {
  engine.check_budget();
  if (const std::optional<Location> owner =
          setting == Setting::Document ? bundled_document_of(styles) : std::nullopt) {
    // Equal elements in different documents of a bundle must differ in their locations.
    locators = LocatorSequence(Locator::belonging_to(*owner));
  }
  return Realizer(Runtime::of(engine), setting, locators).run(content, styles);
}

} // namespace quoin
