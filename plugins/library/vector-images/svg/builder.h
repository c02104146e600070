#pragma once

#include "path_data.h"
#include "style.h"

#include <unordered_set>

namespace quoin::plugins::svg {

/// What a picture shares with those inside it.
struct Reading {
  Engine& engine;
  /// Those of the text around the picture, which its own text falls back on.
  std::span<const Str> families;
  Omissions omissions;
  /// Stands for all that was taken from outside the file: fonts and linked pictures.
  Hash borrowed = 0;
  /// How many elements, glyphs and stops have been drawn.
  std::size_t steps = 0;
  int depth = 0;
};

struct ContextPaint;

/// What surrounds an element, its style aside.
struct Place {
  /// What percentages refer to.
  Axes<double> viewport;
  /// To the coordinates of the whole picture.
  Transform to_picture;
  const ContextPaint* context = nullptr;
  /// Whether only outlines count, as in a `clipPath`.
  bool is_clip = false;
  /// Whether what is drawn here shows up nowhere else.
  bool is_only_here = true;

  Place moved(const Transform& by) const {
    return {viewport, to_picture * by, context, is_clip, is_only_here};
  }
  /// What a percentage along neither axis refers to.
  double diagonal() const { return std::hypot(viewport.x, viewport.y) / std::numbers::sqrt2; }
};

/// The shape or `use` that `context-fill` and `context-stroke` refer to.
struct ContextPaint {
  const Style& style;
  const Place& place;
  std::optional<Rect> box;
};

/// An element where it is drawn.
struct Subject {
  const Node& node;
  const Style& style;
  const Place& place;

  /// Nothing if the attribute is missing or invalid. A percentage is of `whole`.
  std::optional<double> length(Word name, double whole) const;
  // These are 0 unless the attribute is valid.
  double x(Word name) const { return length(name, place.viewport.x).value_or(0); }
  double y(Word name) const { return length(name, place.viewport.y).value_or(0); }
};

struct Drawn {
  Drawn moved(const Transform& by) const {
    return {placed.moved(by), box ? std::optional(scene::mapped(*box, by)) : std::nullopt};
  }

  scene::Placed placed;
  /// The bounding box of its geometry, painted or not.
  std::optional<Rect> box;
};

/// A gradient, pattern or filter, followed by those that it takes missing attributes from.
struct Templates {
  std::optional<std::string_view> attribute(Word name) const;
  std::string_view operator[](Word name) const { return attribute(name).value_or(""); }

  std::vector<const Node*> nodes;
};

/// Coordinates that are shares of a bounding box, or else the user's own.
struct Coordinates {
  /// Nothing if they refer to a box that has no area.
  static std::optional<Coordinates> choose(std::string_view units, bool is_box_by_default,
                                           const std::optional<Rect>& box, const Place& place);

  /// In these coordinates. `fallback` is a percentage, as a share.
  double length(std::string_view text, double fallback, double whole, const Units& units) const;
  /// From `x`, `y`, `width` and `height`, in the user's coordinates.
  Rect region(const Templates& element, const Rect& fallback, const Units& units) const;

  Transform to_user;
  /// What percentages refer to.
  Axes<double> viewport;
  bool are_shares = false;
};

/// Nothing if there are no children, and the only child itself.
scene::Placed gathered(std::vector<scene::Placed> children);
scene::Placed clipped(const scene::Placed& content, const Rect& to);
scene::Placed faded(const scene::Placed& content, float opacity);
Ref<const scene::Outline> outline_of(const Rect& rectangle);

/// Turns a tree into a scene, by the rendering model of SVG 2.
class Builder {
public:
  Builder(Reading& reading, const Tree& tree, const Loaded& source)
      : reading_(reading), tree_(tree), source_(source) {}

  /// A whole picture, which lies between the origin and `size`.
  struct Picture {
    scene::Placed scene;
    Axes<double> size;
  };
  Picture draw_picture();
  /// One element of a font's document, from the glyph's origin.
  scene::Placed draw_glyph(const Node& glyph, double units_per_em, const Color& foreground);
  /// Whether all viewers would draw the file alone as it was drawn here.
  bool is_portable() const { return is_portable_; }

  // What the readers of text and filters need.

