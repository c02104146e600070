#pragma once

#include <quoin/library/layout.h>

/// Values and declarations of CSS.
namespace quoin::plugins {

std::string css_number(double number, int decimals);
/// In the colour's own space, where CSS has it.
std::string css_color(const Color& color);
std::string css_length(Rel length);
const char* css_side(HAlign side);

/// The declarations of a `style` attribute.
class InlineStyle {
public:
  InlineStyle& add(std::string_view property, std::string_view value);
  /// Adds nothing for `auto` and for a fraction.
  InlineStyle& add_size(std::string_view property, const Sizing& size);
  /// A tiling adds nothing.
  InlineStyle& add_background(const std::optional<Paint>& fill);
  InlineStyle& add_borders(const SideStrokes& strokes, const StyleChain& styles);
  InlineStyle& add_padding(const PartialSides<Rel>& inset);
  InlineStyle& add_radii(const PartialCorners<Rel>& radii);

  const std::string& text() const { return text_; }
  /// Empty without declarations.
  Dict attributes() const { return text_.empty() ? Dict() : Dict::of({{"style", text_}}); }

private:
  std::string text_;
};

} // namespace quoin::plugins
