// SVG 2, 11.5. Each absolute position starts a chunk, which is shaped, stretched to its
// `textLength` and anchored. Places are reckoned along and across the line, and only then turned
// for vertical text or bent to a path.

#include "passage.h"

namespace quoin::plugins::svg {
namespace {

/// How far a baseline lies above the alphabetic one, in font sizes.
double baseline_height(Word baseline, const Extents& extents, const Font& font) {
  switch (baseline) {
  case "before-edge"_w:
  case "text-before-edge"_w:
  case "text-top"_w: return extents.ascent;
  case "after-edge"_w:
  case "text-after-edge"_w:
  case "text-bottom"_w:
  case "ideographic"_w: return -extents.descent;
  case "central"_w: return (extents.ascent - extents.descent) / 2;
  case "middle"_w: return font.metrics().x_height.raw() / 2;
  case "hanging"_w: return extents.ascent * 0.8;
  case "mathematical"_w: return extents.ascent / 2;
  default: return 0;
  }
}

class TextLayout {
public:
  TextLayout(Reading& reading, const Passage& passage, const Place& place)
      : reading_(reading), passage_(passage), characters_(passage.characters), place_(place),
        is_vertical_(passage.stretches.front().style.text.is_vertical) {}

  std::vector<Cluster> lay_out() && {
    for (std::size_t begin = 0, end = 1; begin < characters_.size(); begin = end++) {
      while (end < characters_.size() && !starts_chunk(end)) {
        ++end;
      }
      reading_.engine.check_budget();
      Chunk& chunk = chunks_.emplace_back(Chunk{begin, clusters_.size()});
      std::ranges::move(shape(reading_, passage_, begin, end), std::back_inserter(clusters_));
      chunk.end = clusters_.size();
      if (chunk.end > chunk.begin) {
        clusters_.back().spacing = 0;
      }
    }
    scales_.assign(clusters_.size(), 1);
    is_fitted_.assign(clusters_.size(), false);
    for (auto stretch = passage_.stretches.rbegin(); stretch != passage_.stretches.rend();
         ++stretch) {
      fit_length(*stretch);
    }
    for (const Chunk& chunk : chunks_) {
      place_chunk(chunk);
    }
    return std::move(clusters_);
  }

private:
  struct Chunk {
    std::size_t first_character;
    /// Its clusters.
    std::size_t begin;
    std::size_t end = 0;
  };

  /// With x along the line and y across it, towards the glyphs' feet.
  Axes<double> along_line(Axes<double> user) const {
    return is_vertical_ ? Axes<double>{user.y, -user.x} : user;
  }

  bool starts_chunk(std::size_t index) const {
    const Character& character = characters_[index];
    const Track* track = character.stretch->track;
    return track != characters_[index - 1].stretch->track ||
           character.position[is_vertical_ ? Axis::Y : Axis::X] ||
           (character.position[is_vertical_ ? Axis::X : Axis::Y] && track == nullptr);
  }

  /// Inner elements come first, and then keep their length.
  void fit_length(const Stretch& stretch) {
    const double wanted =
        Subject{stretch.node, stretch.style, place_}
            .length("textLength"_w, place_.viewport[is_vertical_ ? Axis::Y : Axis::X])
            .value_or(-1);
    std::vector<std::size_t> own;
    for (std::size_t index = 0; index < clusters_.size() && wanted >= 0; ++index) {
      if (clusters_[index].begin >= stretch.begin && clusters_[index].begin < stretch.end) {
        own.push_back(index);
      }
    }
    if (own.empty()) {
      return;
    }
    reading_.engine.check_budget();
    double length = -clusters_[own.back()].spacing;
    for (const std::size_t index : own) {
      length += clusters_[index].advance + clusters_[index].spacing;
    }
    if (stretch.node["lengthAdjust"_w] == "spacingAndGlyphs") {
      for (const std::size_t index : own) {
        const double scale = length > 0 ? wanted / length : 1;
        scales_[index] *= scale;
        clusters_[index].advance *= scale;
        clusters_[index].spacing *= scale;
      }
      return;
    }
    own.pop_back();
    std::erase_if(own, [&](std::size_t index) { return is_fitted_[index]; });
    for (const std::size_t index : own) {
      clusters_[index].spacing += (wanted - length) / static_cast<double>(own.size());
      is_fitted_[index] = true;
    }
  }

