// Sizes, fonts and margins are the reader's to choose, so only what differs from a block's usual
// text is kept, and in relative terms.

#include "text.h"

#include <quoin/font.h>

namespace quoin::epub {
namespace {

using Form = Block::Form;

std::string in_ems(Abs length, const Look& look) {
  const double ems = length / look.size;
  return concat(std::isfinite(ems) ? std::round(ems * 100) / 100 : 0, "em");
}

std::string language_attributes(const Look& look, const Look& usual) {
  const std::string tag = escape_xml(look.language);
  return concat(look.language != usual.language && !tag.empty()
                    ? concat(" lang=\"", tag, "\" xml:lang=\"", tag, '"')
                    : "",
                look.is_rtl == usual.is_rtl ? ""
                : look.is_rtl               ? R"( dir="rtl")"
                                            : R"( dir="ltr")");
}

std::string style_attribute(const std::string& style) {
  return style.empty() ? "" : concat(" style=\"", style, '"');
}

/// Books have MathML 3, in which only `mstyle` sets the size, a description is `alttext`, and
/// lengths have no `calc`.
flowing::Math as_third_version(flowing::Math math) {
  for (flowing::Math& child : math.children) {
    child = as_third_version(std::move(child));
  }
  std::erase_if(math.attributes,
                [](const auto& attribute) { return attribute.second.starts_with("calc("); });
  flowing::Math style{"mstyle"};
  for (auto& [name, value] : std::exchange(math.attributes, {})) {
    const bool is_size = math.tag != "math" && (name == "displaystyle" || name == "scriptlevel");
    (is_size ? style : math)
        .attributes.emplace_back(name == "aria-label" ? "alttext" : name, std::move(value));
  }
  if (style.attributes.empty()) {
    return math;
  }
  style.children.push_back(std::move(math));
  return style;
}

} // namespace

std::string TextWriter::write_text(const Run& run, const Look& usual) {
  const Look& look = run.look;
  if (look.font != nullptr && std::ranges::find(book_.fonts, look.font) == book_.fonts.end()) {
    book_.fonts.push_back(look.font);
  }
  if (run.input && !std::exchange(has_fields_, true)) {
    engine_.warn(run.span,
                 "a book cannot be filled in, so this field and all others are only text");
  }
  std::string xml = escape_xml(run.text);
  for (const auto& [applies, tag] : {std::pair{look.is_code && !usual.is_code, "code"},
                                     {look.is_italic && !usual.is_italic, "em"},
                                     {look.is_bold && !usual.is_bold, "strong"},
                                     {look.is_underlined, "u"},
                                     {look.is_struck, "s"},
                                     {look.shift == Look::Shift::Raised, "sup"},
                                     {look.shift == Look::Shift::Lowered, "sub"}}) {
    xml = applies ? concat('<', tag, '>', xml, "</", tag, '>') : xml;
  }
  const std::string style = concat(
      look.color != tree_.look.color ? concat("color: ", look.color.to_hex().substr(0, 7), ';')
                                     : "",
      look.highlight ? concat("background: ", look.highlight->to_hex(), ';') : "",
      look.is_small_caps ? "font-variant: small-caps;" : "",
      look.size != usual.size && !look.is_code
          ? concat("font-size: ", in_ems(look.size, usual), ';')
          : "");
  const std::string attributes = language_attributes(look, usual) + style_attribute(style);
  return attributes.empty() ? xml : concat("<span", attributes, '>', xml, "</span>");
}

std::string TextWriter::write_picture(const Run& run) {
  const flowing::Picture& picture = *run.picture;
  auto& reader = engine_.library().service<flowing::Reader>();
  flowing::File file = reader.encode(engine_, picture, true);
  // Books have SVG 1.1, whose radial gradients lack a focal radius.
  if (file.name == "svg" && file.bytes.find(" fr=\"") != std::string::npos) {
    file = reader.encode(engine_, picture, false);
  }
  const auto [known, is_new] = pictures_.try_emplace(
      hash_bytes(file.bytes), concat("picture-", pictures_.size() + 1, '.', file.name));
  if (is_new) {
    book_.items.push_back({{known->second, std::move(file.bytes)}});
  }
  book_.has_pictures = true;
  book_.describes_all_pictures &= !picture.description.empty();
  const Abs descent = picture.frame.descent();
  return concat("<img src=\"", known->second, "\" alt=\"", escape_xml(picture.description),
                "\" style=\"width: ", in_ems(picture.frame.width(), run.look),
                descent.is_zero() ? "" : "; vertical-align: " + in_ems(-descent, run.look), "\"/>");
}

std::string TextWriter::write_run(const Run& run, const Look& usual) {
  switch (run.form) {
  case Run::Form::LineBreak: return usual.is_code ? "\n" : "<br/>";
  case Run::Form::Tab: return "\u2003";
  case Run::Form::Anchor: return concat("<span id=\"", run.text, "\"></span>");
  case Run::Form::Equation: book_.has_formulas = true; return as_third_version(*run.math).to_xml();
  case Run::Form::Picture: return write_picture(run);
  case Run::Form::Note:
    marks_.push_back(run);
    return concat(R"(<a epub:type="noteref" role="doc-noteref" id="note.mark.)", run.note,
                  R"(" href="#note.)", run.note, "\"><sup>", escape_xml(run.text), "</sup></a>");
  default: return write_text(run, usual);
  }
}

