#pragma once

#include <quoin/library/layout.h>

#include <memory>

/// The pieces that a flow is made of. They borrow from the realized children.
namespace quoin::plugins {

/// Of two neighbouring gaps that are not rigid, the firmer one stays, or else the larger.
enum class Firmness : std::uint8_t { Leading, ParagraphSpacing, BlockSpacing, Weak, Rigid };

/// Whether a weak gap takes the place of the one before it.
template <class Amount>
bool prevails(Firmness firmness, Amount amount, Firmness before, Amount amount_before) {
  return firmness > before || (firmness == before && amount > amount_before);
}

struct Gap {
  RelAbs amount;
  Firmness firmness = Firmness::Rigid;
};

/// A share of the height that is left over.
struct Stretch {
  Fr share;
  Firmness firmness = Firmness::Rigid;
};

struct FlowLine {
  Frame frame;
  /// The height of this line and of those that should not be parted from it.
  Abs need;
  /// The gap before it, unless it is a paragraph's first.
  Abs leading;
  bool is_first = false;
  bool is_sticky = false;
  Axes<FixedAlign> alignment;
};

using SharedFragment = Ref<Shared<Fragment>>;

struct Block {
  const Realized* source = nullptr;
  Locator locator;
  /// The share of the leftover height that it takes, if it is sized so.
  std::optional<Fr> share;
  Axes<FixedAlign> alignment;
  bool is_breakable = false;
  bool is_sticky = false;
  /// Only the sole child of a flow fills the flow's height.
  bool is_alone = false;

  Frame layout_whole(Engine& engine, Region region) const;
  SharedFragment layout_breaking(Engine& engine, Regions regions) const;
};

struct Placed {
  const Realized* source = nullptr;
  Locator locator;
  FixedAlign x = FixedAlign::Start;
  /// Unset for a float that picks its edge, and for other content that stays where the flow is.
  std::optional<FixedAlign> y;
  place::Scope scope = place::Scope::Column;
  bool floats = false;
  Abs clearance;
  Axes<RelAbs> shift;
  /// The start tags of the elements that are nothing but this float, and go where it goes.
  std::vector<const Tag*> owners;

  Location location() const { return *source->content.location(); }
  Frame layout(Engine& engine, Size base) const;
  Point shift_in(Size size) const {
    return {shift.x.relative_to(size.x), shift.y.relative_to(size.y)};
  }

  /// The last layout, kept for when its column is filled again.
  mutable std::optional<std::pair<Size, Frame>> known;
};

struct FlushFloats {};
struct ColumnBreak {
  bool is_weak = false;
};

using Piece = std::variant<const Tag*, Gap, Stretch, FlowLine, Block, std::unique_ptr<Placed>,
                           FlushFloats, ColumnBreak>;
using Material = std::vector<Piece>;

/// The tag that a `tag` element carries.
inline const Tag& tag_in(const Content& element) {
  return *peek<Tag>(*element.find(tag::value.name));
}

} // namespace quoin::plugins
