#pragma once

#include <quoin/library/layout.h>
#include <quoin/library/math.h>
#include <quoin/library/text.h>

/// The elements and fields that other plugins of Quoin read, beyond those in the SDK's `library/`.
/// The plugin that declares one takes its constant from here too.
namespace quoin::plugins::known {

inline constexpr Name underline{"underline"};
inline constexpr Name overline{"overline"};
inline constexpr Name strike{"strike"};
inline constexpr Name sub{"sub"};
inline constexpr Name highlight{"highlight"};
inline constexpr Field<std::optional<Paint>> highlight_fill{highlight, "fill"};
inline constexpr Name smallcaps{"smallcaps"};
inline constexpr Field<bool> smallcaps_all{smallcaps, "all"};
inline constexpr Field<Array> raw_lines{raw::element, "lines"};

inline constexpr Field<std::optional<Numbering>> equation_numbering{equation::element, "numbering"};
inline constexpr Field<Alignment> equation_number_align{equation::element, "number-align"};

inline constexpr Field<Smart<std::optional<Paint>>> page_fill{page::element, "fill"};
/// Beside the fields in the SDK's `draft/page_breaker.h`.
inline constexpr Field<Smart<std::optional<Length>>> baseline_grid{Id("quoin.pagination"), "grid"};
inline constexpr Name columns{"columns"};
inline constexpr Field<Positive> column_count{columns, "count"};
inline constexpr Name colbreak{"colbreak"};
inline constexpr Name flush{"place.flush"};
inline constexpr Name layout{"layout"};
inline constexpr Field<Func> layout_function{layout, "func"};
inline constexpr Name rect{"rect"};
inline constexpr Field<Smart<SideStrokes>> rect_strokes{rect, "stroke"};

enum class ImageFit : std::uint8_t { Cover, Contain, Stretch };
constexpr auto choices(ImageFit /*fit*/) { return std::array{"cover", "contain", "stretch"}; }

inline constexpr Name image{"image"};
inline constexpr Field<Smart<Rel>> image_width{image, "width"};
inline constexpr Field<Sizing> image_height{image, "height"};
inline constexpr Field<std::optional<Str>> image_alt{image, "alt"};
inline constexpr Field<ImageFit> image_fit{image, "fit"};

} // namespace quoin::plugins::known
