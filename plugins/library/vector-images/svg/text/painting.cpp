// Clusters that lie on one straight line become one run of glyphs, so that readers find their
// words.

#include "passage.h"

#include <quoin/unicode.h>

namespace quoin::plugins::svg {
namespace {

/// Runs have this size and are scaled, so that no format rounds a tiny text's positions away.
constexpr double nominal_size = 10;

/// Where `later` starts as seen from `first`, if it is only shifted along the line.
std::optional<double> distance_along(const Transform& first, const Transform& later) {
  const std::optional<Transform> back = first.inverse();
  if (!back || first.sx != later.sx || first.ky != later.ky || first.kx != later.kx ||
      first.sy != later.sy) {
    return std::nullopt;
  }
  const Point start = back->apply({later.tx, later.ty});
  return start.y.is_near(Abs()) ? std::optional(start.x.to_pt()) : std::nullopt;
}

class TextPainter {
public:
  TextPainter(Builder& builder, const Passage& passage, const Place& place)
      : builder_(builder), characters_(passage.characters), place_(place) {}

  Drawn paint(std::span<const Cluster> clusters) && {
    for (const Cluster& cluster : clusters) {
      if (!cluster.is_hidden) {
        const Extents extents = extents_of(builder_.reading(), *cluster.font);
        const double size = size_of(cluster);
        const Rect cell = scene::mapped(
            {point(0, -extents.ascent * size), point(cluster.width, extents.descent * size)},
            cluster.placement);
        box_ = box_ ? scene::united(*box_, cell) : cell;
      }
    }
    std::vector<scene::Placed> parts;
    while (!clusters.empty()) {
      const Stretch& stretch = stretch_of(clusters.front());
      const std::span<const Cluster> own(
          clusters.begin(), std::ranges::find_if(clusters, [&](const Cluster& cluster) {
            return &stretch_of(cluster) != &stretch ||
                   cluster.is_hidden != clusters.front().is_hidden;
          }));
      if (stretch.style.is_visible && !own.front().is_hidden) {
        parts.push_back(paint_stretch(stretch, own));
      }
      clusters = clusters.subspan(own.size());
    }
    return {gathered(std::move(parts)), box_};
  }

private:
  const Stretch& stretch_of(const Cluster& cluster) const {
    return *characters_[cluster.begin].stretch;
  }
  double size_of(const Cluster& cluster) const { return stretch_of(cluster).style.units.font_size; }

  scene::Placed paint_stretch(const Stretch& stretch, std::span<const Cluster> clusters) {
    builder_.count(clusters.size());
    std::vector<scene::Placed> coats;
    decorate(coats, &stretch, clusters, Underline);
    decorate(coats, &stretch, clusters, Overline);
    const scene::Inks inks = builder_.inks_of(stretch.style, place_, box_);
    const std::vector<scene::Text::Run> runs = runs_of(clusters, inks);
    add_coats(coats, stretch.style, inks,
              [&](const scene::Inks& chosen) { return scene::Text{runs, chosen}; });
    decorate(coats, &stretch, clusters, LineThrough);
    scene::Placed placed = gathered(std::move(coats));
    for (const Stretch* inner = &stretch; inner->outer != nullptr; inner = inner->outer) {
      placed = builder_.with_effects({inner->node, inner->style, place_}, {placed, box_});
    }
    return placed;
  }

  template <class F>
  static void add_coats(std::vector<scene::Placed>& coats, const Style& style,
                        const scene::Inks& inks, F make) {
    const auto& order = style.paint_order;
    if (inks.fill && inks.stroke &&
        std::ranges::find(order, "stroke"_w) < std::ranges::find(order, "fill"_w)) {
      coats.push_back(scene::place(make({{}, inks.stroke, inks.line})));
      coats.push_back(scene::place(make({inks.fill})));
    } else if (inks.fill || inks.stroke) {
      coats.push_back(scene::place(make(inks)));
    }
  }

