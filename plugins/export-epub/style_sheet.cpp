#include "book.h"

#include <quoin/font.h>

namespace quoin::epub {
namespace {

constexpr std::string_view rules =
    R"(h1, h2, h3, h4, h5, h6 { line-height: 1.2; page-break-after: avoid; }
p { margin: 0.6em 0; }
a { text-decoration: none; }
sup, sub { line-height: 0; }
pre { white-space: pre-wrap; font-size: 0.8em; text-align: start; }
img { max-width: 100%; }
figure { margin: 1.2em 0; }
figcaption { margin: 0.5em 0; }
table { margin: 1em 0; border-collapse: collapse; }
td, th { padding: 0.2em 0.5em; vertical-align: top; text-align: start; }
.grid > tr > *, .grid > tbody > tr > *, .framed { border: 1px solid gray; }
.ruled { border-top: 1px solid gray; }
.ruled, .ruled th { border-bottom: 1px solid gray; }
.box { margin-top: 0.8em; margin-bottom: 0.8em; padding: 0.1em 0.6em; }
dt { font-weight: bold; }
.labelled { list-style-type: none; padding: 0; }
.labelled > li { margin: 0.4em 0; }
.label { float: left; margin-right: 0.5em; }
.entry { margin-top: 0.2em; margin-bottom: 0.2em; }
.level-2 { margin-left: 1.5em; }
.level-3 { margin-left: 3em; }
.level-4 { margin-left: 4.5em; }
.break { page-break-after: always; }
.equation { margin: 0.8em 0; }
.number { float: right; }
.aligned > mtr > mtd { padding-left: 0; padding-right: 0; }
.aligned > mtr > mtd:nth-child(odd), mtd.right-align { text-align: right; }
.aligned > mtr > mtd:nth-child(even), .cases > mtr > mtd, mtd.left-align { text-align: left; }
)";

std::string quoted_family(const Font& font) {
  std::string family = font.info().family;
  std::erase_if(family,
                [](unsigned char byte) { return byte < ' ' || byte == '"' || byte == '\\'; });
  return concat('"', family, '"');
}

} // namespace

void add_style_sheet(const flowing::Tree& tree, bool embeds_fonts, Book& book) {
  std::string sheet;
  const Font* code = nullptr;
  for (const Font* font : embeds_fonts ? std::span(book.fonts) : std::span<const Font*>()) {
    // Readers take no collections.
    if (font->data().starts_with("ttcf")) {
      continue;
    }
    const std::string name =
        concat("font-", book.items.size(), font->data().starts_with("OTTO") ? ".otf" : ".ttf");
    const FontVariant& variant = font->info().variant;
    book.items.push_back({{name, std::string(font->data())}});
    sheet += concat("@font-face { font-family: ", quoted_family(*font),
                    "; font-weight: ", variant.weight,
                    "; font-style: ", variant.style == FontStyle::Normal ? "normal" : "italic",
                    "; src: url(", name, "); }\n");
    code = code == nullptr && font->info().is_monospace ? font : code;
  }
  if (embeds_fonts && tree.look.font != nullptr) {
    sheet += concat("body { font-family: ", quoted_family(*tree.look.font), ", serif; }\n");
  }
  if (code != nullptr) {
    sheet += concat("pre, code { font-family: ", quoted_family(*code), ", monospace; }\n");
  }
  book.items.push_back({{"style.css", concat(sheet, rules)}});
}

} // namespace quoin::epub
