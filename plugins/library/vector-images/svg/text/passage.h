#pragma once

#include "svg/builder.h"

#include <deque>

/// Text goes through three stages: a `Passage` of characters is shaped into `Cluster`s, those are
/// placed, and then painted.
namespace quoin::plugins::svg {

/// The path that a `textPath` follows.
struct Track {
  PathRuler ruler;
  double offset = 0;
};

/// An element that holds characters.
struct Stretch {
  const Node& node;
  Style style;
  const Stretch* outer = nullptr;
  /// Its characters, those of its children included.
  std::size_t begin = 0;
  std::size_t end = 0;
  /// Upwards, that of all outer ones included.
  double baseline_shift = 0;
  const Track* track = nullptr;
  /// Of `Decoration`, as it declares them.
  unsigned decorations = 0;
};

enum Decoration : std::uint8_t { Underline = 1, Overline = 2, LineThrough = 4 };

struct Character {
  char32_t point = 0;
  const Stretch* stretch = nullptr;
  Axes<std::optional<double>> position;
  Axes<double> shift;
  Angle turn;
};

struct Passage {
  /// Starts an element inside `outer`, or the first one.
  Stretch& open(const Node& node, const Style& style, const Stretch* outer);
  /// Adds text, with white space as the style wants it.
  void append(std::string_view text, const Stretch& stretch);
  /// Drops a space at the end, and lets the next text start without one.
  void end_line();

  /// Each comes before those inside it.
  std::deque<Stretch> stretches;
  std::deque<Track> tracks;
  std::vector<Character> characters;

private:
  bool drops_space_ = true;
};

/// Glyphs that stay together, as a letter and its accents or a ligature do.
struct Cluster {
  /// Its characters.
  std::size_t begin = 0;
  std::size_t end = 0;
  const Font* font = nullptr;
  std::vector<Glyph> glyphs;
  /// The glyphs' own advance, in user units.
  double width = 0;
  /// The room that it takes along the line, and the space between it and the next.
  double advance = 0;
  double spacing = 0;
  bool is_rtl = false;
  /// In vertical text, whether it is not turned on its side.
  bool is_upright = false;

  /// From the origin of its first glyph to the user's coordinates.
  Transform placement;
  /// The same without what turns it upright, so that x runs along the line.
  Transform line_placement;
  bool is_hidden = false;
};

/// How far a font reaches above and below its baseline, in font sizes; both are positive.
struct Extents {
  double ascent = 0;
  double descent = 0;
};
Extents extents_of(Reading& reading, const Font& font);
/// The first font that a style names, or else the document's. Null only if there is no font at all.
const Font* primary_font(Reading& reading, const Style& style);

/// The clusters of a range of the characters, from left to right.
std::vector<Cluster> shape(Reading& reading, const Passage& passage, std::size_t begin,
                           std::size_t end);
/// Shapes and places all characters.
std::vector<Cluster> lay_out(Reading& reading, const Passage& passage, const Place& place);
Drawn paint(Builder& builder, const Passage& passage, std::span<const Cluster> clusters,
            const Place& place);

} // namespace quoin::plugins::svg
