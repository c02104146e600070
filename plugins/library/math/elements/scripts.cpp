#include "elements/declarations.h"
#include "elements/fields.h"

namespace quoin::plugins {

void declare_scripts(Registry& registry) {
  registry
      .element(attach::element, "Something with scripts at its corners, or limits above and below.")
      .required(attach::base, "What the others are attached to.")
      .settable(attach::top, std::nullopt,
                "Goes above a base that takes limits, and else to the top right.")
      .settable(attach::bottom, std::nullopt,
                "Goes below a base that takes limits, and else to the bottom right.")
      .settable(math_fields::top_left, std::nullopt, "The script at the top left.")
      .settable(math_fields::bottom_left, std::nullopt, "The script at the bottom left.")
      .settable(attach::top_right, std::nullopt, "The script at the top right.")
      .settable(math_fields::bottom_right, std::nullopt, "The script at the bottom right.")
      .mathematical();
  registry.element(primes::element, "A row of primes.")
      .required(primes::count, "How many.")
      .mathematical();
  registry.element(math_fields::scripts, "Makes a base take its attachments at its side.")
      .required(math_fields::body, "The base.")
      .mathematical();
  registry.element(math_fields::limits, "Makes a base take its attachments above and below.")
      .required(math_fields::body, "The base.")
      .settable(math_fields::limits_inline, true, "Whether that also holds in a line of text.")
      .mathematical();
  registry.element(math_fields::stretch, "Lengthens a glyph that its font can stretch.")
      .required(math_fields::body, "The glyph.")
      .settable(math_fields::size, Ratio(1),
                "Its length, relative to the longest of the glyph and its limits.")
      .mathematical();
}

} // namespace quoin::plugins
