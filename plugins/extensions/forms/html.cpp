#include "elements.h"

#include <quoin/library/html.h>

namespace quoin::plugins {
namespace {

void set_flag(Dict& attributes, const char* name, bool is_set) {
  if (is_set) {
    attributes.insert(name, Str());
  }
}

Content option_list(const Widget& widget) {
  const bool has_blank = widget.value.empty() && !widget.is_editable;
  Content options = has_blank ? html::of("option", {}, Content()) : Content();
  for (const auto& [value, text] : widget.options) {
    Dict attributes = Dict::of({{"value", value}});
    set_flag(attributes, "selected", value == widget.value && !widget.is_editable);
    options += html::of("option", std::move(attributes), Content::text(text));
  }
  return options;
}

Dict common_attributes(const Widget& widget) {
  Dict attributes = Dict::of({{"name", widget.name}});
  if (widget.description) {
    attributes.insert("aria-label", *widget.description);
    attributes.insert("title", *widget.description);
  }
  if (widget.max_length) {
    attributes.insert("maxlength", Str(concat(*widget.max_length)));
  }
  const bool takes_text = widget.kind == Widget::Kind::Text ||
                          widget.kind == Widget::Kind::Signature || widget.is_editable;
  set_flag(attributes, "required", widget.is_required);
  set_flag(attributes, takes_text ? "readonly" : "disabled", widget.is_read_only);
  set_flag(attributes, "checked", widget.is_checked);
  return attributes;
}

std::string box_style(const Content& field, const Widget& widget, const StyleChain& styles) {
  const auto in_em = [&](Length length) {
    return concat(std::round(100 * (styles.resolve(length) / styles.resolve(Length(Em(1))))) / 100,
                  "em");
  };
  const Spacing width = field.get(form_field::width.of(field.element()), styles);
  const Rel* length = std::get_if<Rel>(&width);
  std::string style = "box-sizing: border-box; font: inherit; width: ";
  style += length == nullptr ? "100%"
           : length->ratio.is_zero()
               ? in_em(length->fixed)
               : concat("calc(", length->ratio.raw() * 100, "% + ", in_em(length->fixed), ')');
  if (const Smart<Length> height = field.get(form_field::height.of(field.element()), styles)) {
    style += "; height: " + in_em(*height);
  }
  constexpr std::array alignments{"", "; text-align: center", "; text-align: right"};
  return style + alignments.at(static_cast<std::size_t>(widget.alignment));
}

Content control_for(const Content& field, const StyleChain& styles) {
  const Widget widget = read_widget(field, styles);
  Dict attributes = common_attributes(widget);
  const bool is_mark = widget.kind == Widget::Kind::CheckBox || widget.kind == Widget::Kind::Radio;
  if (!is_mark) {
    attributes.insert("style", Str(box_style(field, widget, styles)));
  }
  if (widget.is_multiline) {
    attributes.insert("rows", Str(concat(field.get(form_field::lines, styles).number)));
    return html::of("textarea", std::move(attributes), Content::text(widget.value));
  }
  if (widget.kind == Widget::Kind::Choice && !widget.is_editable) {
    return html::of("select", std::move(attributes), option_list(widget));
  }
  attributes.insert("type", Str(!is_mark                             ? "text"
                                : widget.kind == Widget::Kind::Radio ? "radio"
                                                                     : "checkbox"));
  if (!widget.value.empty()) {
    attributes.insert("value", widget.value);
  }
  if (!widget.is_editable) {
    return html::of("input", std::move(attributes));
  }
  const Str list =
      concat("options-", field.location().value_or(Location(0)).hash() % 1'000'000'000);
  attributes.insert("list", list);
  return html::of("input", std::move(attributes)) +
         html::of("datalist", Dict::of({{"id", list}}), option_list(widget));
}

} // namespace

Content show_field_as_input(Engine& /*engine*/, const Content& field, const StyleChain& styles) {
  return html::of("span", Dict::of({{"class", Str("field")}}), control_for(field, styles));
}

} // namespace quoin::plugins
