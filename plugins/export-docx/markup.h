#pragma once

#include <quoin/flowing.h>

/// Pieces of WordprocessingML.
#include <algorithm>

namespace quoin::docx {

using flowing::Block;
using flowing::Blocks;
using flowing::escape_xml;
using flowing::Look;
using flowing::Run;

/// `<tag>content</tag>`.
inline std::string element(std::string_view tag, std::string_view content) {
  return concat('<', tag, '>', content, "</", tag, '>');
}

/// `<w:name w:val="value"/>`.
template <class T> std::string property(std::string_view name, const T& value) {
  return concat("<w:", name, " w:val=\"", escape_xml(concat(value)), "\"/>");
}

/// In twentieths of a point, up to the 22 inches that Word allows.
inline std::int64_t twips(Abs length) {
  constexpr double most = 31'680;
  return std::isnan(length.to_pt()) ? 0
                                    : std::llround(std::clamp(20 * length.to_pt(), -most, most));
}

/// Six digits, as it looks on white paper.
inline std::string hex_of(const Color& color) {
  return color.with_alpha(1).lightened(1 - color.alpha()).to_hex().substr(1, 6);
}

inline std::string shading(const Color& fill) {
  return concat(R"(<w:shd w:val="clear" w:color="auto" w:fill=")", hex_of(fill), "\"/>");
}

/// A thin line on each of the sides, `space` points from the text.
inline std::string borders(std::initializer_list<const char*> sides, int space = 0) {
  std::string xml;
  for (const char* side : sides) {
    xml += concat("<w:", side, R"( w:val="single" w:sz="4" w:space=")", space,
                  R"(" w:color="auto"/>)");
  }
  return xml;
}

/// A file of the package, with the namespaces that its content may use.
inline std::string part_xml(std::string_view root, std::string_view content) {
  constexpr std::string_view schemas = "http://schemas.openxmlformats.org/";
  return concat(
      R"(<?xml version="1.0" encoding="UTF-8" standalone="yes"?>)", "\n<", root, " xmlns:w=\"",
      schemas, "wordprocessingml/2006/main\" xmlns:r=\"", schemas,
      "officeDocument/2006/relationships\" xmlns:m=\"", schemas,
      "officeDocument/2006/math\" xmlns:wp=\"", schemas,
      "drawingml/2006/wordprocessingDrawing\" xmlns:a=\"", schemas,
      "drawingml/2006/main\" xmlns:pic=\"", schemas, "drawingml/2006/picture\" xmlns:mc=\"",
      schemas,
      R"(markup-compatibility/2006" xmlns:w14="http://schemas.microsoft.com/office/word/2010/wordml")"
      R"( mc:Ignorable="w14">)",
      content, "</", root, '>');
}

/// An `m:oMath` element, which Word can edit.
std::string office_math(const flowing::Math& math);

/// Near enough to tell letters from digits, marks and symbols.
constexpr bool is_letter(char32_t point) {
  return ((point | 0x20U) >= 'a' && (point | 0x20U) <= 'z') ||
         (point >= 0xC0 && point < 0x2000 && point != U'×' && point != U'÷') ||
         (point >= 0x3040 && point < 0xD800);
}

} // namespace quoin::docx
