#pragma once

#include <quoin/frame.h>

/// What an SVG picture becomes: drawing operations with all that frames lack, such as masks, blend
/// modes and gradients in any position. A scene is immutable, and a part that is placed often is
/// there once. Its unit is written as the point, and all its colours are sRGB.
namespace quoin::scene {

struct Part;

/// A part in the coordinates of what holds it.
struct Placed {
  /// Null for nothing.
  Ref<const Part> part;
  Transform transform;

  explicit operator bool() const { return static_cast<bool>(part); }
  Placed moved(const Transform& by) const { return {part, by * transform}; }
  /// Around all that it draws.
  Rect bounds() const;
};

/// A gradient along a line, or from one circle to another.
struct Ramp {
  enum class Spread : std::uint8_t { Pad, Reflect, Repeat };

  bool is_radial = false;
  Spread spread = Spread::Pad;
  Point start;
  Point end;
  Abs start_radius;
  Abs end_radius;
  /// At least two, in order, from 0% to 100%.
  std::vector<Gradient::Stop> stops;
};

/// Repeats what `content` draws between the origin and `size`.
struct Tile {
  Placed content;
  Size size;
};

struct Pattern final : Counted {
  Pattern(std::variant<Ramp, Tile> source, const Transform& transform)
      : source(std::move(source)), transform(transform) {}

  std::variant<Ramp, Tile> source;
  /// To the coordinates of what is painted; it has an inverse.
  Transform transform;
};

struct Ink {
  /// With a pattern, only its alpha counts.
  Color color;
  Ref<const Pattern> pattern;
};

/// The stroke lies above the fill.
struct Inks {
  std::optional<Ink> fill;
  std::optional<Ink> stroke;
  /// How the stroke is drawn; its own paint is not used.
  FixedStroke line;
};

struct Outline final : Counted {
  Outline(Path path, FillRule rule)
      : path(std::move(path)), rule(rule), bounds(this->path.bounds()) {}

  Path path;
  FillRule rule;
  Rect bounds;
};

struct Figure {
  Ref<const Outline> outline;
  Inks inks;
};

struct Text {
  struct Run {
    Ref<const TextRun> glyphs;
    /// It moves the glyphs, but neither the inks nor the stroke's width.
    Transform transform;
  };

  std::vector<Run> runs;
  Inks inks;

  /// The glyphs that are not coloured.
  Path outlines() const;
};

/// Pixels, stretched from the origin to `size`.
struct Bitmap {
  Ref<const Image> image;
  Size size;
  Smart<ImageScaling> scaling;
  /// Whether the image is computed at the resolution that is asked of it, as a filter's result is.
  bool is_computed = false;
};

enum class Blend : std::uint8_t {
  Normal,
  Multiply,
  Screen,
  Overlay,
  Darken,
  Lighten,
  ColorDodge,
  ColorBurn,
  HardLight,
  SoftLight,
  Difference,
  Exclusion,
  Hue,
  Saturation,
  Color,
  Luminosity,
};
/// As CSS names them.
constexpr auto choices(Blend /*blend*/) {
  return std::array{"normal",     "multiply",   "screen",      "overlay",
                    "darken",     "lighten",    "color-dodge", "color-burn",
                    "hard-light", "soft-light", "difference",  "exclusion",
                    "hue",        "saturation", "color",       "luminosity"};
}

struct Layer {
  /// Bottom first; none is null.
  std::vector<Placed> children;
  Ref<const Outline> clip;
  /// Its luminance times its alpha lets the layer through, or only its alpha.
  Placed mask;
  bool masks_by_alpha = false;
  float opacity = 1;
  Blend blend = Blend::Normal;
  bool is_isolated = false;

  /// Whether the children are drawn by themselves first, and then put on what lies beneath.
  bool is_composited() const {
    return mask || opacity < 1 || blend != Blend::Normal || is_isolated;
  }
};

/// What drawing something takes.
struct Cost {
  /// Adds that of something which it holds. `is_apart` if that is drawn by itself first.
  void include(const Cost& inner, bool is_apart) {
    parts += inner.parts;
    depth = std::max(depth, inner.depth + 1);
    layers = std::max(layers, inner.layers + (is_apart ? 1 : 0));
  }

  /// Each use is counted anew.
  double parts = 1;
  /// How many parts lie inside each other, and how many that are drawn apart.
  int depth = 1;
  int layers = 0;
};

struct Part final : Counted {
  using Content = std::variant<Figure, Text, Bitmap, Layer>;

  explicit Part(Content given);

  Content content;
  /// Around all that it draws, perhaps with room to spare.
  Rect bounds;
  Cost cost;
  /// Whether it holds a computed bitmap, and so depends on how large it is drawn.
  bool has_computed_pixels = false;
  /// Whether it blends with what lies beneath it.
  bool blends = false;
};

inline Placed place(Part::Content content, const Transform& transform = {}) {
  return {make_ref<Part>(std::move(content)), transform};
}

/// The box around a box that is moved.
Rect mapped(const Rect& box, const Transform& by);
inline Rect united(const Rect& a, const Rect& b) { return {min(a.min, b.min), max(a.max, b.max)}; }
/// It has no area if they do not meet.
inline Rect shared(const Rect& a, const Rect& b) {
  const Point corner = max(a.min, b.min);
  return {corner, max(corner, min(a.max, b.max))};
}
inline Rect grown(const Rect& box, Size by) { return {box.min - by, box.max + by}; }
inline bool has_area(const Rect& box) { return box.min.x < box.max.x && box.min.y < box.max.y; }

/// How much longer a transform makes what lies along each axis.
inline Axes<double> stretch_of(const Transform& by) {
  return {std::hypot(by.sx, by.ky), std::hypot(by.kx, by.sy)};
}
/// Whether a transform is finite and has an inverse, without which nothing shows.
bool is_drawable(const Transform& by);
/// How many decimal places keep the shape of a path with these bounds, however it is scaled.
int decimals_for(const Rect& bounds);

/// How many pixels a point gets in formats that have none of their own: 288 an inch.
inline constexpr double print_density = 4;
/// How many pixels to ask of a bitmap that `to_pixels` places.
Axes<std::uint32_t> pixels_for(Size size, const Transform& to_pixels);

/// Equal for the places of a part at which one drawing of it can serve.
Hash key_of(const Part& part, const Transform& to_pixels);

/// An image that exporters can draw as a scene.
class QUOIN_API Drawing : public Image {
public:
  /// It stays between the origin and `natural_size`, and blends with nothing beneath it.
  virtual const Placed& scene() const = 0;

  /// The scene of an image at the item's size; nothing for another kind of image.
  static std::optional<Placed> of(const ImageItem& item);
};

} // namespace quoin::scene
