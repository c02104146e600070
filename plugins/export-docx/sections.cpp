#include "writer.h"

namespace quoin::docx {
namespace {

std::string page_properties(const flowing::Section& section) {
  const auto& [left, top, right, bottom] = section.margins;
  return concat("<w:pgSz w:w=\"", twips(section.size.x), "\" w:h=\"", twips(section.size.y),
                section.size.x > section.size.y ? R"(" w:orient="landscape)" : "",
                "\"/><w:pgMar w:top=\"", twips(top), "\" w:right=\"", twips(right.max({})),
                "\" w:bottom=\"", twips(bottom), "\" w:left=\"", twips(left.max({})),
                "\" w:header=\"", twips(top.max({}) / 2), "\" w:footer=\"",
                twips(bottom.max({}) / 2), R"(" w:gutter="0"/>)");
}

bool has_even_pages(const flowing::Section& section) {
  return section.even_header || section.even_footer;
}

bool has_title_page(const flowing::Section& section) {
  return section.first_page_lacks_header || section.first_page_lacks_footer;
}

std::string settings_xml(const flowing::Tree& tree, bool hyphenates, bool embeds_fonts) {
  const bool mirrors = std::ranges::any_of(tree.sections, &flowing::Section::has_mirrored_margins);
  return part_xml(
      "w:settings",
      concat(embeds_fonts ? "<w:embedTrueTypeFonts/>" : "", mirrors ? "<w:mirrorMargins/>" : "",
             hyphenates ? "<w:autoHyphenation/>" : "",
             std::ranges::any_of(tree.sections, has_even_pages) ? "<w:evenAndOddHeaders/>" : "",
             R"(<w:footnotePr><w:footnote w:id="-1"/><w:footnote w:id="0"/></w:footnotePr>)"
             R"(<w:compat><w:compatSetting w:name="compatibilityMode" )"
             R"(w:uri="http://schemas.microsoft.com/office/word" w:val="15"/></w:compat>)"));
}

std::string separator_note(int id, const char* kind) {
  return concat("<w:footnote w:type=\"", kind, "\" w:id=\"", id,
                R"("><w:p><w:pPr><w:spacing w:after="0"/></w:pPr><w:r><w:)", kind,
                "/></w:r></w:p></w:footnote>");
}

} // namespace

std::string Writer::marginal_reference(bool is_header, const char* pages, const Blocks& blocks,
                                       Abs width) {
  const char* kind = is_header ? "header" : "footer";
  const std::string name = concat(kind, ++last_id_);
  Story story;
  const std::string content =
      write_closed(blocks, {&story, is_header ? "Header" : "Footer", width});
  package_.add_part(name, kind, part_xml(is_header ? "w:hdr" : "w:ftr", content), story.relations);
  return concat("<w:", kind, "Reference w:type=\"", pages, "\" r:id=\"",
                body_.relations.add(kind, name + ".xml"), "\"/>");
}

/// Even empty ones are written, since a section would inherit those of the one before.
std::string Writer::marginal_references(const flowing::Section& section, Abs width) {
  std::string xml;
  for (const bool is_header : {true, false}) {
    const Blocks& usual = is_header ? section.header : section.footer;
    xml += marginal_reference(is_header, "default", usual, width);
    if (std::ranges::any_of(tree_.sections, has_even_pages)) {
      const std::optional<Blocks>& even = is_header ? section.even_header : section.even_footer;
      xml += marginal_reference(is_header, "even", even.value_or(usual), width);
    }
    if (has_title_page(section)) {
      const bool lacks =
          is_header ? section.first_page_lacks_header : section.first_page_lacks_footer;
      xml += marginal_reference(is_header, "first", lacks ? Blocks() : usual, width);
    }
  }
  return xml;
}

/// Word ends a section wherever the number of columns changes, too.
std::string Writer::write_section(const flowing::Section& section, bool is_last) {
  const Abs width = section.size.x - section.margins.left - section.margins.right;
  const std::string references = marginal_references(section, width);
  const char* format = number_format(section.page_symbol);
  bool is_first = true;
  const auto properties = [&](std::size_t columns) {
    const bool starts = std::exchange(is_first, false);
    return element(
        "w:sectPr",
        concat(references,
               property("type", !starts                  ? "continuous"
                                : section.parity.empty() ? "nextPage"
                                                         : section.parity + "Page"),
               page_properties(section), "<w:pgNumType w:fmt=\"", format,
               starts && section.first_page ? concat("\" w:start=\"", *section.first_page) : "",
               "\"/><w:cols w:num=\"", std::min<std::size_t>(columns, 45), "\" w:space=\"",
               twips(width * 0.04), "\"/>", section.is_centered ? property("vAlign", "center") : "",
               starts && has_title_page(section) ? "<w:titlePg/>" : "",
               tree_.look.is_rtl ? "<w:bidi/>" : ""));
  };
  std::string xml;
  std::optional<std::size_t> current;
  for (const Block& block : section.blocks) {
    const bool has_own = block.form == Block::Form::Columns;
    const std::size_t columns = has_own ? block.count : section.columns;
    xml += current.value_or(columns) != columns ? blank_paragraph(properties(*current)) : "";
    current = columns;
    const auto count = static_cast<double>(columns);
    const Surroundings around{&body_, "Normal", width * ((1 - 0.04 * (count - 1)) / count)};
    xml += has_own ? write_blocks(block.children, around) : write_block(block, around);
  }
  const std::string last = properties(current.value_or(1));
  return xml + (is_last ? blank_paragraph() + last : blank_paragraph(last));
}

std::vector<flowing::File> Writer::write(std::string reference_styles, bool embeds_fonts) && {
  std::string body;
  for (const flowing::Section& section : tree_.sections) {
    body += write_section(section, &section == &tree_.sections.back());
  }
  for (std::size_t level = 1; level <= Numberings::levels; ++level) {
    if (numberings_.counts_headings_at(level)) {
      styles_.number_headings(level, Numberings::of_headings);
    }
  }
  const auto add = [&](const char* name, std::string xml, const Relations& relations = {}) {
    package_.add_part(name, name, std::move(xml), relations);
    body_.relations.add(name, concat(name, ".xml"));
  };
  add("styles", styles_.xml(std::move(reference_styles)));
  add("numbering", numberings_.xml());
  add("footnotes",
      part_xml("w:footnotes", concat(separator_note(-1, "separator"),
                                     separator_note(0, "continuationSeparator"), notes_xml_)),
      notes_.relations);
  Relations font_files;
  std::string fonts = fonts_.xml(embeds_fonts, package_, font_files);
  add("fontTable", std::move(fonts), font_files);
  add("settings", settings_xml(tree_, styles_.is_justified(), embeds_fonts));
  package_.add_part("document", "document.main", part_xml("w:document", element("w:body", body)),
                    body_.relations);
  return std::move(package_).finish(tree_);
}

} // namespace quoin::docx
