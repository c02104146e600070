#include "declarations.h"
#include <quoin/support/names.h>

namespace quoin::plugins {
namespace {

Stroke construct_stroke(Args& args) {
  if (Given<Stroke> whole = args.eat<Stroke>()) {
    return *std::move(whole);
  }
  const auto take = [&]<class T>(const char* name, Smart<T>& target) {
    target = args.named<Smart<T>>(name).value_or(Auto());
  };
  Stroke stroke;
  take("paint", stroke.paint);
  take("thickness", stroke.thickness);
  take("cap", stroke.cap);
  take("join", stroke.join);
  take("dash", stroke.dash);
  take("miter-limit", stroke.miter_limit);
  return stroke;
}

Size absolute_size(const Axes<Length>& lengths, Span span, const char* what) {
  if (!lengths.x.em.is_zero() || !lengths.y.em.is_zero()) {
    throw Error(span, concat("the ", what, " of a tiling cannot be given in `em`"));
  }
  if (!lengths.x.is_finite() || !lengths.y.is_finite()) {
    throw Error(span, concat("the ", what, " of a tiling must be finite"));
  }
  return {lengths.x.abs, lengths.y.abs};
}

Tiling construct_tiling(Call& call, const Given<Spanned<Smart<Axes<Length>>>>& given_size,
                        const Given<Spanned<Axes<Length>>>& spacing,
                        const Given<Spanned<Axes<Rel>>>& offset, Given<Smart<RelativeTo>> relative,
                        const Content& body) {
  const bool has_size = given_size && given_size->value;
  const Size size = has_size ? absolute_size(*given_size->value, given_size->span, "size")
                             : Size{Abs::infinity(), Abs::infinity()};
  if (size.x.is_zero() || size.y.is_zero()) {
    throw Error(given_size->span, "the size of a tiling must not be zero");
  }
  const Size gap = spacing ? absolute_size(spacing->value, spacing->span, "spacing") : Size();
  Frame tile =
      layout_frame(call.engine, body, {}, call.engine.library().default_styles(), {size, {}});
  if (has_size) {
    tile.set_size(size);
  } else if (tile.width().is_zero() || tile.height().is_zero()) {
    throw Error("the content of this tiling takes no space").hint("give the tiling a `size`");
  }
  Point start;
  if (offset) {
    const auto [x, y] = offset->value;
    const Size step = tile.size() + gap;
    start = absolute_size({x.fixed + x.ratio.of(step.x), y.fixed + y.ratio.of(step.y)},
                          offset->span, "offset");
  }
  return {std::move(tile), gap, relative.value_or(Auto()), start};
}

void declare_graphics(Registry& registry) {
  declare_colors(registry);
  declare_gradients(registry);
  registry.type(
      Tiling::type, "A paint that repeats a picture.",
      Native("tiling(size: auto, spacing: (0pt, 0pt), offset: (0%, 0%), relative: auto, body)",
             "Repeats content, which is laid out without the document's styles.",
             construct_tiling));
  withdraw_deprecated(registry.define("pattern", Tiling::type),
                      "`pattern` is deprecated; write `tiling` instead");
  registry.type(Stroke::type, "How a line is drawn.",
                Native("stroke(stroke?, paint:, thickness:, cap:, join:, dash:, miter-limit:)",
                       "Takes a length, paint or dictionary, or the properties by name.",
                       construct_stroke));
  declare_shapes(registry);
  declare_outlines(registry);
  declare_curves(registry);
}

} // namespace
} // namespace quoin::plugins

QUOIN_PLUGIN(quoin::plugins::declare_graphics);
