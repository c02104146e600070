#include "cli/proof/checks.h"

#include <quoin/operators.h>

namespace quoin::cli {
namespace {

/// In a line that is very loose, a space is wider than this. The usual one is a quarter of it.
constexpr Em widest_space(1.0);
/// Pixels an inch. Printers ask for 300, and below half of that the pixels show.
constexpr double coarsest_resolution = 150;
/// A picture that is no larger is an icon, whose pixels hardly show.
constexpr Abs largest_icon = Abs::pt(24);

std::string_view text_of(const Imprint& text, const Glyph& glyph) {
  return text.item->text()->text().substr(glyph.text_start, glyph.text_end - glyph.text_start);
}

} // namespace

void check_glyphs(const SurveyedPage& page, std::size_t index, Findings& findings) {
  for (const Imprint& imprint : page.imprints) {
    if (imprint.form != Imprint::Form::Text) {
      continue;
    }
    for (const auto& [glyph, ink] : glyphs_of(imprint)) {
      const Span span = glyph.span.or_else(imprint.span);
      if (glyph.id == 0 && findings.is_new(span.hash())) {
        findings.add({index, ink}, span,
                     concat("no font has a glyph for ", repr_text(text_of(imprint, glyph))),
                     "add a font that has it to `text.font`");
      }
    }
  }
}

void check_word_spaces(const SurveyedPage& page, std::size_t index, Findings& findings) {
  std::optional<Abs> reported_line;
  for (const Imprint& imprint : page.imprints) {
    if (imprint.form != Imprint::Form::Text || !imprint.is_in_body || imprint.is_deliberate) {
      continue;
    }
    const Font& font = *imprint.item->text()->look().font;
    const Abs line = imprint.to_page.apply({}).y;
    for (const auto& [glyph, ink] : glyphs_of(imprint)) {
      const Em usual = font.advance(glyph.id);
      if (text_of(imprint, glyph) == " " && glyph.x_advance > widest_space.max(usual * 3) &&
          reported_line != line) {
        reported_line = line;
        findings.add({index, imprint.area}, glyph.span.or_else(imprint.span),
                     concat("the line with ", name_of(imprint), " is very loose: its spaces are ",
                            round_to(glyph.x_advance.raw(), 1), "em wide"),
                     "let a long word on the next line break, or do not justify such narrow text");
      }
    }
  }
}

void check_resolutions(const SurveyedPage& page, std::size_t index, Findings& findings) {
  for (const Imprint& imprint : page.imprints) {
    const ImageItem* image = imprint.item->image();
    if (image == nullptr ||
        image->scaling.value_or(ImageScaling::Smooth) == ImageScaling::Pixelated ||
        image->image->format() == ImageFormat::Svg || image->image->format() == ImageFormat::Pdf) {
      continue;
    }
    const Axes<double> pixels = image->image->natural_size();
    const Abs diagonal = hypot(imprint.to_page.apply(image->size) - imprint.to_page.apply({}));
    const double resolution = std::hypot(pixels.x, pixels.y) / diagonal.to_pt() * 72;
    if (resolution < coarsest_resolution &&
        !fits({largest_icon, largest_icon}, imprint.area.size()) &&
        findings.is_new(hash_all(imprint.span, image->image->hash()))) {
      findings.add({index, imprint.area}, imprint.span,
                   concat("a picture has only ", std::lround(resolution),
                          " pixels an inch, too few for print"),
                   "show it smaller, or use a larger file or a vector image");
    }
  }
}

} // namespace quoin::cli