  std::vector<scene::Text::Run> runs_of(std::span<const Cluster> clusters,
                                        const scene::Inks& inks) const {
    std::vector<scene::Text::Run> runs;
    while (!clusters.empty()) {
      const Cluster& first = clusters.front();
      std::vector<double> starts;
      for (const Cluster& cluster : clusters) {
        const std::optional<double> start = distance_along(first.placement, cluster.placement);
        if (!start || cluster.font != first.font || cluster.is_rtl != first.is_rtl) {
          break;
        }
        starts.push_back(*start);
      }
      if (!starts.empty()) {
        runs.push_back(run_of(clusters.first(starts.size()), starts, inks));
      }
      clusters = clusters.subspan(std::max<std::size_t>(starts.size(), 1));
    }
    return runs;
  }

  scene::Text::Run run_of(std::span<const Cluster> clusters, std::span<const double> starts,
                          const scene::Inks& inks) const {
    const double size = size_of(clusters.front());
    std::string text;
    std::vector<std::pair<std::uint32_t, std::uint32_t>> ranges(clusters.size());
    for (std::size_t step = 0; step < clusters.size(); ++step) {
      const std::size_t index = clusters.front().is_rtl ? clusters.size() - 1 - step : step;
      ranges[index].first = text.size();
      for (std::size_t character = clusters[index].begin; character < clusters[index].end;
           ++character) {
        append_utf8(text, characters_[character].point);
      }
      ranges[index].second = text.size();
    }
    std::vector<Glyph> glyphs;
    for (std::size_t index = 0; index < clusters.size(); ++index) {
      for (Glyph glyph : clusters[index].glyphs) {
        std::tie(glyph.text_start, glyph.text_end) = ranges[index];
        glyphs.push_back(glyph);
      }
      if (index + 1 < clusters.size()) {
        glyphs.back().x_advance +=
            Em((starts[index + 1] - starts[index] - clusters[index].width) / size);
      }
    }
    const auto look = make_ref<TextLook>();
    look->font = clusters.front().font;
    look->size = Abs::pt(nominal_size);
    look->fill = inks.fill ? inks.fill->color : black;
    return {TextRun::make(look, text, glyphs),
            clusters.front().placement *
                Transform::scale(size / nominal_size, size / nominal_size)};
  }

  /// A line has the paint and the size of the element that asks for it.
  void decorate(std::vector<scene::Placed>& coats, const Stretch* asking,
                std::span<const Cluster> clusters, Decoration kind) {
    while (asking != nullptr && (asking->decorations & kind) == 0) {
      asking = asking->outer;
    }
    const Font* font = asking != nullptr && !place_.is_clip
                           ? primary_font(builder_.reading(), asking->style)
                           : nullptr;
    if (font == nullptr) {
      return;
    }
    const double size = asking->style.units.font_size;
    const double thickness = font->metrics().underline.thickness.raw() * size;
    const double height =
        size * (kind == Underline  ? font->metrics().underline.position.raw()
                : kind == Overline ? extents_of(builder_.reading(), *font).ascent
                                   : font->metrics().strikethrough.position.raw());
    Path bars;
    for (auto first = clusters.begin(), next = first; first != clusters.end(); first = next) {
      double length = 0;
      for (; next != clusters.end(); ++next) {
        const std::optional<double> start =
            next == first ? 0 : distance_along(first->line_placement, next->line_placement);
        if (!start) {
          break;
        }
        length = std::max(length, *start + (next->is_upright ? size_of(*next) : next->width));
      }
      Path bar = Path::rectangle(point(length, thickness));
      bar.transform(first->line_placement *
                    Transform::translate(point(0, -height - thickness / 2)));
      bars.append(bar);
    }
    const auto outline = make_ref<scene::Outline>(std::move(bars), FillRule::NonZero);
    add_coats(coats, asking->style, builder_.inks_of(asking->style, place_, box_),
              [&](const scene::Inks& chosen) { return scene::Figure{outline, chosen}; });
  }

  Builder& builder_;
  const std::vector<Character>& characters_;
  const Place& place_;
  std::optional<Rect> box_;
};

} // namespace

Drawn paint(Builder& builder, const Passage& passage, std::span<const Cluster> clusters,
            const Place& place) {
  return TextPainter(builder, passage, place).paint(clusters);
}

} // namespace quoin::plugins::svg
