#include "writer.h"

namespace quoin::docx {
namespace {

using Form = Block::Form;

/// The last tab of a line leads to its end, and one before that to its middle.
std::string tab_stops(const Block& block, Abs width) {
  const auto stop = [](const char* kind, Abs place, const char* leader) {
    return concat("<w:tab w:val=\"", kind, "\" w:leader=\"", leader, "\" w:pos=\"", twips(place),
                  "\"/>");
  };
  if (block.form == Form::ContentsEntry) {
    return element("w:tabs", stop("right", width, "dot"));
  }
  std::size_t most = 0;
  std::size_t count = 0;
  for (const Run& run : block.runs) {
    count = run.form == Run::Form::LineBreak ? 0 : count + (run.form == Run::Form::Tab ? 1 : 0);
    most = std::max(most, count);
  }
  return most == 0 ? ""
                   : element("w:tabs", (most > 1 ? stop("center", width / 2, "none") : "") +
                                           stop("right", width, "none"));
}

bool is_picture(const Block& block) {
  return std::ranges::all_of(block.runs, [](const Run& run) {
    return run.form == Run::Form::Picture || run.form == Run::Form::Anchor;
  });
}

} // namespace

std::string Writer::paragraph_properties(const Block& block, const std::string& style,
                                         const Surroundings& around) {
  const StyleSheet::Style& named = styles_.use(style, block);
  const Abs gap = block.gap + pending_.gap;
  std::string xml = concat(
      style != "Normal" ? property("pStyle", style) : "", around.sticks ? "<w:keepNext/>" : "",
      pending_.page_break ? "<w:pageBreakBefore/>" : "", pending_.numbering, around.frame,
      tab_stops(block, around.width), block.look.is_rtl ? "<w:bidi/>" : "",
      gap > Abs() ? concat("<w:spacing w:before=\"", twips(gap), "\"/>") : "");
  const Abs first = block.first_indent - block.indent;
  if (pending_.numbering.empty() &&
      !((around.indent + block.indent).is_zero() && first.is_zero())) {
    xml += concat("<w:ind w:left=\"", twips(around.indent + block.indent),
                  first < Abs() ? "\" w:hanging=\"" : "\" w:firstLine=\"", std::abs(twips(first)),
                  "\"/>");
  }
  // Word would stretch a line that ends in a break.
  const bool may_justify = block.form == Form::Paragraph &&
                           std::ranges::count(block.runs, Run::Form::LineBreak, &Run::form) == 0;
  const char* side =
      justification({.align = block.align, .is_justified = block.is_justified && may_justify});
  return xml + (side != named.justification ? property("jc", side) : "");
}

std::string Writer::paragraph(const Block& block, const std::string& style,
                              const Surroundings& around,
                              Callback<std::string(const Look&)> content) {
  const std::string properties = paragraph_properties(block, style, around);
  const std::string start = std::exchange(pending_, {}).runs;
  return concat("<w:p>", properties.empty() ? "" : element("w:pPr", properties), start,
                content(styles_.use(style, block).look), "</w:p>");
}

std::string Writer::blank_paragraph(std::string_view properties, Abs room) {
  const Pending pending = std::exchange(pending_, {});
  const bool shows = !pending.runs.empty() || !pending.numbering.empty();
  return concat("<w:p><w:pPr>", pending.page_break ? "<w:pageBreakBefore/>" : "", pending.numbering,
                shows ? ""
                      : concat(R"(<w:spacing w:before=")", twips(room),
                               R"(" w:after="0" w:line="20" w:lineRule="exact"/>)"),
                properties, "</w:pPr>", pending.runs, "</w:p>");
}

std::string Writer::write_heading(const Block& heading, const Surroundings& around) {
  const std::size_t level = std::min(heading.level, Numberings::levels);
  const bool is_counted = numberings_.is_counted(heading);
  // This holds whatever the styles of a reference document say.
  if (is_counted || numberings_.counts_headings_at(level)) {
    pending_.numbering =
        element("w:numPr", property("ilvl", level - 1) +
                               property("numId", is_counted ? Numberings::of_headings : 0));
  }
  return paragraph(heading, concat(heading.is_listed ? "" : "Unlisted", "Heading", level), around,
                   [&](const Look& usual) {
                     const std::string label = is_counted || heading.label.empty()
                                                   ? ""
                                                   : write_runs(heading.label, usual, around) +
                                                         text_run(" ", usual, usual);
                     return label + write_runs(heading.runs, usual, around);
                   });
}

/// A formula is set large only if it has its paragraph to itself, so its number needs a table.
std::string Writer::write_equation(const Block& equation, const Surroundings& around) {
  if (!equation.label.empty()) {
    const Abs side = equation.look.size * 4;
    Block formula = equation;
    formula.label.clear();
    const Block number{.runs = equation.label, .look = equation.look, .align = FixedAlign::End};
    return write_table({.form = Form::Table,
                        .children = {{.form = Form::Cell, .children = {formula}},
                                     {.form = Form::Cell, .children = {number}, .column = 1}},
                        .look = equation.look,
                        .columns = {around.width - around.indent - side, side},
                        .is_layout = true},
                       around);
  }
  return paragraph(equation, "Equation", around, [&](const Look& usual) {
    std::string xml;
    for (const Run& run : equation.runs) {
      xml +=
          run.math ? element("m:oMathPara", office_math(*run.math)) : write_run(run, usual, around);
    }
    return xml;
  });
}

