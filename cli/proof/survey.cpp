#include "cli/proof/survey.h"

#include <quoin/elements/landmarks.h>
#include <quoin/helpers/drawing.h>
#include <quoin/library/layout.h>
#include <quoin/library/math.h>
#include <quoin/library/model.h>
#include <quoin/library/pdf.h>

namespace quoin::cli {
namespace {

Rect on_page(const Rect& area, const Transform& to_page) {
  Rect bounds{to_page.apply(area.min), to_page.apply(area.min)};
  for (const Point corner :
       {area.max, Point{area.min.x, area.max.y}, Point{area.max.x, area.min.y}}) {
    bounds = {min(bounds.min, to_page.apply(corner)), max(bounds.max, to_page.apply(corner))};
  }
  return bounds;
}

class Surveyor {
public:
  explicit Surveyor(Survey& survey) : survey_(survey) {}

  /// Must see all pages before the first is added, as an insertion can come before its anchor.
  void find_anchors(const Frame& frame) {
    for (const Item& item : frame.items()) {
      const Tag* tag = item.tag();
      if (const Group* group = item.group()) {
        find_anchors(group->frame);
      } else if (tag != nullptr && tag->is_start() &&
                 (tag->element->is(place::element) || tag->element->is(footnote::element))) {
        is_float_[tag->location.hash()] = tag->element->is(place::element);
      }
    }
  }

  void add(const Page& page) {
    survey_.pages.push_back({page.frame.size(), {{}, page.frame.size()}});
    walk(page.frame, Transform(), {});
  }

  /// A float belongs to the elements that were open where it was written.
  void attribute_floats() {
    for (const auto& [place, owners] : float_owners_) {
      const Spot* printed = float_prints_.find(place.hash());
      for (const std::size_t owner : owners) {
        SurveyedElement& element = survey_.elements[owner];
        if (printed != nullptr && !element.first_print) {
          element.first_print = *printed;
          element.is_printed_as_float = true;
        }
      }
    }
    for (SurveyedElement& element : survey_.elements) {
      if (const Spot* note = float_prints_.find(element.element.location()->hash());
          note != nullptr && element.element.is(footnote::element)) {
        element.note = *note;
      }
    }
  }

private:
  /// What holds for the imprints inside of a tag.
  struct Scope {
    Location location{0};
    Imprint traits;
    /// In the survey's elements.
    std::optional<std::size_t> element;
  };

  std::size_t page_index() const { return survey_.pages.size() - 1; }
  Imprint traits(const Imprint& outer) const { return open_.empty() ? outer : open_.back().traits; }

  void walk(const Frame& frame, const Transform& to_page, const Imprint& outer,
            bool is_turned = false) {
    for (const Item& item : frame.items()) {
      const Transform here = to_page * Transform::translate(item.position);
      if (const Tag* tag = item.tag()) {
        take(*tag, here.apply({}), outer);
      } else if (const Group* group = item.group()) {
        enter(*group, here, outer, is_turned);
      } else if (item.link() == nullptr) {
        Imprint imprint = traits(outer);
        imprint.is_deliberate = imprint.is_deliberate || is_turned;
        add_imprint(imprint, item, here);
      }
    }
  }

  void enter(const Group& group, const Transform& here, const Imprint& outer, bool is_turned) {
    const GroupEffects* effects = group.effects();
    if (effects == nullptr) {
      walk(group.frame, here, outer, is_turned);
      return;
    }
    is_turned = is_turned || !effects->transform.is_identity() || effects->clip.has_value();
    const bool* is_float =
        effects->parent ? is_float_.find(effects->parent->location.hash()) : nullptr;
    if (is_float == nullptr) {
      walk(group.frame, here * effects->transform, outer, is_turned);
      return;
    }
    // It stands apart from the elements that happen to be open where it is drawn.
    const Imprint inner{.insertion = effects->parent->location.hash(), .is_in_float = *is_float};
    std::vector<Scope> around = std::exchange(open_, {});
    walk(group.frame, here * effects->transform, inner, is_turned);
    open_ = std::move(around);
  }

  void take(const Tag& tag, Point at, const Imprint& outer) {
    if (tag.location == landmark::end_of(landmark::Role::PageBody).location) {
      is_in_body_ = tag.is_start();
      (is_in_body_ ? survey_.pages.back().body.min : survey_.pages.back().body.max) = at;
    } else if (!tag.is_start()) {
      const auto found =
          std::ranges::find(open_.rbegin(), open_.rend(), tag.location, &Scope::location);
      // What was opened inside of it and is still open has lost its end.
      open_.erase(found != open_.rend() ? std::next(found).base() : open_.end(), open_.end());
    } else if (!tag.introspectable || survey_.by_location.find(tag.location.hash()) == nullptr) {
      open(tag, at, outer);
    }
  }

