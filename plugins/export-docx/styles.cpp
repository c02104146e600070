#include "styles.h"

#include <quoin/font.h>

namespace quoin::docx {
namespace {

std::string family_of(const Look& look) {
  return look.font != nullptr ? look.font->info().family : "";
}

std::int64_t half_points(Abs size) {
  return std::llround(std::clamp(2 * size.to_pt(), 2.0, 3276.0));
}

/// As Word lists it. It knows its own styles by these names.
std::string name_of(const std::string& id) {
  static const std::map<std::string, std::string> known{{"Caption", "caption"},
                                                        {"FootnoteText", "footnote text"},
                                                        {"Header", "header"},
                                                        {"Footer", "footer"},
                                                        {"TableofFigures", "table of figures"}};
  if (const auto found = known.find(id); found != known.end()) {
    return found->second;
  }
  if (id.starts_with("Heading") || id.starts_with("TOC")) {
    return concat(id[0] == 'H' ? "heading " : "toc ", id.back());
  }
  std::string name;
  for (const char letter : id) {
    name += concat(!name.empty() && letter < 'a' ? " " : "", letter);
  }
  return name;
}

std::string spacing(Abs before, Abs after) {
  return concat("<w:spacing w:before=\"", twips(before), "\" w:after=\"", twips(after), "\"/>");
}

std::string indentation(Abs start, Abs hanging = {}, Abs end = {}) {
  return concat("<w:ind w:left=\"", twips(start), "\" w:right=\"", twips(end), "\" w:hanging=\"",
                twips(hanging), "\"/>");
}

/// What sets the paragraphs of a style apart, for text of the size `em`.
std::string spacing_of(std::string_view id, const Block& block, Abs em) {
  const std::string kept = "<w:keepNext/><w:keepLines/>";
  if (id == "Title" || id.starts_with("Heading")) {
    return kept + spacing(em * (block.level == 1 ? 1.4 : 1.1), em * 0.5);
  }
  if (id.starts_with("TOC") || id == "TableofFigures") {
    return spacing({}, em * 0.2) +
           indentation(em * (1.5 * static_cast<double>(std::min<std::size_t>(block.level, 9) - 1)));
  }
  if (id == "Compact" || id == "FootnoteText" || id == "Header" || id == "Footer") {
    return spacing(em * 0.1, em * 0.1);
  }
  return id == "Quote"                            ? indentation(em * 2, {}, em * 2)
         : id == "Bibliography"                   ? indentation(em * 2.5, em * 2.5)
         : id == "Definition"                     ? indentation(em * 2)
         : id == "Caption"                        ? "<w:keepLines/>" + spacing(em * 0.4, em * 0.9)
         : id == "Equation" || id == "SourceCode" ? spacing(em * 0.4, em * 0.5)
         : id == "DefinitionTerm"                 ? kept + spacing({}, {})
                                                  : "";
}

std::string style_element(std::string_view type, std::string_view id, std::string_view name,
                          std::string_view content) {
  return concat("<w:style w:type=\"", type, id == "Normal" ? "\" w:default=\"1" : "",
                "\" w:styleId=\"", id, "\">", property("name", name), content, "</w:style>");
}

/// Gives the style of this name in `styles` this id, since Word translates the ids of its own.
bool adopt_style(std::string& styles, const std::string& id, const std::string& name_element) {
  constexpr std::string_view key = "w:styleId=\"";
  const std::size_t name = styles.find(name_element);
  const std::size_t start = name != std::string::npos ? styles.rfind(key, name) : name;
  if (start == std::string::npos) {
    return styles.find(concat(key, id, '"')) != std::string::npos;
  }
  const std::size_t first = start + key.size();
  const std::string theirs = styles.substr(first, styles.find('"', first) - first);
  for (const char* user :
       {"w:styleId=\"", "<w:basedOn w:val=\"", "<w:next w:val=\"", "<w:link w:val=\""}) {
    const std::string old = concat(user, theirs, '"');
    for (std::size_t place = styles.find(old); theirs != id && place != std::string::npos;
         place = styles.find(old, place + 1)) {
      styles.replace(place, old.size(), concat(user, id, '"'));
    }
  }
  return true;
}

} // namespace

std::string look_properties(const Look& look, const Look* usual) {
  const Look plain;
  const Look& other = usual != nullptr ? *usual : plain;
  std::string xml;
  const auto toggle = [&](bool Look::* member, std::initializer_list<const char*> names) {
    for (const char* name : look.*member != other.*member ? names : decltype(names)()) {
      xml += property(name, look.*member ? 1 : 0);
    }
  };
  if (const std::string family = escape_xml(family_of(look)); family_of(look) != family_of(other)) {
    xml += concat("<w:rFonts w:ascii=\"", family, "\" w:hAnsi=\"", family, "\" w:eastAsia=\"",
                  family, "\" w:cs=\"", family, "\"/>");
  }
  toggle(&Look::is_bold, {"b", "bCs"});
  toggle(&Look::is_italic, {"i", "iCs"});
  toggle(&Look::is_small_caps, {"smallCaps"});
  toggle(&Look::is_struck, {"strike"});
  xml += hex_of(look.color) != hex_of(other.color) ? property("color", hex_of(look.color)) : "";
  if (half_points(look.size) != half_points(other.size)) {
    xml += property("sz", half_points(look.size)) + property("szCs", half_points(look.size));
  }
  xml += look.is_underlined != other.is_underlined
             ? property("u", look.is_underlined ? "single" : "none")
             : "";
  xml += look.highlight && look.highlight != other.highlight ? shading(*look.highlight) : "";
  if (look.shift != other.shift) {
    xml += property("vertAlign", std::array{"baseline", "superscript", "subscript"}.at(
                                     static_cast<std::size_t>(look.shift)));
  }
  if (look.language != other.language) {
    const std::string tag = escape_xml(look.language);
    xml += concat("<w:lang w:val=\"", tag, "\" w:eastAsia=\"", tag, "\" w:bidi=\"", tag, "\"/>");
  }
  return xml;
}

const char* justification(const Block& block) {
  // In a right-to-left paragraph, Word takes "left" for the start.
  return block.align == FixedAlign::Center ? "center"
         : block.align == FixedAlign::End  ? "right"
         : block.is_justified              ? "both"
                                           : "left";
}

StyleSheet::StyleSheet(const flowing::Tree& tree) : tree_(tree) {
  std::ptrdiff_t justified = 0;
  for (const flowing::Section& section : tree.sections) {
    for (const Block& block : section.blocks) {
      justified += block.form != Block::Form::Paragraph ? 0 : block.is_justified ? 1 : -1;
    }
  }
  styles_["Normal"] = {tree.look, justified > 0 ? "both" : "left", "", "", ""};
}

const StyleSheet::Style& StyleSheet::use(const std::string& id, const Block& block) {
  if (const auto known = styles_.find(id); known != styles_.end()) {
    return known->second;
  }
  constexpr std::string_view unlisted = "Unlisted";
  if (id.starts_with(unlisted)) {
    const std::string parent = id.substr(unlisted.size());
    Style style = use(parent, block);
    style.before = element("w:numPr", property("numId", 0));
    style.after = property("outlineLvl", 9);
    style.parent = parent;
    return styles_[id] = style;
  }
  const bool has_own_look = block.form == Block::Form::Title ||
                            block.form == Block::Form::Heading ||
                            block.form == Block::Form::Caption || block.form == Block::Form::Code;
  Style style{has_own_look ? block.look : tree_.look, styles_["Normal"].justification,
              spacing_of(id, block, tree_.look.size)};
  if (has_own_look || id == "Figure") {
    style.justification = justification({.align = block.align});
  }
  if (id == "FootnoteText" || id == "Header" || id == "Footer") {
    style.look.size = block.look.size;
  }
  style.look.is_bold |= id == "DefinitionTerm";
  style.after = block.form == Block::Form::Heading ? property("outlineLvl", id.back() - '1') : "";
  return styles_[id] = style;
}

const Look& StyleSheet::use_code(const Look& look) { return code_ ? *code_ : code_.emplace(look); }

void StyleSheet::number_headings(std::size_t level, std::size_t numbering) {
  numberings_[concat("Heading", level)] =
      element("w:numPr", property("ilvl", level - 1) + property("numId", numbering));
}

std::map<std::string, std::string> StyleSheet::definitions() const {
  std::map<std::string, std::string> all;
  for (const auto& [id, style] : styles_) {
    std::string before = style.before;
    if (numberings_.contains(id)) {
      before.insert(before.find("<w:spacing"), numberings_.at(id));
    }
    const Look& inherited = style.parent.empty() ? style.look : styles_.at(style.parent).look;
    const bool leads_on = id.find("Heading") != std::string::npos || id == "Title";
    all[id] = style_element(
        "paragraph", id, name_of(id),
        concat(style.parent.empty() ? "" : property("basedOn", style.parent),
               leads_on ? property("next", "Normal") : "", "<w:qFormat/>",
               element("w:pPr", concat(before, property("jc", style.justification), style.after)),
               element("w:rPr", look_properties(style.look, &inherited))));
  }
  const auto character = [&](const char* id, const char* name, const std::string& properties) {
    all[id] = style_element("character", id, name, element("w:rPr", properties));
  };
  character("Strong", "Strong", "<w:b/><w:bCs/>");
  character("Emphasis", "Emphasis", "<w:i/><w:iCs/>");
  character("FootnoteReference", "footnote reference", property("vertAlign", "superscript"));
  character("VerbatimChar", "Verbatim Char",
            code_ ? look_properties({.font = code_->font}, nullptr) : "");
  const auto table = [&](const char* id, const std::string& lines) {
    all[id] = style_element(
        "table", id, name_of(id),
        element(
            "w:tblPr",
            element("w:tblBorders", lines) +
                R"(<w:tblCellMar><w:top w:w="40" w:type="dxa"/><w:left w:w="90" w:type="dxa"/>)"
                R"(<w:bottom w:w="40" w:type="dxa"/><w:right w:w="90" w:type="dxa"/></w:tblCellMar>)"));
  };
  table("TablePlain", "");
  table("TableRuled", borders({"top", "bottom"}));
  table("TableGrid", borders({"top", "left", "bottom", "right", "insideH", "insideV"}));
  return all;
}

std::string StyleSheet::xml(std::string reference) const {
  std::string own;
  for (const auto& [id, definition] : definitions()) {
    const std::size_t name = definition.find("<w:name ");
    const std::string name_element = definition.substr(name, definition.find("/>", name) - name);
    own += adopt_style(reference, id, name_element) ? "" : definition;
  }
  if (!reference.empty()) {
    return reference.insert(reference.rfind("</w:styles>"), own);
  }
  // Quoin's lines are as high as their capitals, and Word's about 1.17 times their size.
  const Abs pitch = tree_.look.size * 0.67 + tree_.leading;
  const double lines = std::clamp(pitch / (tree_.look.size * 1.17), 0.8, 4.0);
  const std::string paragraph =
      concat("<w:spacing w:after=\"", twips((tree_.spacing - tree_.leading).max({})),
             "\" w:line=\"", std::llround(240 * lines), R"(" w:lineRule="auto"/>)");
  return part_xml(
      "w:styles",
      element("w:docDefaults",
              element("w:rPrDefault", element("w:rPr", look_properties(tree_.look, nullptr))) +
                  element("w:pPrDefault", element("w:pPr", paragraph))) +
          own);
}

} // namespace quoin::docx
