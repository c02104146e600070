#pragma once

#include <quoin/geometry.h>

#include <cstdint>

namespace quoin {

/// A direction in which things follow each other. Each starts at the `Side` of the same number.
enum class Dir : std::uint8_t { Ltr, Ttb, Rtl, Btt };

/// Where the first thing lies; `end_side` is where the last one does.
constexpr Side start_side(Dir dir) { return static_cast<Side>(dir); }
constexpr Side end_side(Dir dir) { return opposite(start_side(dir)); }
constexpr Axis axis_of(Dir dir) { return axis_of(start_side(dir)); }
constexpr Dir opposite(Dir dir) { return static_cast<Dir>(end_side(dir)); }
/// Whether coordinates grow in this direction.
constexpr bool is_positive(Dir dir) { return dir == Dir::Ltr || dir == Dir::Ttb; }

/// An alignment on the page: `Start` is left or top, whatever the text's direction.
enum class FixedAlign : std::uint8_t { Start, Center, End };

/// How far to move something that leaves `slack` free.
constexpr Abs position(FixedAlign align, Abs slack) {
  return align == FixedAlign::Start ? Abs() : align == FixedAlign::Center ? slack / 2 : slack;
}
constexpr FixedAlign opposite(FixedAlign align) {
  return static_cast<FixedAlign>(2 - static_cast<int>(align));
}

/// `Start` and `End` follow the text's direction.
enum class HAlign : std::uint8_t { Unset, Start, Left, Center, Right, End };
enum class VAlign : std::uint8_t { Unset, Top, Horizon, Bottom };

/// An unset alignment counts as `Start`.
constexpr FixedAlign fix(HAlign align, Dir text_dir) {
  const FixedAlign start = is_positive(text_dir) ? FixedAlign::Start : FixedAlign::End;
  switch (align) {
  case HAlign::Left: return FixedAlign::Start;
  case HAlign::Center: return FixedAlign::Center;
  case HAlign::Right: return FixedAlign::End;
  case HAlign::End: return opposite(start);
  default: return start;
  }
}

/// An unset alignment counts as `Top`.
constexpr FixedAlign fix(VAlign align) {
  return align == VAlign::Bottom    ? FixedAlign::End
         : align == VAlign::Horizon ? FixedAlign::Center
                                    : FixedAlign::Start;
}

/// An alignment as documents write it, on one axis or both.
struct Alignment {
  HAlign x = HAlign::Unset;
  VAlign y = VAlign::Unset;

  constexpr bool has_x() const { return x != HAlign::Unset; }
  constexpr bool has_y() const { return y != VAlign::Unset; }
  /// See `fix`.
  constexpr Axes<FixedAlign> fixed(Dir text_dir) const { return {fix(x, text_dir), fix(y)}; }
  constexpr Alignment fold(Alignment outer) const {
    return {has_x() ? x : outer.x, has_y() ? y : outer.y};
  }
  Hash hash() const { return hash_all(x, y); }
  bool operator==(const Alignment&) const = default;
};

} // namespace quoin
