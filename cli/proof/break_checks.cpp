#include "cli/proof/checks.h"

#include <quoin/library/model.h>

namespace quoin::cli {
namespace {

/// A heading that has less than this share of the body below it ends its column for want of room.
constexpr double foot_share = 0.2;

/// The element whose page an outline's entry or a reference names.
std::optional<Location> named_target(Engine& engine, const Content& element) {
  if (element.is(outline_entry::element)) {
    return element.get(outline_entry::listed).location();
  }
  if (element.is(ref::element) && element.reflect("form", engine.library()) == Value("page")) {
    return engine.query_label(element.get(ref::target)).location();
  }
  return std::nullopt;
}

bool is_running_text(const Imprint& imprint) {
  return imprint.is_in_body && !imprint.is_deliberate && imprint.insertion == 0;
}

/// Where the column ends that `heading` is in: above its notes and bottom floats.
Abs foot_below(const SurveyedPage& page, const Imprint& heading) {
  Abs foot = page.body.max.y;
  for (const Imprint& other : page.imprints) {
    if (other.insertion != 0 && other.area.min.y > heading.area.max.y &&
        other.area.min.x < heading.area.max.x && heading.area.min.x < other.area.max.x) {
      foot.lower_to(other.area.min.y);
    }
  }
  return foot;
}

} // namespace

void check_notes(const Survey& survey, Findings& findings) {
  for (const SurveyedElement& mark : survey.elements) {
    if (mark.note && mark.first_print && mark.note->page != mark.first_print->page) {
      findings.add(
          *mark.first_print, mark.element.span(),
          concat("a footnote's mark is here, but its text begins on page ", mark.note->page + 1),
          mend_hint(mends::notes));
    }
  }
}

void check_page_numbers(Engine& engine, const Survey& survey, Findings& findings) {
  for (const SurveyedElement& pointer : survey.elements) {
    const std::optional<Location> location = named_target(engine, pointer.element);
    const std::size_t* index = location ? survey.by_location.find(location->hash()) : nullptr;
    if (index == nullptr || !pointer.first_print) {
      continue;
    }
    const SurveyedElement& target = survey.elements[*index];
    const std::size_t named = engine.page(*location);
    if (target.first_print && target.first_print->page + 1 != named) {
      const bool is_entry = pointer.element.is(outline_entry::element);
      findings.add(*pointer.first_print, (is_entry ? target : pointer).element.span(),
                   concat(is_entry ? "an outline" : "a reference", " names page ", named,
                          " for the ", engine.library().element(target.element.element()).name(),
                          " that is printed on page ", target.first_print->page + 1),
                   target.is_printed_as_float
                       ? mend_hint(mends::float_pages)
                       : "its show rule starts with something that stays on the page before");
    }
  }
}

void check_headings(const Survey& survey, Findings& findings) {
  const Imprint* last = nullptr;
  std::size_t last_page = 0;
  for (std::size_t index = 0; index < survey.pages.size(); ++index) {
    for (const Imprint& imprint : survey.pages[index].imprints) {
      if (!is_running_text(imprint) ||
          (imprint.form == Imprint::Form::Shape && imprint.heading != 0)) {
        continue;
      }
      if (last != nullptr && last->heading != 0 && imprint.heading != last->heading) {
        const SurveyedPage& page = survey.pages[last_page];
        const Abs room = page.body.size().y * foot_share;
        const bool is_parted = index != last_page || imprint.area.max.y < last->area.min.y - room;
        if (is_parted && foot_below(page, *last) - last->area.max.y < room &&
            last->area.min.y - page.body.min.y > room) {
          findings.add(
              {last_page, last->area}, last->span,
              concat("a heading, with ", name_of(*last), ", is stranded at the foot of its column"),
              "a show rule for headings keeps them with their text by `block(sticky: true, ..)`");
        }
      }
      last = &imprint;
      last_page = index;
    }
  }
}

} // namespace quoin::cli
