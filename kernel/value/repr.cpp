#include "kernel/value/descent.h"

#include <quoin/library/text.h>
#include <quoin/operators.h>
#include <quoin/support/extent.h>
#include <quoin/support/switches.h>
#include <quoin/unicode.h>

#include <unicode/uchar.h>

namespace quoin {
namespace {

/// Longer collections are cut short.
constexpr std::size_t shown_items = 40;
/// A list whose items and commas take more bytes gets a line for each item.
constexpr std::size_t line_width = 50;

bool needs_escape(char32_t point) {
  constexpr std::uint32_t unprintable = U_GC_C_MASK | U_GC_Z_MASK;
  const auto character = static_cast<UChar32>(point);
  return point != ' ' && ((U_GET_GC_MASK(character) & unprintable) != 0 ||
                          u_hasBinaryProperty(character, UCHAR_GRAPHEME_EXTEND) != 0);
}

std::string repr_alignment(Alignment alignment) {
  constexpr std::array horizontal{"", "start", "left", "center", "right", "end"};
  constexpr std::array vertical{"", "top", "horizon", "bottom"};
  return concat(horizontal.at(static_cast<std::size_t>(alignment.x)),
                alignment.has_x() && alignment.has_y() ? " + " : "",
                vertical.at(static_cast<std::size_t>(alignment.y)));
}

void append_indented(std::string& target, std::string_view lines) {
  for (std::size_t end = 0; (end = lines.find('\n')) != std::string_view::npos;) {
    target.append(lines.substr(0, end + 1)).append("  ");
    lines.remove_prefix(end + 1);
  }
  target += lines;
}

std::string repr_part(const Value& value, const Library& library);

std::string repr_array(const Array& array, const Library& library) {
  std::vector<std::string> items;
  items.reserve(std::min(array.size(), shown_items + 1));
  for (std::size_t index = 0; index < std::min(array.size(), shown_items); ++index) {
    items.push_back(repr_part(array[index], library));
  }
  if (array.size() > shown_items) {
    items.push_back(concat(".. (", array.size() - shown_items, " items omitted)"));
  }
  return repr_list(items, array.size() == 1);
}

std::string repr_dict(const Dict& dict, const Library& library) {
  std::vector<std::string> items;
  for (const auto& [key, value] : std::span(dict.begin(), std::min(dict.size(), shown_items))) {
    items.push_back(concat(is_identifier(key) ? key.string() : repr_text(key), ": ",
                           repr_part(value, library)));
  }
  if (dict.size() > shown_items) {
    items.push_back(concat(".. (", dict.size() - shown_items, " pairs omitted)"));
  }
  return dict.empty() ? "(:)" : repr_list(items);
}

std::string repr_content(const Content& content, const Library& library) {
  if (content.is(text::element) || content.is(symbol::element)) {
    return concat('[', content.get(text::characters), ']');
  }
  const Element& element = library.element(content.element());
  if (element.hooks().repr != nullptr) {
    return element.hooks().repr(content, library);
  }
  std::vector<std::string> fields;
  for (const auto& [name, value] : content.reflect_all(library)) {
    if (name != "label") {
      fields.push_back(concat(name, ": ", repr_part(value, library)));
    }
  }
  return concat(element.name(), repr_list(fields));
}

std::string repr_type(const Type& type) {
  const bool is_keyword = type == type_of(Kind::None) || type == type_of(Kind::Auto);
  const std::string_view name = type.name.text;
  return is_keyword ? concat("type(", name, ')') : std::string(name.substr(name.rfind('.') + 1));
}

std::string repr_part(const Value& value, const Library& library) {
  switch (value.kind()) {
  case Kind::None: return "none";
  case Kind::Auto: return "auto";
  case Kind::Bool: return value.as_bool() ? "true" : "false";
  case Kind::Int: return std::to_string(value.as_int());
  case Kind::Float: return repr_float(value.as_float());
  case Kind::Length: return repr_length(value.as_length());
  case Kind::Angle: return repr_quantity(value.as_angle().to_deg(), "deg");
  case Kind::Ratio: return repr_quantity(100 * value.as_ratio().raw(), "%");
  case Kind::Relative:
    return concat(repr(value.as_relative().ratio, library), " + ",
                  repr_length(value.as_relative().fixed));
  case Kind::Fraction: return repr_quantity(value.as_fraction().raw(), "fr");
  case Kind::Direction:
    return std::array{"ltr", "ttb", "rtl", "btt"}.at(
        static_cast<std::size_t>(value.as_direction()));
  case Kind::Alignment: return repr_alignment(value.as_alignment());
  case Kind::Type: return repr_type(value.as_type());
  case Kind::Str: return repr_text(value.as_text());
  case Kind::Label:
    return is_label_literal(value.as_text()) ? concat('<', value.as_text(), '>')
                                             : concat("label(", repr_text(value.as_text()), ')');
  case Kind::Bytes: return concat("bytes(", value.as<Bytes>().size(), ')');
  case Kind::Content: return repr_content(value.as<Content>(), library);
  case Kind::Array: return repr_array(value.as<Array>(), library);
  case Kind::Dict: return repr_dict(value.as<Dict>(), library);
  case Kind::Func: return value.node<Func::Node>().repr();
  case Kind::Module: {
    const Str& name = value.node<Module::Node>().name;
    return name.empty() ? "<module>" : concat("<module ", name, '>');
  }
  case Kind::Styles: return switches::named_reprs.is_on(library) ? "styles(..)" : "..";
  case Kind::Object: return value.as_object().repr(library);
  case Kind::Packed: return repr(value.reveal(), library);
  }
  return {};
}

} // namespace

std::string repr_text(std::string_view text) {
  constexpr std::string_view escaped = "\"\\\n\r\t";
  constexpr std::string_view escape_letters = "\"\\nrt";
  std::string result = "\"";
  for (std::size_t offset = 0; offset < text.size();) {
    const std::size_t special = escaped.find(text[offset]);
    const char32_t point = decode_next(text, offset);
    if (special != std::string_view::npos) {
      result += concat('\\', escape_letters[special]);
    } else if (needs_escape(point)) {
      result += concat("\\u{", display_int(point, 16), '}');
    } else {
      append_utf8(result, point);
    }
  }
  return result + '"';
}

std::string repr_list(std::span<const std::string> items, bool trailing_comma) {
  std::size_t width = 0;
  for (const std::string& item : items) {
    width += item.size() + (&item == items.data() ? 0 : 2);
  }
  const bool fits = width <= line_width;
  const bool is_one_line = fits && std::ranges::none_of(items, [](const std::string& item) {
                             return item.find('\n') != std::string::npos;
                           });
  std::string result;
  result.reserve(is_one_line ? width + 3 : 2 * width);
  result += is_one_line ? "(" : "(\n  ";
  const std::string_view separator = fits ? ", " : ",\n  ";
  for (const std::string& item : items) {
    if (&item != items.data()) {
      result += separator;
    }
    if (is_one_line) {
      result += item;
    } else {
      append_indented(result, item);
    }
  }
  result += trailing_comma || !fits ? "," : "";
  result += is_one_line ? ")" : "\n)";
  return result;
}

std::string enumerate(std::span<const std::string> items, std::string_view conjunction) {
  std::string result;
  for (std::size_t index = 0; index < items.size(); ++index) {
    if (index > 0) {
      result += items.size() > 2 ? ", " : " ";
      result += index + 1 == items.size() ? concat(conjunction, ' ') : "";
    }
    result += items[index];
  }
  return result;
}

std::string repr(const Value& value, const Library& library) {
  const Descent step(limits::data_depth);
  check_extent(value);
  return repr_part(value, library);
}

} // namespace quoin