  void place_chunk(const Chunk& chunk) {
    const Character& first = characters_[chunk.first_character];
    const Track* track = first.stretch->track;
    const Axes<double> given =
        along_line({first.position.x.value_or(pen_.x), first.position.y.value_or(pen_.y)});
    const bool has_position = first.position[is_vertical_ ? Axis::Y : Axis::X].has_value();
    const bool goes_on = std::exchange(track_, track) == track;
    Axes<double> pen = track == nullptr
                           ? given
                           : Axes<double>{has_position ? given.x : 0, goes_on ? pen_across_ : 0};
    std::vector<Axes<double>> places;
    double length = 0;
    for (std::size_t index = chunk.begin; index < chunk.end; ++index) {
      const Cluster& cluster = clusters_[index];
      const Axes<double> shift = along_line(characters_[cluster.begin].shift);
      // A shift before the first character moves the anchor, and adds nothing to the length.
      (index == chunk.begin ? pen.x : length) += shift.x;
      pen.y += shift.y;
      places.push_back({length, pen.y});
      length += cluster.advance + cluster.spacing;
    }
    const TextStyle& style = first.stretch->style.text;
    const bool is_rtl = style.is_rtl && !is_vertical_;
    const double start = pen.x - length * (is_rtl ? 1 - style.anchor : style.anchor);
    pen.x = is_rtl ? start : start + length;
    pen_across_ = pen.y;
    pen_ = is_vertical_ ? Axes<double>{-pen.y, pen.x} : pen;
    for (std::size_t index = chunk.begin; index < chunk.end; ++index) {
      place_cluster(index,
                    point(start + places[index - chunk.begin].x, places[index - chunk.begin].y),
                    track);
    }
    if (track != nullptr) {
      const Point end =
          track->ruler.at(std::clamp(track->offset + pen.x, 0.0, track->ruler.length())).at;
      pen_ = {end.x.to_pt(), end.y.to_pt()};
    }
  }

  void place_cluster(std::size_t index, Point at, const Track* track) {
    Cluster& cluster = clusters_[index];
    const Character& character = characters_[cluster.begin];
    Transform line = is_vertical_ ? Transform{0, 1, -1, 0} : Transform();
    if (track != nullptr) {
      const double middle = track->offset + at.x.to_pt() + cluster.advance / 2;
      const Vertex place = track->ruler.at(middle);
      cluster.is_hidden = !(middle >= 0 && middle <= track->ruler.length());
      line = Transform::translate(place.at) * Transform::rotate(place.direction);
      at.x = Abs::pt(-cluster.advance / 2);
    }
    const double size = character.stretch->style.units.font_size;
    const Extents extents = extents_of(reading_, *cluster.font);
    const double drop =
        size * baseline_height(baseline_of(*character.stretch), extents, *cluster.font) -
        character.stretch->baseline_shift;
    cluster.line_placement = line * Transform::translate(at + point(0, drop)) *
                             Transform::rotate(character.turn) *
                             Transform::scale(scales_[index], 1);
    cluster.placement = cluster.line_placement;
    if (cluster.is_upright) {
      const double center = size * baseline_height("central"_w, extents, *cluster.font);
      cluster.placement = cluster.placement * Transform::translate(point(size / 2, -center)) *
                          Transform{0, -1, 1, 0} *
                          Transform::translate(point(-cluster.width / 2, center));
    }
  }

  Word baseline_of(const Stretch& stretch) const {
    const std::string_view own = stretch.node.declared("alignment-baseline"_w);
    const Word baseline = own.empty() || own == "auto" || own == "baseline"
                              ? stretch.style.text.dominant_baseline
                              : word(own);
    return is_vertical_ && baseline == "auto"_w ? "central"_w : baseline;
  }

  Reading& reading_;
  const Passage& passage_;
  const std::vector<Character>& characters_;
  const Place& place_;
  bool is_vertical_;
  std::vector<Chunk> chunks_;
  std::vector<Cluster> clusters_;
  // For each cluster: how much wider it is drawn, and whether the space after it is settled.
  std::vector<double> scales_;
  std::vector<bool> is_fitted_;
  /// Where the last chunk ended, in the user's coordinates, and how far from its track.
  Axes<double> pen_;
  double pen_across_ = 0;
  const Track* track_ = nullptr;
};

} // namespace

std::vector<Cluster> lay_out(Reading& reading, const Passage& passage, const Place& place) {
  return TextLayout(reading, passage, place).lay_out();
}

} // namespace quoin::plugins::svg
