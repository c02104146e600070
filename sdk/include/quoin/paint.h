#pragma once

#include <quoin/color.h>
#include <quoin/geometry.h>

namespace quoin {

class Frame;

/// The box that a gradient or tiling spans: the shape itself, or the innermost hard frame.
enum class RelativeTo : std::uint8_t { Self, Parent };
constexpr auto choices(RelativeTo /*relative*/) { return std::array{"self", "parent"}; }

/// A paint that blends colours; immutable.
class QUOIN_API Gradient {
public:
  static constexpr Type type{Name("gradient"), "gradient"};

  enum class Form : std::uint8_t { Linear, Radial, Conic };
  struct Stop {
    Color color;
    Ratio offset;
  };
  struct Definition {
    Form form = Form::Linear;
    /// At least two, in order, from 0% to 100%. If one is a spot colour, all are tints of its
    /// colorant, and it is the tints that are blended.
    std::vector<Stop> stops;
    /// The space in which colours are blended.
    ColorSpace space = ColorSpace::Oklab;
    Smart<RelativeTo> relative;
    bool anti_alias = true;
    /// For linear and conic ones.
    Angle angle;
    /// For radial and conic ones.
    Axes<Ratio> center;
    /// For radial ones.
    Ratio radius;
    Axes<Ratio> focal_center;
    Ratio focal_radius;
  };

  /// Requires what `Definition` says of its members.
  explicit Gradient(Definition definition)
      : definition_(make_ref<Shared<Definition>>(std::move(definition))) {}
  const Definition& operator*() const { return definition_->value; }
  const Definition* operator->() const { return &definition_->value; }

  /// The colour at `offset`, from 0 to 1 along the stops.
  Color sample(double offset) const;
  /// The colour at a point of a box of this size.
  Color sample_at(Point point, Size size) const;

  std::string repr(const Library& library) const;
  Hash hash() const;
  bool operator==(const Gradient& other) const { return hash() == other.hash(); }
  static std::optional<Value> operate(Operator op, const Value& left, const Value& right);

private:
  Ref<Shared<Definition>> definition_;
};

/// A paint that repeats a picture; immutable.
class QUOIN_API Tiling {
public:
  static constexpr Type type{Name("tiling"), "tiling"};

  /// `spacing` is the gap between tiles, and `offset` is where the first one starts.
  Tiling(Frame tile, Size spacing, Smart<RelativeTo> relative, Point offset = {});
  /// Its size is the tile's.
  const Frame& tile() const;
  Size spacing() const { return spacing_; }
  Point offset() const { return offset_; }
  Smart<RelativeTo> relative() const { return relative_; }

  std::string repr(const Library& library) const;
  Hash hash() const { return hash_all(tile_hash_, spacing_, offset_, relative_); }
  bool operator==(const Tiling& other) const { return hash() == other.hash(); }
  static std::optional<Value> operate(Operator op, const Value& left, const Value& right);

private:
  Ref<Counted> tile_;
  Hash tile_hash_;
  Size spacing_;
  Point offset_;
  Smart<RelativeTo> relative_;
};

/// How to fill or stroke; black by default.
using Paint = std::variant<Color, Gradient, Tiling>;

/// What a gradient or tiling spans. Left to `auto`, that is the parent on text and else the shape.
QUOIN_API RelativeTo relative_to(const Paint& paint, bool on_text);
/// The paint of text as it applies to that text's decorations.
QUOIN_API Paint as_decoration(const Paint& paint);

} // namespace quoin