  void open(const Tag& tag, Point at, const Imprint& outer) {
    const Content& element = *tag.element;
    Scope scope{tag.location, traits(outer)};
    Imprint& inner = scope.traits;
    inner.span = element.span().or_else(inner.span);
    if (element.is(landmark::element)) {
      (element.get(landmark::role) == landmark::Role::Shifted ? inner.is_deliberate
                                                              : inner.is_equation_number) = true;
    } else if (element.is(artifact::element)) {
      inner.is_deliberate = true;
    } else if (element.is(place::element)) {
      inner.is_deliberate = inner.is_deliberate || !element.get(place::floating);
      note_float_owners(tag.location);
    } else if (element.is(equation::element) && inner.equation == 0) {
      inner.equation = tag.location.hash();
      inner.is_in_inline_equation = !element.get(equation::block);
    } else if (element.is(heading::element)) {
      inner.heading = tag.location.hash();
    }
    if (tag.introspectable && element.location()) {
      scope.element = survey_.by_location[tag.location.hash()] = survey_.elements.size();
      survey_.elements.push_back({element, {page_index(), {at, at}}});
    }
    open_.push_back(scope);
  }

  void note_float_owners(Location place) {
    std::vector<std::size_t>& owners =
        float_owners_.emplace_back(place, std::vector<std::size_t>()).second;
    for (const Scope& scope : open_) {
      if (scope.element) {
        owners.push_back(*scope.element);
      }
    }
  }

  void add_imprint(Imprint imprint, const Item& item, const Transform& to_page) {
    imprint.item = &item;
    imprint.to_page = to_page;
    imprint.is_in_body = is_in_body_;
    if (item.text() != nullptr) {
      if (!measure_text(imprint)) {
        return;
      }
    } else if (const ImageItem* image = item.image()) {
      imprint.form = Imprint::Form::Image;
      imprint.area = on_page({{}, image->size}, to_page);
      imprint.span = image->span.or_else(imprint.span);
    } else {
      imprint.area = on_page(item.shape()->shape.to_path().bounds(), to_page);
      imprint.span = item.shape()->span.or_else(imprint.span);
    }
    note_print(imprint);
    survey_.pages.back().imprints.push_back(imprint);
  }

  /// False if it has no ink.
  static bool measure_text(Imprint& text) {
    text.form = Imprint::Form::Text;
    bool has_ink = false;
    for (const auto& [glyph, ink] : glyphs_of(text)) {
      if (ink.min != ink.max) {
        text.area = has_ink ? Rect{min(text.area.min, ink.min), max(text.area.max, ink.max)} : ink;
        text.span = has_ink ? text.span : glyph.span.or_else(text.span);
        has_ink = true;
      }
    }
    return has_ink;
  }

  void note_print(const Imprint& imprint) {
    const Spot spot{page_index(), imprint.area};
    if (imprint.insertion != 0 && float_prints_.find(imprint.insertion) == nullptr) {
      float_prints_[imprint.insertion] = spot;
    }
    for (const Scope& scope : open_) {
      if (scope.element && is_in_body_ && !survey_.elements[*scope.element].first_print) {
        survey_.elements[*scope.element].first_print = spot;
      }
    }
  }

  Survey& survey_;
  std::vector<Scope> open_;
  bool is_in_body_ = false;
  /// For the locations that floats and footnotes belong to.
  HashMap<bool> is_float_;
  /// The first print of each float and footnote, by the location that it belongs to.
  HashMap<Spot> float_prints_;
  std::vector<std::pair<Location, std::vector<std::size_t>>> float_owners_;
};

} // namespace

Survey::Survey(const Document& document) {
  Surveyor surveyor(*this);
  for (const Page& page : document.pages) {
    surveyor.find_anchors(page.frame);
  }
  for (const Page& page : document.pages) {
    surveyor.add(page);
  }
  surveyor.attribute_floats();
}

std::vector<InkedGlyph> glyphs_of(const Imprint& text) {
  const TextLook& look = text.item->text()->look();
  std::vector<InkedGlyph> glyphs;
  for_each_glyph(*text.item->text(), [&](const Glyph& glyph, Point origin) {
    const Font::Bounds bounds = look.font->bounds(glyph.id).value_or(Font::Bounds());
    const Rect ink{origin + Point{bounds.left.at(look.size), -bounds.top.at(look.size)},
                   origin + Point{bounds.right.at(look.size), -bounds.bottom.at(look.size)}};
    glyphs.push_back({glyph, on_page(ink, text.to_page)});
  });
  return glyphs;
}

} // namespace quoin::cli
