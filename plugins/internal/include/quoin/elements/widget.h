#pragma once

#include <algorithm>
#include <quoin/frame.h>

namespace quoin {

/// A field of a form, as it was laid out.
struct Widget {
  enum class Kind : std::uint8_t { Text, CheckBox, Radio, Choice, Signature };

  Kind kind = Kind::Text;
  Str name;
  /// The text, the option that is chosen, or what a radio button stands for.
  Str value;
  std::optional<Str> description;
  /// A choice's values, each with the text that is shown for it.
  std::vector<std::pair<Str, Str>> options;
  std::optional<std::int64_t> max_length;
  bool is_checked = false;
  bool is_multiline = false;
  bool is_editable = false;
  bool is_required = false;
  bool is_read_only = false;
  FixedAlign alignment = FixedAlign::Start;
  /// For what is typed into it; null without a font.
  Ref<const TextLook> look;
  /// Its text, or its mark when it is checked, at the size of the whole field.
  Frame appearance;
  Span span;

  /// What a text field or a choice shows.
  Str shown_text() const {
    const auto chosen = std::ranges::find(options, value, &std::pair<Str, Str>::first);
    return chosen != options.end() ? chosen->second : value;
  }

  Hash hash() const {
    return hash_all(kind, name, value, description, options, max_length, is_checked, is_multiline,
                    is_editable, is_required, is_read_only, alignment, look ? look->hash() : 0,
                    appearance, span);
  }
};

/// In a frame, a field is a group that looks as the field does now, so an exporter without forms
/// need not know of it. The group starts with a tag and a shape without paints, which `hide` drops.
namespace widget {
inline constexpr Name element{"form-widget"};
inline constexpr Field<Widget> properties{element, "#properties"};
/// The style of the text that stands for a field where there are no pages.
inline constexpr Field<Widget> spelt{Name("quoin.form"), "#spelt"};

inline Frame frame_of(Widget field) {
  Frame frame = Frame::hard(field.appearance.size());
  const bool has_mark = field.kind == Widget::Kind::CheckBox || field.kind == Widget::Kind::Radio;
  const Frame shown = has_mark && !field.is_checked ? Frame() : field.appearance;
  const Location location(element.hash());
  frame.push({}, Tag{Content(element).with(properties, std::move(field)), location, 0, false});
  frame.push({}, ShapeItem{{Shape::Rectangle{frame.size()}}});
  frame.push_frame({}, shown);
  frame.push({}, Tag{std::nullopt, location, 0, false});
  return frame;
}

/// Nothing unless `frame` is that of a field which shows.
inline std::optional<Widget> in(const Frame& frame) {
  const std::span<const Item> items = frame.items();
  const Tag* tag = frame.is_hard() && items.size() > 2 ? items[0].tag() : nullptr;
  return tag != nullptr && tag->element && tag->element->is(element) && items[1].shape() != nullptr
             ? std::optional(tag->element->get(properties))
             : std::nullopt;
}
} // namespace widget

} // namespace quoin
