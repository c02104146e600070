#include "writer.h"

#include <quoin/unicode.h>

namespace quoin::docx {
namespace {

bool is_right_to_left(char32_t point) {
  return (point >= 0x590 && point <= 0x8FF) || (point >= 0xFB1D && point <= 0xFDFF) ||
         (point >= 0xFE70 && point <= 0xFEFC);
}

/// Word takes a run's direction as given, so text is cut where its letters change theirs.
std::vector<std::pair<std::string, bool>> by_direction(std::string_view text, bool is_rtl) {
  std::vector<std::pair<std::string, bool>> pieces;
  for (const char32_t point : to_code_points(text)) {
    is_rtl = is_right_to_left(point) || (is_rtl && !is_letter(point));
    if (pieces.empty() || pieces.back().second != is_rtl) {
      pieces.emplace_back("", is_rtl);
    }
    append_utf8(pieces.back().first, point);
  }
  return pieces;
}

/// English Metric Units.
std::int64_t emus(Abs length) { return 635 * std::max<std::int64_t>(twips(length), 1); }

} // namespace

std::string field_start(std::string_view instruction, bool is_outdated) {
  return concat(R"(<w:r><w:fldChar w:fldCharType="begin")", is_outdated ? R"( w:dirty="true")" : "",
                R"(/></w:r><w:r><w:instrText xml:space="preserve"> )", escape_xml(instruction),
                R"( </w:instrText></w:r><w:r><w:fldChar w:fldCharType="separate"/></w:r>)");
}

/// A named style says the most telling difference, and direct formatting the rest.
std::string Writer::run_properties(const Look& look, Look usual) {
  fonts_.use(look);
  std::string style;
  if (look.is_code && !usual.is_code) {
    style = "VerbatimChar";
    usual.font = styles_.use_code(look).font;
  } else if (look.is_bold && !usual.is_bold) {
    style = "Strong";
    usual.is_bold = true;
  } else if (look.is_italic && !usual.is_italic) {
    style = "Emphasis";
    usual.is_italic = true;
  }
  return concat(style.empty() ? "" : property("rStyle", style), look_properties(look, &usual));
}

std::string Writer::text_run(std::string_view text, const Look& look, const Look& usual) {
  std::string xml;
  for (const auto& [piece, is_rtl] : by_direction(text, look.is_rtl)) {
    std::string properties = run_properties(look, usual);
    properties.insert(std::min(properties.find("<w:lang"), properties.size()),
                      is_rtl ? "<w:rtl/>" : "");
    xml += concat("<w:r>", properties.empty() ? "" : element("w:rPr", properties),
                  R"(<w:t xml:space="preserve">)", escape_xml(piece), "</w:t></w:r>");
  }
  return xml;
}

std::string Writer::field(std::string_view instruction, std::string_view result, const Look& look,
                          const Look& usual) {
  return concat(field_start(instruction), text_run(result, look, usual), field_end);
}

std::string Writer::bookmark(std::string_view name, std::string_view content) {
  const std::size_t id = ++last_id_;
  return concat("<w:bookmarkStart w:id=\"", id, "\" w:name=\"", name, "\"/>", content,
                "<w:bookmarkEnd w:id=\"", id, "\"/>");
}

std::string Writer::write_note(const Run& mark, const Look& usual, const Surroundings& around) {
  const Blocks& note = tree_.notes[mark.note];
  if (!around.story->takes_notes) {
    engine_.warn(mark.span,
                 "Word has no footnotes inside notes or headers, so this one is in parentheses");
    std::string text;
    flowing::for_each_block(
        note, [&](const Block& block) { text += write_runs(block.runs, usual, around); });
    return concat(text_run(" (", mark.look, usual), text, text_run(")", mark.look, usual));
  }
  const std::size_t id = ++last_id_;
  const bool is_counted = mark.text == concat(last_note_ + 1);
  last_note_ += is_counted ? 1 : 0;
  const std::string start =
      concat("<w:r>", element("w:rPr", property("rStyle", "FootnoteReference")));
  const std::string own = is_counted ? "" : element("w:t", escape_xml(mark.text));
  const Pending outer = std::exchange(
      pending_, {.runs = concat(start, is_counted ? "<w:footnoteRef/>" : own,
                                R"(</w:r><w:r><w:t xml:space="preserve"> </w:t></w:r>)")});
  notes_xml_ +=
      concat("<w:footnote w:id=\"", id, "\">",
             write_closed(note, {&notes_, "FootnoteText", around.width}), "</w:footnote>");
  pending_ = outer;
  return concat(start, "<w:footnoteReference ", is_counted ? "" : R"(w:customMarkFollows="1" )",
                "w:id=\"", id, "\"/>", own, "</w:r>");
}

std::string Writer::write_picture(const Run& run, const Surroundings& around) {
  auto& reader = engine_.library().service<flowing::Reader>();
  const flowing::Picture& picture = *run.picture;
  const auto embed = [&](flowing::File file) {
    return concat(
        "r:embed=\"",
        around.story->relations.add("image", package_.add_file("media/image", std::move(file))),
        '"');
  };
  flowing::File best = reader.encode(engine_, picture, true);
  const bool is_vector = best.name == "svg";
  const std::string vector =
      !is_vector
          ? ""
          : concat(R"(<a:extLst><a:ext uri="{96DAC541-7B7A-43D3-8B79-37D633B846F1}"><asvg:svgBlip )"
                   R"(xmlns:asvg="http://schemas.microsoft.com/office/drawing/2016/SVG/main" )",
                   embed(best), "/></a:ext></a:extLst>");
  const std::string raster =
      embed(is_vector ? reader.encode(engine_, picture, false) : std::move(best));
  const double scale =
      std::min(1.0, (around.width - around.indent).max(Abs::pt(10)) / picture.frame.width());
  const std::string extent = concat(" cx=\"", emus(picture.frame.width() * scale), "\" cy=\"",
                                    emus(picture.frame.height() * scale), "\"/>");
  const std::size_t id = ++last_id_;
  const std::string names = concat(" id=\"", id, "\" name=\"Picture ", id, "\" descr=\"",
                                   escape_xml(picture.description), "\"/>");
  const std::int64_t lowered = twips(picture.frame.descent() * scale) / 10;
  return concat(
      "<w:r>", lowered != 0 ? element("w:rPr", property("position", -lowered)) : "",
      "<w:drawing><wp:inline><wp:extent", extent, "<wp:docPr", names,
      R"(<a:graphic><a:graphicData uri="http://schemas.openxmlformats.org/drawingml/2006/picture">)"
      "<pic:pic><pic:nvPicPr><pic:cNvPr",
      names, "<pic:cNvPicPr/></pic:nvPicPr><pic:blipFill><a:blip ", raster, '>', vector,
      R"(</a:blip><a:stretch><a:fillRect/></a:stretch></pic:blipFill><pic:spPr><a:xfrm><a:off x="0" y="0"/><a:ext)",
      extent,
      R"(</a:xfrm><a:prstGeom prst="rect"><a:avLst/></a:prstGeom></pic:spPr></pic:pic>)"
      "</a:graphicData></a:graphic></wp:inline></w:drawing></w:r>");
}

/// The number at the end of a reference to what Word counts is a field.
std::string Writer::write_reference(const Run& run, const Look& usual) {
  const Numberings::Target* target =
      run.link.starts_with('#') ? numberings_.target_at(run.link.substr(1)) : nullptr;
  if (target == nullptr || !run.text.ends_with("\u00A0" + target->number)) {
    return text_run(run.text, run.look, usual);
  }
  return text_run(run.text.substr(0, run.text.size() - target->number.size()), run.look, usual) +
         field(target->field, target->number, run.look, usual);
}

std::string Writer::write_run(const Run& run, const Look& usual, const Surroundings& around) {
  switch (run.form) {
  case Run::Form::LineBreak: return "<w:r><w:br/></w:r>";
  case Run::Form::Tab: return "<w:r><w:tab/></w:r>";
  case Run::Form::Anchor: return bookmark(bookmark_name(run.text), "");
  case Run::Form::Note: return write_note(run, usual, around);
  case Run::Form::Equation: return office_math(*run.math);
  case Run::Form::Picture: return write_picture(run, around);
  case Run::Form::PageNumber: return field("PAGE", run.text, run.look, usual);
  case Run::Form::PageCount: return field("NUMPAGES", run.text, run.look, usual);
  case Run::Form::ChapterTitle: return field(R"(STYLEREF "Heading 1")", run.text, run.look, usual);
  case Run::Form::PageReference:
    return run.link.starts_with('#')
               ? concat(field_start(concat("PAGEREF ", bookmark_name(run.link.substr(1)), R"( \h)"),
                                    true),
                        text_run(run.text, run.look, usual), field_end)
               : text_run(run.text, run.look, usual);
  default: return write_reference(run, usual);
  }
}

std::string Writer::write_runs(std::span<const Run> runs, const Look& usual,
                               const Surroundings& around) {
  std::string xml;
  while (!runs.empty()) {
    const std::string& link = runs.front().link;
    const auto end = std::ranges::find_if(runs, [&](const Run& run) { return run.link != link; });
    std::string content;
    const flowing::Input* last = nullptr;
    for (const Run& run : std::span(runs.begin(), end)) {
      if (!run.input) {
        content += write_run(run, usual, around);
      } else if (last == nullptr || *last != *run.input) {
        content += write_control(run, usual);
      }
      last = run.input.get();
    }
    runs = {end, runs.end()};
    if (link.empty()) {
      xml += content;
    } else if (link.starts_with('#')) {
      xml += concat("<w:hyperlink w:anchor=\"", bookmark_name(link.substr(1)), "\">", content,
                    "</w:hyperlink>");
    } else {
      xml += concat("<w:hyperlink r:id=\"",
                    around.story->relations.add("hyperlink", flowing::escape_address(link), true),
                    "\">", content, "</w:hyperlink>");
    }
  }
  return xml;
}

std::string Writer::write_caption(const Block& caption, const Look& usual,
                                  const Surroundings& around) {
  const auto numbered = std::ranges::find_if(caption.runs, [&](const Run& run) {
    return run.form == Run::Form::Text && run.text.find(caption.number) != std::string::npos;
  });
  if (!numberings_.is_counted(caption) || numbered == caption.runs.end()) {
    return write_runs(caption.runs, usual, around);
  }
  const std::string_view text = numbered->text;
  const std::size_t place = text.find(caption.number);
  const std::string number =
      field(concat("SEQ ", numberings_.sequence_of(caption.kind), R"( \* ARABIC)"), caption.number,
            numbered->look, usual);
  std::string xml = write_runs({caption.runs.begin(), numbered}, usual, around);
  xml += text_run(text.substr(0, place), numbered->look, usual);
  xml += bookmark(numberings_.bookmark_of(caption), number);
  xml += text_run(text.substr(place + caption.number.size()), numbered->look, usual);
  return xml + write_runs({numbered + 1, caption.runs.end()}, usual, around);
}

} // namespace quoin::docx
