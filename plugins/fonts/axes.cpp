// The axes of variable fonts, and the five of them that OpenType's registry gives a meaning.
#include "axes.h"

#include <algorithm>

namespace quoin::plugins {
namespace {

constexpr std::uint32_t weight_axis = HB_TAG('w', 'g', 'h', 't');
/// In percent.
constexpr std::uint32_t width_axis = HB_TAG('w', 'd', 't', 'h');
constexpr std::uint32_t italic_axis = HB_TAG('i', 't', 'a', 'l');
/// In degrees anticlockwise, so that the usual slant is negative.
constexpr std::uint32_t slant_axis = HB_TAG('s', 'l', 'n', 't');
/// In points.
constexpr std::uint32_t optical_size_axis = HB_TAG('o', 'p', 's', 'z');

const FontAxis* find_axis(std::span<const FontAxis> axes, std::uint32_t tag) {
  const auto found = std::ranges::find(axes, tag, &FontAxis::tag);
  return found != axes.end() ? &*found : nullptr;
}

/// `scale` is how many of the number's units make one of the axis.
std::uint16_t nearest_on(const FontAxis* axis, float scale, std::uint16_t own,
                         std::uint16_t wanted) {
  if (axis == nullptr) {
    return own;
  }
  const float reached = std::clamp<float>(wanted, axis->least * scale, axis->most * scale);
  return static_cast<std::uint16_t>(std::clamp<float>(reached, 0, UINT16_MAX));
}

FontStyle nearest_style(std::span<const FontAxis> axes, FontStyle own, FontStyle wanted) {
  const bool has_italic = find_axis(axes, italic_axis) != nullptr;
  const bool has_slant = find_axis(axes, slant_axis) != nullptr;
  if (wanted == own || (!has_italic && !has_slant)) {
    return own;
  }
  if (wanted == FontStyle::Normal) {
    return wanted;
  }
  const bool takes_italic = has_italic && (wanted == FontStyle::Italic || !has_slant);
  return takes_italic ? FontStyle::Italic : FontStyle::Oblique;
}

} // namespace

std::vector<FontAxis> read_axes(TableView fvar) {
  constexpr std::size_t record_size = 20;
  const TableView records = fvar.from(fvar.u16(4));
  const std::size_t count = std::min<std::size_t>(fvar.u16(8), records.size() / record_size);
  std::vector<FontAxis> axes;
  for (std::size_t index = 0; index < count; ++index) {
    const TableView record = records.from(index * record_size);
    const auto value_at = [&](std::size_t at) { return static_cast<float>(record.fixed(at)); };
    const float usual = value_at(8);
    axes.push_back(
        {record.u32(0), std::min(value_at(4), usual), usual, std::max(value_at(12), usual)});
  }
  return axes;
}

FontVariant nearest_variant(std::span<const FontAxis> axes, FontVariant own, FontVariant wanted) {
  return {nearest_style(axes, own.style, wanted.style),
          nearest_on(find_axis(axes, weight_axis), 1, own.weight, wanted.weight),
          nearest_on(find_axis(axes, width_axis), 10, own.stretch, wanted.stretch)};
}

std::vector<FontVariation> automatic_variations(const FontInfo& font, FontVariant variant,
                                                Abs size) {
  std::vector<FontVariation> requests{{weight_axis, static_cast<float>(variant.weight)},
                                      {width_axis, static_cast<float>(variant.stretch) / 10},
                                      {optical_size_axis, static_cast<float>(size.to_pt())}};
  const FontStyle style = nearest_style(font.axes, font.variant.style, variant.style);
  const FontAxis* slant = find_axis(font.axes, slant_axis);
  if (style == FontStyle::Normal) {
    requests.insert(requests.end(), {{italic_axis, 0}, {slant_axis, 0}});
  } else if (style == FontStyle::Italic) {
    requests.push_back({italic_axis, 1});
  } else if (slant != nullptr) {
    requests.push_back({slant_axis, slant->least < 0 ? slant->least : slant->most});
  }
  return requests;
}

std::vector<FontVariation> settle_variations(std::span<const FontAxis> axes,
                                             std::span<const FontVariation> requests) {
  std::vector<FontVariation> settled;
  for (const FontAxis& axis : axes) {
    float value = axis.usual;
    for (const FontVariation& request : requests) {
      if (request.tag == axis.tag && !std::isnan(request.value)) {
        value = std::clamp(request.value, axis.least, axis.most);
      }
    }
    if (value != axis.usual) {
      settled.push_back({axis.tag, value});
    }
  }
  return settled;
}

} // namespace quoin::plugins