  Reading& reading() const { return reading_; }
  /// Notes work towards `limits::svg_parts`.
  void count(std::size_t steps);
  /// The element at an address in this file. For another address it gives null, and notes that.
  const Node* target(std::string_view address);
  Templates templates_of(const Node& first);
  /// The style that a definition has where it stands.
  const Style& style_of(const Node& node);
  /// Whether its `systemLanguage` and `requiredExtensions` allow an element.
  bool is_wanted(const Node& node);
  Drawn draw(const Node& node, const Style& outer, const Place& place, const Node* user = nullptr);
  /// Null for an element that is no shape.
  const Path* path_of(const Subject& shape);
  Transform transform_of(const Subject& subject, const std::optional<Rect>& box = {}) const;
  scene::Inks inks_of(const Style& style, const Place& place, const std::optional<Rect>& box);
  /// Applies the element's filter, clip, mask, opacity and blend mode.
  scene::Placed with_effects(const Subject& subject, const Drawn& content);
  /// The picture that an `image` or `feImage` links to, fitted into `port`. Without `has_size`, a
  /// side of that follows from the picture's own size.
  Drawn draw_linked(const Subject& image, Rect port, Axes<bool> has_size = {true, true});

  /// Marks a definition as being drawn, so that it cannot be drawn inside itself.
  class Visit {
  public:
    Visit(Builder& builder, const Node& node);
    Visit(const Visit&) = delete;
    Visit& operator=(const Visit&) = delete;
    ~Visit();
    bool is_first() const { return is_first_; }

  private:
    Builder& builder_;
    const Node& node_;
    bool is_first_;
  };

private:
  /// A shape's geometry, which all its uses share.
  struct Geometry {
    /// By fill rule; the first is always there.
    std::array<Ref<const scene::Outline>, 2> outlines;
    std::vector<Point> joints;
  };

  // structure.cpp
  Drawn draw_content(const Subject& subject, const Node* user);
  Drawn draw_children(const Subject& parent);
  Drawn draw_switch(const Subject& subject);
  Drawn draw_use(const Subject& use);
  Drawn draw_viewport(const Subject& subject, const Node* user);
  Drawn draw_root(const Style& style, const Place& place, const Rect& port);
  /// Like `draw`, but what would come out the same is drawn once.
  Drawn draw_shared(const Node& node, const Style& outer, Place place, const Node* user);

  // shapes.cpp
  Geometry* geometry_of(const Subject& shape);
  Drawn draw_shape(const Subject& shape);
  scene::Placed draw_markers(const Subject& shape, const Geometry& geometry);
  scene::Placed draw_marker(const Node& marker, const Place& place);

  // paints.cpp
  std::optional<scene::Ink> ink_of(const Brush& brush, const Style& style, const Place& place,
                                   const std::optional<Rect>& box);
  std::optional<scene::Ink> gradient_ink(const Templates& gradient, const Coordinates& coordinates,
                                         const Place& place);
  std::vector<Gradient::Stop> stops_of(const Templates& gradient);
  std::optional<scene::Ink> pattern_ink(const Templates& pattern, const Coordinates& coordinates,
                                        const Place& place, const std::optional<Rect>& box);
  Transform server_transform(const Templates& server, Word attribute, const Place& place);

  // effects.cpp
  scene::Placed with_clip(const Subject& subject, const Drawn& content);
  /// Null unless one path can stand for the children of a clip path.
  const Ref<const scene::Outline>& outline_for(const scene::Placed& area);
  scene::Placed with_mask(const Subject& subject, const Drawn& content);
  /// The children of a definition, which are drawn once for each viewport.
  scene::Placed draw_definition(const Node& definition, Place place);

  // images.cpp
  Drawn draw_image(const Subject& image);
  const Picture& load_picture(std::string_view address, Smart<ImageScaling> scaling);
  Picture open_picture(const Bytes& data, Smart<ImageScaling> scaling);

  Reading& reading_;
  const Tree& tree_;
  const Loaded& source_;
  /// What the root inherits.
  Style initial_;
  Rect window_;
  bool is_portable_ = true;
  bool is_glyph_ = false;
  /// How many pictures this one lies in.
  int image_depth_ = 0;
  std::unordered_set<const Node*> visited_;
  std::unordered_map<const Node*, Style> styles_;
  std::unordered_map<Hash, Geometry> geometries_;
  std::unordered_map<Hash, Picture> pictures_;
  HashMap<Drawn> shared_;
  /// By the part that each was made from, which is kept so that its address stays its own.
  HashMap<std::pair<Ref<const scene::Part>, Ref<const scene::Outline>>> clips_;
};

} // namespace quoin::plugins::svg