/// Empty if the run is no link in a book.
std::string TextWriter::address_of(const Run& run) {
  if (run.link.empty() || run.form == Run::Form::Note) {
    return "";
  }
  if (run.link.starts_with('#')) {
    const auto home = homes_.find(run.link.substr(1));
    return home != homes_.end() ? home->second + run.link : "";
  }
  const std::size_t scheme =
      run.link.find_first_not_of("abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ+");
  if (scheme == 0 || scheme == std::string::npos || run.link[scheme] != ':' ||
      run.link.starts_with("file:")) {
    engine_.warn(run.span, "a book cannot link to a file beside it, so this link leads nowhere");
    return "";
  }
  return escape_xml(flowing::escape_address(run.link));
}

std::string TextWriter::write_runs(std::span<const Run> runs, const Look& usual) {
  std::string xml;
  std::string open;
  for (const Run& run : runs) {
    if (const std::string address = address_of(run); address != open) {
      xml += concat(open.empty() ? "" : "</a>",
                    address.empty() ? "" : concat("<a href=\"", address, "\">"));
      open = address;
    }
    xml += write_run(run, usual);
  }
  return xml + (open.empty() ? "" : "</a>");
}

std::string TextWriter::start_tag(std::string_view tag, const Block& block, std::string style,
                                  std::string_view attributes) const {
  if (block.align != FixedAlign::Start && (!block.runs.empty() || block.form == Form::Cell)) {
    style += block.align == FixedAlign::Center ? "text-align: center;" : "text-align: end;";
  }
  style += block.fill ? concat("background: ", block.fill->to_hex(), ';') : "";
  return concat('<', tag, attributes, language_attributes(block.look, tree_.look),
                style_attribute(style), '>');
}

std::string TextWriter::write_inside(const Block& holder) {
  if (holder.children.size() != 1 || holder.children[0].form != Form::Paragraph ||
      holder.children[0].align != holder.align) {
    return write_blocks(holder.children);
  }
  Look usual = tree_.look;
  usual.language = holder.look.language;
  usual.is_rtl = holder.look.is_rtl;
  return write_runs(holder.children[0].runs, usual);
}

/// Where HTML cannot count as the document does, the labels are text.
std::string TextWriter::write_list(const Block& list) {
  if (list.form == Form::Terms) {
    std::string xml = start_tag("dl", list);
    for (const Block& item : list.children) {
      xml += concat("<dt>", write_runs(item.label, list.look), "</dt>");
      xml += concat("<dd>", write_inside(item), "</dd>\n");
    }
    return xml + "</dl>\n";
  }
  const bool is_counted = list.numbering.size() == 2 && list.numbering[1] == '.' &&
                          list.numbering.find_first_of("1aAiI") == 0;
  const bool has_markers = list.form == Form::List && !list.children.empty() &&
                           !list.children[0].label.empty() && (is_counted || !list.is_numbered);
  const char* tag = list.is_numbered ? "ol" : "ul";
  std::string xml = start_tag(tag, list, "",
                              !has_markers ? R"( class="labelled")"
                              : is_counted ? concat(" type=\"", list.numbering[0], '"')
                                           : "");
  for (const Block& item : list.children) {
    xml += is_counted ? concat("<li value=\"", item.count, "\">") : "<li>";
    xml += has_markers || item.label.empty()
               ? ""
               : concat(R"(<span class="label">)", write_runs(item.label, tree_.look), "</span> ");
    xml += write_inside(item) + "</li>\n";
  }
  xml += concat("</", tag, ">\n");
  return list.form == Form::Bibliography
             ? concat(R"(<section epub:type="bibliography" role="doc-bibliography">)", xml,
                      "</section>\n")
             : xml;
}

