#pragma once

#include <quoin/library/html.h>
#include <quoin/library/layout.h>
#include <quoin/library/model.h>
#include <quoin/library/text.h>

/// What the elements of the document's structure share.
namespace quoin::plugins {

void declare_inline_markup(Registry& registry);
void declare_document(Registry& registry);
void declare_divider(Registry& registry);
void declare_heading(Registry& registry);
void declare_lists(Registry& registry);
void declare_terms(Registry& registry);
void declare_figure(Registry& registry);
void declare_footnote(Registry& registry);
void declare_link(Registry& registry);
void declare_reference(Registry& registry);
void declare_outline(Registry& registry);
void declare_quote(Registry& registry);
void declare_numerals(Registry& registry);
void declare_words(Registry& registry);

/// Content, or a function that makes it from the element in question.
using Supplement = Smart<std::optional<std::variant<Content, Func>>>;

/// `automatic` gives the content for `auto`, and `subject` the argument for a function.
Content resolve_supplement(Engine& engine, const Supplement& supplement, const StyleChain& styles,
                           Callback<Content()> automatic, Callback<Content()> subject);
/// A supplement that is content by now.
Content settled_supplement(const Content& element, const Field<Supplement>& field);
/// A word that Quoin adds, in the language of `styles`.
Content local_word(const StyleChain& styles, std::string_view key);
/// `supplement`, unless that is empty, tied to `number` by a space that does not break.
Content with_supplement(Content supplement, const Content& number);

/// Weak, empty spacing, which swallows the spaces around it.
inline Content hole() { return h::of(Rel(), true); }
inline Content weak_gap(Length amount) {
  return Content(v::element, {}, 2).with(v::amount, Rel(amount)).with(v::weak, true);
}
/// `body` with a paragraph break after it, so that it is a paragraph even in a container.
inline Content as_paragraphs(Content body) { return std::move(body) + Content(parbreak::element); }
/// A list without markers, for items that bring their own numbers.
inline Content unmarked_list(Content items) {
  return html::of("ol", Dict::of({{"style", "list-style-type: none"}}), std::move(items));
}

/// A block whose lines start `inset` in from the side where the text starts.
Content inset_block(Content body, Rel inset, const StyleChain& styles);
/// The width of content that belongs to the element at `owner`.
Abs natural_width(Engine& engine, const Content& content, Location owner, const StyleChain& styles);

} // namespace quoin::plugins
