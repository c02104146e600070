#pragma once

#include <quoin/elements/widget.h>
#include <quoin/library/layout.h>

namespace quoin::plugins {

namespace form {
inline constexpr Name element{"quoin.form"};
inline constexpr Field<std::optional<Paint>> fill{element, "fill"};
inline constexpr Field<std::optional<Stroke>> stroke{element, "stroke"};
inline constexpr Field<Length> inset{element, "inset"};
inline constexpr Field<Content> body{element, "body"};

/// In the order of `Widget::Kind`.
inline constexpr std::array<Name, 5> fields{Name("quoin.form.text"), Name("quoin.form.checkbox"),
                                            Name("quoin.form.radio"), Name("quoin.form.choice"),
                                            Name("quoin.form.signature")};
} // namespace form

/// Declared for the text field. The others have those that make sense for them: see `Field::of`.
namespace form_field {
inline constexpr Name element = form::fields[0];
inline constexpr Field<Str> name{element, "name"};
inline constexpr Field<Str> value{element, "value"};
inline constexpr Field<std::optional<Str>> description{element, "description"};
inline constexpr Field<bool> required{element, "required"};
inline constexpr Field<bool> read_only{element, "read-only"};
inline constexpr Field<Spacing> width{element, "width"};
inline constexpr Field<Smart<Length>> height{element, "height"};
inline constexpr Field<Length> size{element, "size"};
inline constexpr Field<bool> checked{element, "checked"};
inline constexpr Field<Positive> lines{element, "lines"};
inline constexpr Field<std::optional<Positive>> max_length{element, "max-length"};
inline constexpr Field<Alignment> align{element, "align"};
inline constexpr Field<std::variant<std::vector<Str>, Dict>> options{element, "options"};
inline constexpr Field<bool> editable{element, "editable"};
} // namespace form_field

/// The settings of a field's element, checked; without its look and appearance.
Widget read_widget(const Content& field, const StyleChain& styles);

Content show_field_on_page(Engine& engine, const Content& field, const StyleChain& styles);
Content show_field_as_input(Engine& engine, const Content& field, const StyleChain& styles);

} // namespace quoin::plugins
