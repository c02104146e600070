#include "elements.h"

#include <quoin/library/html.h>
#include <quoin/unicode.h>

namespace quoin::plugins {
namespace {

void read_options(const Content& field, Widget& widget) {
  const auto given = field.get(form_field::options.of(field.element()));
  if (const Dict* texts = std::get_if<Dict>(&given)) {
    for (const Dict::Entry& entry : *texts) {
      widget.options.emplace_back(entry.key, cast<Str>(entry.value));
    }
  } else {
    for (const Str& option : std::get<std::vector<Str>>(given)) {
      widget.options.emplace_back(option, option);
    }
  }
  if (!widget.value.empty() && !widget.is_editable &&
      std::ranges::count(widget.options, widget.value, &std::pair<Str, Str>::first) == 0) {
    throw Error(concat("\"", widget.value, "\" is not among the options of this field"))
        .hint("add it, or set `editable: true`");
  }
}

void check_widget(const Widget& widget) {
  if (widget.name.empty() || widget.name.view().find('.') != std::string_view::npos) {
    throw Error(concat("expected a field's name without dots, found \"", widget.name, '"'));
  }
  if (widget.kind == Widget::Kind::Radio && (widget.value.empty() || widget.value == "Off")) {
    throw Error("the value of a radio button can be neither empty nor \"Off\"")
        .hint("PDF takes those for a group in which nothing is chosen");
  }
  if (widget.max_length && std::ssize(to_code_points(widget.value)) > *widget.max_length) {
    throw Error(
        concat("this field's value is longer than its `max-length` of ", *widget.max_length));
  }
  if (!widget.is_multiline && widget.value.view().find('\n') != std::string_view::npos) {
    throw Error("this field has one line, but its value has several").hint("give it more `lines`");
  }
}

std::string spell_out(const Widget& widget) {
  if (widget.kind == Widget::Kind::CheckBox || widget.kind == Widget::Kind::Radio) {
    const std::string_view brackets = widget.kind == Widget::Kind::Radio ? "()" : "[]";
    return concat(brackets[0], widget.is_checked ? 'x' : '_', brackets[1]);
  }
  const Str text = widget.shown_text();
  return concat('[', text.empty() ? "__________" : text.view(), ']');
}

/// For formats without pages. One that has fields finds what it needs in the style.
Content show_field_as_text(Engine& /*engine*/, const Content& field, const StyleChain& styles) {
  const Widget widget = read_widget(field, styles);
  return Content::text(spell_out(widget), field.span()).styled(widget::spelt, widget);
}

Content show_form(Engine& /*engine*/, const Content& element, const StyleChain& styles) {
  return element.get(form::body)
      .styled(form::fill, element.get(form::fill, styles))
      .styled(form::stroke, element.get(form::stroke, styles))
      .styled(form::inset, element.get(form::inset, styles));
}

Content show_form_in_html(Engine& engine, const Content& element, const StyleChain& styles) {
  return html::of("form", {}, show_form(engine, element, styles));
}

Element& declare_field(Registry& registry, Widget::Kind kind, const char* documentation) {
  const Name name = form::fields.at(static_cast<std::size_t>(kind));
  return registry.element(name, documentation)
      .required(form_field::name.of(name),
                "What programs know it by. Fields of one name share their value.")
      .settable(form_field::description.of(name), {}, "What tooltips and screen readers say of it.")
      .settable(form_field::required.of(name), false, "Whether it must be filled in.")
      .settable(form_field::read_only.of(name), false, "Whether it cannot be changed.")
      .locatable()
      .show(targets::paged, show_field_on_page)
      .show(targets::html, show_field_as_input)
      .show(targets::any, show_field_as_text);
}

Element& add_box(Element& field, Smart<Length> height) {
  return field
      .settable(form_field::width.of(field.id()), Rel(Length(Em(12))),
                "Its width, as that of a `box`.")
      .settable(form_field::height.of(field.id()), height, "Its height; `auto` fits its lines.");
}

Element& add_text(Element& field) {
  return add_box(field, Auto())
      .settable(form_field::value.of(field.id()), "", "What it holds at first.")
      .settable(form_field::align.of(field.id()), Alignment(HAlign::Start),
                "Where its text stands.");
}

Element& add_mark(Element& field) {
  return field
      .settable(form_field::checked.of(field.id()), false, "Whether it is checked at first.")
      .settable(form_field::size.of(field.id()), Length(Em(0.9)), "Its width and height.");
}

void declare(Registry& registry) {
  using enum Widget::Kind;
  registry.module("quoin", "What Quoin adds to Typst's library.");
  registry.element(form::element, "Content with fields to fill in. Fields also work outside of it.")
      .settable(form::fill, {}, "The paint behind each field.")
      .settable(form::stroke, Stroke{.thickness = Length(Abs::pt(0.5))},
                "The border of each field.")
      .settable(form::inset, Length(Em(0.3)), "The space between a field's border and its text.")
      .internal(widget::spelt, Widget())
      .required(form::body, "The content.")
      .show(targets::html, show_form_in_html)
      .show(targets::any, show_form);
  add_text(declare_field(registry, Text, "A field for text."))
      .settable(form_field::lines, 1, "How many lines it shows. With more than one, text wraps.")
      .settable(form_field::max_length, {}, "How many characters it takes at most.");
  add_mark(declare_field(registry, CheckBox, "A box to tick."));
  Element& radio =
      declare_field(registry, Radio, "One of the buttons of a name, of which one is chosen.");
  add_mark(
      radio.required(form_field::value.of(radio.id()), "The group's value when this is chosen."));
  Element& choice = declare_field(registry, Choice, "A list that drops down.");
  add_text(choice.required(form_field::options.of(choice.id()),
                           "An array of strings, or a dictionary from values to what is shown."))
      .settable(form_field::editable.of(choice.id()), false, "Whether other text may be typed in.");
  add_box(declare_field(registry, Signature, "A place for a digital signature."), Length(Em(3)));
}

} // namespace

Widget read_widget(const Content& field, const StyleChain& styles) {
  using enum Widget::Kind;
  const auto get = [&](const auto& setting) {
    return field.get(setting.of(field.element()), styles);
  };
  const auto is_own = [&](const Name& name) { return field.is(name); };
  Widget widget{.kind = static_cast<Widget::Kind>(std::ranges::find_if(form::fields, is_own) -
                                                  form::fields.begin()),
                .name = get(form_field::name),
                .description = get(form_field::description),
                .is_required = get(form_field::required),
                .is_read_only = get(form_field::read_only),
                .span = field.span()};
  widget.value =
      widget.kind == CheckBox || widget.kind == Signature ? Str() : get(form_field::value);
  widget.is_checked = (widget.kind == CheckBox || widget.kind == Radio) && get(form_field::checked);
  if (widget.kind == Text || widget.kind == Choice) {
    widget.alignment = styles.resolve(get(form_field::align)).x;
  }
  if (widget.kind == Text) {
    widget.is_multiline = get(form_field::lines) > 1;
    widget.max_length = get(form_field::max_length);
  } else if (widget.kind == Choice) {
    widget.is_editable = get(form_field::editable);
    read_options(field, widget);
  }
  check_widget(widget);
  return widget;
}

} // namespace quoin::plugins

QUOIN_PLUGIN(quoin::plugins::declare);
