#include "elements.h"

#include <quoin/operators.h>

namespace quoin::plugins {
namespace {

enum class RefForm : std::uint8_t { Normal, Page };
constexpr auto choices(RefForm /*form*/) { return std::array{"normal", "page"}; }

constexpr Field<Supplement> ref_supplement{ref::element, "supplement"};
constexpr Field<RefForm> ref_form{ref::element, "form"};
constexpr Field<Content> ref_citation{ref::element, "citation"};
constexpr Field<std::optional<Content>> ref_target_element{ref::element, "element"};

bool is_cited(Engine& engine, const Label& key) {
  return !engine.query(Selector(bibliography::element)).empty() &&
         engine.library().service<Citations>().has_key(engine, key);
}

Content citation_for(const Content& reference, const StyleChain& styles) {
  const Supplement supplement = reference.get(ref_supplement, styles);
  const Content* note = supplement && *supplement ? std::get_if<Content>(&**supplement) : nullptr;
  return Content(cite::element, reference.span(), 2)
      .with(cite::key, reference.get(ref::target))
      .with(cite::supplement, note != nullptr ? std::optional(*note) : std::nullopt);
}

void synthesize_reference(Engine& engine, Content& reference, const StyleChain& styles) {
  const Label target = reference.get(ref::target);
  const Array found = engine.query(Selector(target));
  const bool is_element = found.size() == 1 && !is_cited(engine, target);
  reference.set(ref_citation, citation_for(reference, styles));
  reference.set(ref_target_element,
                is_element ? std::optional(found[0].as<Content>()) : std::nullopt);
}

/// The supplement and the number, linked to the target.
Content write_reference(Engine& engine, const Content& reference, const StyleChain& styles,
                        const Content& target, const Counter& counter, const Numbering& numbering,
                        const Content& usual_supplement) {
  const Location location = target.location().value();
  const Content number = counter.display_at(engine, location, styles, numbering.trimmed());
  const Content supplement = resolve_supplement(
      engine, reference.get(ref_supplement, styles), styles, [&] { return usual_supplement; },
      [&] { return target; });
  return direct_link::of(location, with_supplement(supplement, number).spanned(reference.span()));
}

Content show_page_reference(Engine& engine, const Content& reference, const StyleChain& styles) {
  const Content target = engine.query_label(reference.get(ref::target));
  const Location location = target.location().value();
  const std::optional<Numbering> numbering = engine.page_numbering(location);
  if (!numbering) {
    throw Error("the page that this refers to has no number")
        .hint("number the pages with `#set page(numbering: \"1\")`");
  }
  return write_reference(engine, reference, styles, target, Counter::of(page::element), *numbering,
                         engine.page_supplement(location));
}

/// It names its target by its number, or else by its label.
Content show_reference_without_page(Engine& engine, const Content& reference,
                                    const StyleChain& styles) {
  engine.warn(reference.span(),
              "this format has no pages, so the reference names its target instead");
  const Label label = reference.get(ref::target);
  const Content target = engine.query_label(label);
  const auto* referable = engine.library().element(target.element()).capability<Referable>();
  if (const std::optional<Numbering> numbering =
          referable != nullptr ? referable->numbering(target) : std::nullopt) {
    return write_reference(engine, Content(reference).with(ref_supplement, Auto()), styles, target,
                           referable->counter(target), *numbering, referable->supplement(target));
  }
  return direct_link::of(target.location().value(), Content::text(label.name(), reference.span()));
}

Content show_reference(Engine& engine, const Content& reference, const StyleChain& styles) {
  const bool wants_page = reference.get(ref_form, styles) == RefForm::Page;
  if (wants_page && styles.get(targets::current) == targets::paged) {
    return show_page_reference(engine, reference, styles);
  }
  if (wants_page) {
    return show_reference_without_page(engine, reference, styles);
  }
  const Label label = reference.get(ref::target);
  if (is_cited(engine, label)) {
    if (engine.query(Selector(label)).size() == 1) {
      throw Error(concat('`', repr(label, engine.library()),
                         "` is both a label in the document and a key of its bibliography"))
          .hint("rename one of them");
    }
    return citation_for(reference, styles);
  }
  const Content target = engine.query_label(label);
  if (target.is(footnote::element)) {
    return Content(footnote::element, reference.span(), 2)
        .with(footnote::numbering, target.get(footnote::numbering))
        .with(footnote::body, label);
  }
  const Element& kind = engine.library().element(target.element());
  const auto* referable = kind.capability<Referable>();
  if (referable == nullptr) {
    throw Error(concat("cannot refer to ", kind.name(), ", since it has no number"))
        .hint(kind.capability<Figurable>() != nullptr
                  ? "put it into a figure, and label that"
                  : "`link(<label>)[..]` and `ref(<label>, form: \"page\")` work with any content");
  }
  const std::optional<Numbering> numbering = referable->numbering(target);
  if (!numbering) {
    throw Error(concat("cannot refer to this ", kind.name(), ", since it is not numbered"))
        .hint(concat("number it with `#set ", kind.id().text, "(numbering: \"1.\")`"));
  }
  return write_reference(engine, reference, styles, target, referable->counter(target), *numbering,
                         referable->supplement(target));
}

} // namespace

void declare_reference(Registry& registry) {
  registry.element(ref::element, "Refers to a numbered element, or cites a work. Markup: `@label`.")
      .required(ref::target, "The element's label, or a key of the bibliography.")
      .settable(ref_supplement, Auto(),
                "The word before the number; `auto` for the element's own. In a citation, a note "
                "such as the page.")
      .settable(ref_form, RefForm::Normal,
                "Whether to give the element's number or that of its page.")
      .synthesized(ref_citation, "The same as a citation.")
      .synthesized(ref_target_element, "The element, once it has been found.")
      .locatable()
      .structural()
      .synthesize(synthesize_reference)
      .show(targets::any, show_reference);
}

} // namespace quoin::plugins
