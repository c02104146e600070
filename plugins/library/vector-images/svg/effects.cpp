// CSS Masking Level 1, and the order of effects in Compositing and Blending Level 1.

#include "builder.h"
#include "filters/filter.h"

namespace quoin::plugins::svg {
namespace {

/// Gathers the outlines of a clip path's children, as long as one path can stand for them all.
class OutlineUnion {
public:
  bool add(const scene::Placed& placed) {
    const scene::Part::Content& content = placed.part->content;
    if (const auto* figure = std::get_if<scene::Figure>(&content)) {
      return add(figure->outline->path, figure->outline->rule, placed.transform);
    }
    if (const auto* text = std::get_if<scene::Text>(&content)) {
      return add(text->outlines(), FillRule::NonZero, placed.transform);
    }
    const auto* layer = std::get_if<scene::Layer>(&content);
    return layer != nullptr && !layer->clip && !layer->mask &&
           std::ranges::all_of(layer->children, [&](const scene::Placed& child) {
             return add(child.moved(placed.transform));
           });
  }

  Ref<const scene::Outline> finish() && {
    return make_ref<scene::Outline>(std::move(whole_), rule_);
  }

private:
  /// Where outlines overlap, a rule could count one against the other.
  bool add(Path path, FillRule rule, const Transform& transform) {
    constexpr std::size_t most_compared = 256;
    path.transform(transform);
    const Rect box = path.bounds();
    const auto overlaps = [&](const Rect& other) {
      return scene::has_area(scene::shared(box, other));
    };
    if ((!boxes_.empty() && rule != rule_) || boxes_.size() == most_compared ||
        std::ranges::any_of(boxes_, overlaps)) {
      return false;
    }
    boxes_.push_back(box);
    rule_ = rule;
    whole_.append(path);
    return true;
  }

  Path whole_;
  FillRule rule_ = FillRule::NonZero;
  std::vector<Rect> boxes_;
};

scene::Placed masked(const scene::Placed& content, const scene::Placed& mask, bool by_alpha) {
  return content && mask ? scene::place(scene::Layer{
                               .children = {content}, .mask = mask, .masks_by_alpha = by_alpha})
                         : scene::Placed();
}

} // namespace

scene::Placed Builder::with_effects(const Subject& subject, const Drawn& content) {
  const OwnStyle& own = subject.style.own;
  Drawn drawn = content;
  if (!own.filter.empty() && !subject.place.is_clip) {
    const std::optional<Transform> from_picture = subject.place.to_picture.inverse();
    drawn.placed = with_filters(*this, subject, drawn,
                                subject.place.is_only_here && from_picture
                                    ? std::optional(scene::mapped(window_, *from_picture))
                                    : std::nullopt);
  }
  if (!own.clip_path.empty() && drawn.placed) {
    drawn.placed = with_clip(subject, drawn);
  }
  if (subject.place.is_clip) {
    return drawn.placed;
  }
  if (!own.mask.empty() && drawn.placed) {
    drawn.placed = with_mask(subject, drawn);
  }
  scene::Placed placed = faded(drawn.placed, own.opacity);
  const bool has_effects = !own.clip_path.empty() || !own.filter.empty() || own.is_isolated;
  if (placed && (own.blend != scene::Blend::Normal || (has_effects && placed.part->blends))) {
    return scene::place(
        scene::Layer{.children = {placed}, .blend = own.blend, .is_isolated = true});
  }
  return placed;
}

scene::Placed Builder::draw_definition(const Node& definition, Place place) {
  const Hash key = hash_all(&definition, place.viewport);
  if (const Drawn* known = tree_.depends_on_place() ? nullptr : shared_.find(key)) {
    return known->placed;
  }
  place.is_only_here = false;
  place.is_clip = definition.tag == "clipPath"_w;
  const Drawn drawn = draw_children({definition, style_of(definition), place});
  return (shared_[key] = drawn).placed;
}

scene::Placed Builder::with_clip(const Subject& subject, const Drawn& content) {
  const std::optional<std::string_view> address = Scanner(subject.style.own.clip_path).url();
  if (!address) {
    reading_.omissions.leave_out(concat("the clip path ", quoted(subject.style.own.clip_path)));
  }
  const Node* clip = target(address.value_or(""));
  if (clip == nullptr || visited_.contains(clip)) {
    return content.placed;
  }
  const std::optional<Coordinates> coordinates =
      Coordinates::choose((*clip)["clipPathUnits"_w], false, content.box, subject.place);
  if (!clip->is("clipPath"_w) || !coordinates) {
    reading_.omissions.leave_out(concat("what is clipped by the unsuitable ", quoted(*address)));
    return {};
  }
  const Subject definition{*clip, style_of(*clip), subject.place};
  const Transform to_user = transform_of(definition) * coordinates->to_user;
  const scene::Placed area = draw_definition(*clip, subject.place.moved(to_user)).moved(to_user);
  if (!area || !to_user.inverse()) {
    return {};
  }
  Drawn drawn = content;
  if (const Ref<const scene::Outline>& outline = outline_for(area)) {
    drawn.placed = scene::place(scene::Layer{.children = {content.placed}, .clip = outline});
  } else {
    drawn.placed = masked(content.placed, area, true);
  }
  const Visit visit(*this, *clip);
  return definition.style.own.clip_path.empty() ? drawn.placed : with_clip(definition, drawn);
}

const Ref<const scene::Outline>& Builder::outline_for(const scene::Placed& area) {
  auto& [kept, outline] = clips_[hash_all(area.part.get(), area.transform)];
  if (!std::exchange(kept, area.part)) {
    OutlineUnion outlines;
    outline = outlines.add(area) ? std::move(outlines).finish() : nullptr;
  }
  return outline;
}

scene::Placed Builder::with_mask(const Subject& subject, const Drawn& content) {
  const std::string_view address =
      Scanner(subject.style.own.mask).url().value_or(subject.style.own.mask);
  const Node* mask = target(address);
  if (mask == nullptr || visited_.contains(mask)) {
    return content.placed;
  }
  const auto outer = Coordinates::choose((*mask)["maskUnits"_w], true, content.box, subject.place);
  const auto inner =
      Coordinates::choose((*mask)["maskContentUnits"_w], false, content.box, subject.place);
  if (!mask->is("mask"_w) || !outer || !inner) {
    reading_.omissions.leave_out(concat("what is masked by the unsuitable ", quoted(address)));
    return {};
  }
  const Subject definition{*mask, style_of(*mask), subject.place};
  const Rect region =
      outer->region({{mask}}, rectangle(-0.1, -0.1, 1.2, 1.2), definition.style.units);
  const scene::Placed cover =
      draw_definition(*mask, subject.place.moved(inner->to_user)).moved(inner->to_user);
  const Drawn drawn{
      masked(content.placed, clipped(cover, region), mask->declared("mask-type"_w) == "alpha"),
      content.box};
  const Visit visit(*this, *mask);
  return definition.style.own.mask.empty() ? drawn.placed : with_mask(definition, drawn);
}

} // namespace quoin::plugins::svg
