#include "form_fields.h"

#include "canvas.h"

namespace quoin::plugins::pdf {
namespace {

bool is_button(const Widget& widget) {
  return widget.kind == Widget::Kind::CheckBox || widget.kind == Widget::Kind::Radio;
}

/// The name of a button's state when it is checked.
std::string on_state(const Widget& widget) {
  return widget.kind == Widget::Kind::Radio ? compose(NameOf{widget.value}) : "/Yes";
}

int field_flags(const Widget& widget) {
  const auto bit = [](int place, bool is_set) { return is_set ? 1 << (place - 1) : 0; };
  const bool is_radio = widget.kind == Widget::Kind::Radio;
  return bit(1, widget.is_read_only) | bit(2, widget.is_required) | bit(13, widget.is_multiline) |
         bit(15, is_radio) | bit(16, is_radio) | bit(18, widget.kind == Widget::Kind::Choice) |
         bit(19, widget.is_editable);
}

void check_agreement(const Widget& earlier, const Widget& later) {
  const auto refuse = [&](const char* problem) {
    return Error(later.span, concat("an earlier field named \"", later.name, "\" ", problem));
  };
  if (earlier.kind != later.kind || later.kind == Widget::Kind::Signature) {
    throw refuse("is of another kind, or a signature").hint("give each field a name of its own");
  }
  if (later.kind != Widget::Kind::Radio) {
    if (earlier.value != later.value || earlier.is_checked != later.is_checked) {
      throw refuse("has another value").hint("fields of one name share their value");
    }
  } else if ((earlier.value == later.value) != (earlier.is_checked == later.is_checked) &&
             (earlier.is_checked || later.is_checked)) {
    throw refuse("contradicts this one").hint("only one value of a group can be checked");
  }
}

/// How far a reader must turn the text that it sets into the widget, in degrees.
int quarter_turn(const Transform& to_page) {
  const double quarters = std::atan2(to_page.ky, to_page.sx) / (std::numbers::pi / 2);
  return 90 * ((static_cast<int>(std::lround(quarters)) + 4) % 4);
}

} // namespace

void FormFields::add(Placed placed) {
  check(placed.widget);
  std::size_t& number = field_by_name_[hash_of(placed.widget.name)];
  if (number == 0) {
    fields_.emplace_back();
    number = fields_.size();
  }
  for (const Placed& earlier : fields_[number - 1]) {
    check_agreement(earlier.widget, placed.widget);
  }
  fields_[number - 1].push_back(std::move(placed));
}

void FormFields::check(const Widget& widget) {
  if (widget.description.value_or(Str()).empty()) {
    standards_.forbid_if_structured(widget.span, "a field without a description",
                                    "give it a `description`");
  }
  standards_.check_text(widget.span, "a name", widget.name);
  standards_.check_text(widget.span, "a value", widget.value);
  standards_.check_text(widget.span, "a description", widget.description.value_or(Str()));
  constexpr std::size_t longest_name = 127;
  if (is_button(widget) && widget.value.size() > longest_name && standards_.has_limits()) {
    standards_.forbid_if_archival(widget.span,
                                  concat("a button's value of more than ", longest_name, " bytes"),
                                  "shorten it");
  }
}

std::string FormFields::finish() {
  std::string roots;
  for (const std::vector<Placed>& widgets : fields_) {
    if (widgets.size() == 1) {
      file_.define(widgets[0].object, field_entries(widgets) + widget_entries(widgets[0]));
      put(roots, widgets[0].object);
      continue;
    }
    const Object parent = file_.reserve();
    std::string kids;
    for (const Placed& placed : widgets) {
      file_.define(placed.object, compose(widget_entries(placed), "/Parent", parent));
      put(kids, placed.object);
    }
    file_.define(parent, compose(field_entries(widgets), "/Kids[", kids, "]"));
    put(roots, parent);
  }
  std::string fonts;
  for (std::size_t index = 0; index < typing_fonts_.size(); ++index) {
    write(fonts, concat("/T", index), fonts_.add_typing_font(*typing_fonts_[index]));
  }
  return roots.empty()
             ? ""
             : compose("/AcroForm",
                       file_.add(compose("/Fields[", roots, "]/DR<</Font<<", fonts, ">>>>")));
}

std::string FormFields::field_entries(std::span<const Placed> widgets) {
  constexpr std::array types{"/Tx", "/Btn", "/Btn", "/Ch", "/Sig"};
  const Widget& first = widgets[0].widget;
  std::string entries = compose("/FT", types.at(static_cast<std::size_t>(first.kind)), "/T",
                                Text{first.name}, "/Ff", field_flags(first));
  if (first.description) {
    write(entries, "/TU", Text{*first.description});
  }
  if (is_button(first)) {
    const auto checked = std::ranges::find_if(
        widgets, [](const Placed& placed) { return placed.widget.is_checked; });
    const std::string state = checked != widgets.end() ? on_state(checked->widget) : "/Off";
    return compose(entries, "/V", state, "/DV", state);
  }
  return first.kind == Widget::Kind::Signature ? entries : entries + text_entries(first);
}

std::string FormFields::text_entries(const Widget& widget) {
  std::string entries = compose("/V", Text{widget.value}, "/DV", Text{widget.value}, "/Q",
                                static_cast<int>(widget.alignment));
  if (widget.max_length) {
    write(entries, "/MaxLen", std::min<std::int64_t>(*widget.max_length, INT32_MAX));
  }
  if (widget.kind == Widget::Kind::Choice) {
    entries += "/Opt[";
    for (const auto& [value, text] : widget.options) {
      entries += value == text ? compose(Text{value}) : compose("[", Text{value}, Text{text}, "]");
    }
    entries += ']';
  }
  if (widget.look) {
    const auto index = std::ranges::find(typing_fonts_, widget.look->font) - typing_fonts_.begin();
    if (index == std::ssize(typing_fonts_)) {
      typing_fonts_.push_back(widget.look->font);
    }
    std::string operators = compose(concat("/T", index), widget.look->size, " Tf");
    const Color* color = std::get_if<Color>(&widget.look->fill);
    put_color(operators, color != nullptr ? *color : Color(), 3);
    write(entries, "/DA", ByteString{operators + " rg"});
  }
  return entries;
}

std::string FormFields::widget_entries(const Placed& placed) {
  const Widget& widget = placed.widget;
  std::string entries = compose("/Type/Annot/Subtype/Widget/F 4/Rect[", placed.area, "]/MK<</R",
                                quarter_turn(placed.to_page), ">>");
  if (widget.description) {
    write(entries, "/Contents", Text{*widget.description});
  }
  if (placed.structure_key) {
    write(entries, "/StructParent", *placed.structure_key);
  }
  const Object shown = add_appearance(placed, true);
  if (!is_button(widget)) {
    return compose(entries, "/AP<</N", shown, ">>");
  }
  const Object blank = add_appearance(placed, false);
  return compose(entries, "/AS", widget.is_checked ? on_state(widget) : "/Off", "/AP<</N<<",
                 on_state(widget), shown, "/Off", blank, ">>>>");
}

/// A program that fills in a field replaces what is marked as its text.
Object FormFields::add_appearance(const Placed& placed, bool shows_drawing) {
  const Size size = placed.widget.appearance.size();
  Transform turn = placed.to_page * flip;
  turn.tx = turn.ty = {};
  const std::string steps = shows_drawing ? compose("q 1 0 0 1 0", size.y, " cm/D Do Q") : "";
  return file_.add_encoded(compose("/Type/XObject/Subtype/Form/BBox[0 0", size.x, size.y,
                                   "]/Matrix[", turn, "]/Resources<</XObject<</D", placed.drawing,
                                   ">>>>"),
                           is_button(placed.widget) || placed.widget.kind == Widget::Kind::Signature
                               ? steps
                               : concat("/Tx BMC\n", steps, "\nEMC"));
}

} // namespace quoin::plugins::pdf