std::string TextWriter::write_table(const Block& table) {
  const char* rules =
      std::array{"plain", "ruled", "grid"}.at(static_cast<std::size_t>(table.rules));
  std::string xml =
      start_tag("table", table, table.align == FixedAlign::Center ? "margin: 1em auto;" : "",
                concat(" class=\"", rules, table.is_layout ? R"(" role="presentation")" : "\""));
  std::size_t rows = 0;
  for (const Block& cell : table.children) {
    for (; rows <= cell.row; ++rows) {
      xml += rows == 0 ? "<tr>" : "</tr>\n<tr>";
    }
    const char* tag = cell.is_header && !table.is_layout ? "th" : "td";
    xml +=
        start_tag(tag, cell, "",
                  concat(cell.column_span > 1 ? concat(" colspan=\"", cell.column_span, '"') : "",
                         cell.row_span > 1 ? concat(" rowspan=\"", cell.row_span, '"') : ""));
    xml += concat(write_inside(cell), "</", tag, '>');
  }
  return concat(xml, rows > 0 ? "</tr>" : "", "</table>\n");
}

/// HTML allows one caption, at either end.
std::string TextWriter::write_figure(const Block& figure) {
  const auto caption = std::ranges::find(figure.children, Form::Caption, &Block::form);
  std::string xml = start_tag("figure", figure);
  for (const Block& part : figure.children) {
    const bool is_caption = caption != figure.children.end() && &part == &*caption &&
                            (&part == &figure.children.front() || &part == &figure.children.back());
    xml += is_caption ? concat(start_tag("figcaption", part), write_runs(part.runs, part.look),
                               "</figcaption>")
                      : write_block(part);
  }
  return xml + "</figure>\n";
}

std::string TextWriter::write_block(const Block& block) {
  const auto line = [&](const std::string& tag, const Look& usual,
                        const std::string& attributes = "") {
    const std::string label = block.label.empty() ? "" : write_runs(block.label, usual) + ' ';
    return concat(start_tag(tag, block, "", attributes), label, write_runs(block.runs, usual), "</",
                  tag, ">\n");
  };
  const auto around = [&](const char* tag, const std::string& style, const char* attributes = "") {
    return concat(start_tag(tag, block, style, attributes), '\n', write_blocks(block.children),
                  "</", tag, ">\n");
  };
  engine_.check_budget();
  switch (block.form) {
  case Form::Title: return line("h1", block.look, R"( class="title")");
  case Form::Heading: return line(concat('h', std::min<std::size_t>(block.level, 6)), block.look);
  case Form::Code: {
    Look usual = block.look;
    usual.is_code = true;
    return line("pre", usual);
  }
  case Form::ContentsEntry:
    return line("p", block.look,
                concat(" class=\"entry level-", std::min<std::size_t>(block.level, 4), '"'));
  case Form::Equation:
    return concat(R"(<div class="equation">)",
                  block.label.empty() ? ""
                                      : concat(R"(<span class="number">)",
                                               write_runs(block.label, block.look), "</span>"),
                  write_runs(block.runs, block.look), "</div>\n");
  case Form::List:
  case Form::Terms:
  case Form::Bibliography: return write_list(block);
  case Form::Table: return write_table(block);
  case Form::Figure: return write_figure(block);
  case Form::Quote: return around("blockquote", "");
  case Form::Divider: return "<hr/>\n";
  case Form::PageBreak:
    return R"(<div class="break"></div>)"
           "\n";
  default: break;
  }
  if (!block.runs.empty()) {
    Look usual = tree_.look;
    usual.language = block.look.language;
    usual.is_rtl = block.look.is_rtl;
    return line("p", usual);
  }
  return around("div",
                block.indent.is_zero()
                    ? ""
                    : concat("margin-inline-start: ", in_ems(block.indent, tree_.look), ';'),
                block.rules != Block::Rules::None ? R"( class="box framed")"
                : block.fill                      ? R"( class="box")"
                                                  : "");
}

std::string TextWriter::write_blocks(std::span<const Block> blocks) {
  std::string xml;
  for (const Block& block : blocks) {
    xml += write_block(block);
  }
  return xml;
}

std::string TextWriter::write_chapter(std::span<const Block> blocks) {
  std::string xml = write_blocks(blocks);
  // Writing a note can add marks.
  for (std::size_t index = 0; index < marks_.size(); ++index) {
    const Run mark = marks_[index];
    xml +=
        concat(R"(<aside epub:type="footnote" role="doc-footnote" id="note.)", mark.note,
               R"("><a role="doc-backlink" class="label" href="#note.mark.)", mark.note, "\">",
               escape_xml(mark.text), "</a>", write_blocks(tree_.notes[mark.note]), "</aside>\n");
  }
  marks_.clear();
  return xml;
}

} // namespace quoin::epub
