// The fields of a form, as content controls.

#include "writer.h"

#include <quoin/unicode.h>

namespace quoin::docx {
namespace {

using flowing::Input;

bool is_mark(const Input& input) {
  return input.form == Input::Form::CheckBox || input.form == Input::Form::Radio;
}

/// Word takes at most 64 characters for a control's title and tag.
std::string shortened(std::string_view text) {
  constexpr std::size_t longest = 64;
  std::string kept;
  for (const char32_t point : to_code_points(text).substr(0, longest)) {
    append_utf8(kept, point);
  }
  return kept;
}

std::string kind_of_control(const Input& input) {
  if (is_mark(input)) {
    return concat(R"(<w14:checkbox><w14:checked w14:val=")", input.is_checked ? 1 : 0,
                  R"("/><w14:checkedState w14:val="2612" w14:font="MS Gothic"/>)"
                  R"(<w14:uncheckedState w14:val="2610" w14:font="MS Gothic"/></w14:checkbox>)");
  }
  if (input.form != Input::Form::Choice) {
    return input.is_multiline ? R"(<w:text w:multiLine="1"/>)" : "<w:text/>";
  }
  std::string items;
  for (const auto& [value, text] : input.options) {
    items += concat("<w:listItem w:displayText=\"", escape_xml(text), "\" w:value=\"",
                    escape_xml(value), "\"/>");
  }
  return element(input.is_editable ? "w:comboBox" : "w:dropDownList", items);
}

/// Null if the control does all that the field does.
const char* shortfall_of(const Input& input) {
  return input.form == Input::Form::Radio ? "Word has no radio buttons, so this is a box to tick"
         : input.form == Input::Form::Signature ? "in Word, this signature field takes only text"
         : input.max_length  ? "Word does not limit the length of this field's text"
         : input.is_required ? "Word does not insist that this field is filled in"
                             : nullptr;
}

} // namespace

std::string Writer::write_control(const Run& run, const Look& usual) {
  const Input& input = *run.input;
  if (const char* shortfall = shortfall_of(input)) {
    engine_.warn(run.span, shortfall);
  }
  const bool is_blank = !is_mark(input) && input.text.empty();
  std::string_view text = is_mark(input) ? (input.is_checked ? "☒" : "☐")
                          : is_blank     ? std::string_view(run.text)
                                         : input.text;
  std::string content;
  for (std::size_t end = text.find('\n'); end != std::string_view::npos; end = text.find('\n')) {
    content += text_run(text.substr(0, end), run.look, usual) + "<w:r><w:br/></w:r>";
    text.remove_prefix(end + 1);
  }
  content += text_run(text, run.look, usual);
  const std::string properties =
      concat(input.description.empty() ? "" : property("alias", shortened(input.description)),
             property("tag", shortened(input.name)), property("id", ++last_id_),
             input.is_read_only ? property("lock", "sdtContentLocked") : "",
             is_blank ? "<w:showingPlcHdr/>" : "", kind_of_control(input));
  return element("w:sdt", element("w:sdtPr", properties) + element("w:sdtContent", content));
}

} // namespace quoin::docx