std::string Writer::write_list(const Block& list, const Surroundings& around) {
  std::string xml;
  std::optional<std::size_t> numbering;
  for (const Block& item : list.children) {
    Surroundings inside = around;
    if (list.form == Form::Terms) {
      xml += paragraph(item, "DefinitionTerm", around, [&](Look usual) {
        usual.is_bold = item.look.is_bold;
        return write_runs(item.label, usual, around);
      });
      inside.style = "Definition";
    } else if (list.form == Form::Bibliography) {
      inside.style = "Bibliography";
      pending_.runs += item.label.empty()
                           ? ""
                           : write_runs(item.label, tree_.look, around) + "<w:r><w:tab/></w:r>";
    } else {
      xml += pending_.numbering.empty() ? "" : blank_paragraph();
      const std::size_t depth = std::min(around.depth, Numberings::levels - 1);
      numbering = numberings_.for_item(list, item, depth, around.indent, numbering);
      pending_.numbering =
          element("w:numPr", property("ilvl", depth) + property("numId", *numbering));
      inside.style = list.is_tight && around.style == "Normal" ? "Compact" : around.style;
      inside.indent += Abs::pt(list.is_numbered ? 20 : 14);
      ++inside.depth;
    }
    xml += item.children.empty() ? blank_paragraph() : write_blocks(item.children, inside);
  }
  pending_.gap = list.is_tight && around.depth == 0 ? tree_.spacing - tree_.leading : Abs();
  return xml;
}

/// Only Word can know the page numbers, so it is asked to fill them in.
std::string Writer::write_contents(const Block& contents, const Surroundings& around) {
  const std::string sequence = numberings_.sequence_of(contents.kind);
  const std::size_t deepest = std::ranges::max_element(contents.children, {}, &Block::level)->level;
  const bool is_field = contents.kind.empty() || !sequence.empty();
  if (is_field) {
    pending_.runs +=
        field_start(sequence.empty() ? concat(R"(TOC \o "1-)",
                                              std::min(deepest, Numberings::levels), R"(" \h \z)")
                                     : concat(R"(TOC \h \z \c ")", sequence, '"'),
                    true);
  }
  std::string xml;
  for (const Block& entry : contents.children) {
    const std::string style = contents.kind.empty()
                                  ? concat("TOC", std::min(entry.level, Numberings::levels))
                                  : "TableofFigures";
    xml += paragraph(entry, style, around, [&](const Look& usual) {
      flowing::Runs runs = entry.label;
      if (!runs.empty()) {
        runs.back().text += ' ';
      }
      runs.insert(runs.end(), entry.runs.begin(), entry.runs.end());
      const auto linked =
          std::ranges::find_if(runs, [](const Run& run) { return run.link.starts_with('#'); });
      const std::string page =
          linked == runs.end()
              ? ""
              : concat(
                    "<w:r><w:tab/></w:r>",
                    field_start(concat("PAGEREF ", bookmark_name(linked->link.substr(1)), R"( \h)"),
                                !is_field),
                    field_end);
      return concat(write_runs(runs, usual, around), page,
                    is_field && &entry == &contents.children.back() ? field_end : "");
    });
  }
  return xml;
}

std::string Writer::write_block(const Block& block, Surroundings around) {
  const auto runs = [&](const Look& usual) { return write_runs(block.runs, usual, around); };
  engine_.check_budget();
  switch (block.form) {
  case Form::Title: return paragraph(block, "Title", around, runs);
  case Form::Code: return paragraph(block, "SourceCode", around, runs);
  case Form::Heading: return write_heading(block, around);
  case Form::Equation: return write_equation(block, around);
  case Form::Caption:
    return paragraph(block, "Caption", around,
                     [&](const Look& usual) { return write_caption(block, usual, around); });
  case Form::List:
  case Form::Terms:
  case Form::Bibliography: return write_list(block, around);
  case Form::Table: return write_table(block, around);
  case Form::Contents: return write_contents(block, around);
  case Form::PageBreak: pending_.page_break = true; return "";
  case Form::Divider:
    around.frame = element("w:pBdr", borders({"bottom"}));
    return paragraph(block, "Compact", around, runs);
  case Form::Quote: around.style = "Quote"; break;
  case Form::Columns:
    if (block.count > 1) {
      engine_.warn(block.span, "Word has columns only at the top level, so these are one");
    }
    break;
  default: break;
  }
  if (!block.runs.empty()) {
    return paragraph(block, around.style == "Normal" && is_picture(block) ? "Figure" : around.style,
                     around, runs);
  }
  pending_.gap += block.gap;
  around.indent += block.indent;
  if (block.fill || block.rules != Block::Rules::None) {
    around.frame = concat(block.rules != Block::Rules::None
                              ? element("w:pBdr", borders({"top", "left", "bottom", "right"}, 4))
                              : "",
                          block.fill ? shading(*block.fill) : "");
  }
  if (block.form != Form::Figure) {
    return write_blocks(block.children, around);
  }
  pending_.gap.raise_to(block.look.size * 0.6);
  std::string xml;
  for (const Block& part : block.children) {
    around.sticks = &part != &block.children.back();
    xml += write_block(part, around);
  }
  return xml;
}

std::string Writer::write_blocks(const Blocks& blocks, const Surroundings& around) {
  std::string xml;
  for (const Block& block : blocks) {
    xml += write_block(block, around);
  }
  return xml;
}

std::string Writer::write_closed(const Blocks& blocks, const Surroundings& around) {
  std::string xml = write_blocks(blocks, around);
  xml += xml.empty() || !pending_.runs.empty() ? blank_paragraph() : "";
  pending_ = {};
  return xml;
}

} // namespace quoin::docx
