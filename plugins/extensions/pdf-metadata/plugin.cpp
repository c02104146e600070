#include <quoin/datetime.h>
#include <quoin/elements/pdf_marks.h>

#include <charconv>

namespace quoin::plugins {
namespace {

/// Throws unless `name` can stand before or after the colon of an XML name.
void check_xml_name(std::string_view name, std::string_view what) {
  const auto is_letter = [](char sign) {
    return sign == '_' || ((sign | ' ') >= 'a' && (sign | ' ') <= 'z');
  };
  const auto is_allowed = [&](char sign) {
    return is_letter(sign) || (sign >= '0' && sign <= '9') || sign == '-' || sign == '.';
  };
  if (name.empty() || !is_letter(name.front()) || !std::ranges::all_of(name, is_allowed)) {
    throw Error(concat("expected ", what, " of ASCII letters, digits, `_`, `-` and `.`, found `",
                       name, '`'))
        .hint("it must start with a letter");
  }
}

void check_namespace(std::string_view prefix, std::string_view uri) {
  check_xml_name(prefix, "a prefix");
  for (const std::string_view taken : {"dc", "pdf", "rdf", "x", "xmp", "pdfuaid"}) {
    if (prefix == taken || prefix.starts_with("pdfa") || prefix.starts_with("xml")) {
      throw Error(concat("the prefix `", prefix, "` is reserved")).hint("choose another");
    }
  }
  if (uri.find(':') == std::string_view::npos || !(uri.ends_with('/') || uri.ends_with('#')) ||
      std::ranges::any_of(uri, [](unsigned char sign) { return sign <= ' ' || sign > '~'; })) {
    throw Error(
        concat("expected a namespace that is a URI and ends in `/` or `#`, found `", uri, '`'));
  }
  for (const char* owner : {"http://purl.org/dc/", "http://ns.adobe.com/",
                            "http://www.aiim.org/pdf", "http://www.w3.org/1999/02/22-rdf"}) {
    if (uri.starts_with(owner)) {
      throw Error(
          concat("the namespace ", uri, " has properties of fixed types, which cannot be set here"))
          .hint("the title, authors and keywords come from `set document(..)`");
    }
  }
}

std::string iso_date(const Datetime& datetime) {
  if (!datetime.date) {
    throw Error("expected a date, found only a time");
  }
  const auto padded = [](int number, std::size_t digits) {
    const std::string text = concat("000", std::clamp(number, 0, 9999));
    return text.substr(text.size() - digits);
  };
  const auto [year, month, day] = *datetime.date;
  const auto [hour, minute, second] = datetime.time.value_or(Datetime::Time());
  return concat(padded(year, 4), '-', padded(month, 2), '-', padded(day, 2),
                datetime.time
                    ? concat('T', padded(hour, 2), ':', padded(minute, 2), ':', padded(second, 2))
                    : "");
}

/// The type's name in XMP, and the value's text.
std::pair<std::string, std::string> simple_value(const Value& value) {
  const auto given = cast<std::variant<Str, bool, std::int64_t, double, Datetime>>(value);
  if (const auto* truth = std::get_if<bool>(&given)) {
    return {"Boolean", *truth ? "True" : "False"};
  }
  if (const auto* integer = std::get_if<std::int64_t>(&given)) {
    return {"Integer", std::to_string(*integer)};
  }
  if (const auto* real = std::get_if<double>(&given)) {
    if (!std::isfinite(*real)) {
      throw Error("expected a finite number");
    }
    std::array<char, 400> digits{};
    return {"Real",
            {digits.data(),
             std::to_chars(digits.begin(), digits.end(), *real, std::chars_format::fixed).ptr}};
  }
  const auto* date = std::get_if<Datetime>(&given);
  return date != nullptr ? std::pair<std::string, std::string>("Date", iso_date(*date))
                         : std::pair<std::string, std::string>("Text", value.as_text());
}

xmp_schema::Property read_property(const Str& name, Value value) {
  check_xml_name(name, "a property's name");
  xmp_schema::Property property{name.string(), "seq Text", name.string()};
  if (value.is(Kind::Dict)) {
    const auto described = value.as<Dict>();
    described.expect_keys({"value", "description"});
    property.description = cast<Str>(described.at("description")).string();
    value = described.at("value");
  }
  if (!value.is(Kind::Array)) {
    std::tie(property.type, property.values.emplace_back()) = simple_value(value);
    return property;
  }
  for (const Value& item : value.as<Array>()) {
    property.values.push_back(cast<Str>(item).string());
  }
  return property;
}

Content construct_schema(Call& call, const Element& element) {
  const Content schema = element.parse_content(call);
  check_namespace(schema.get(xmp_schema::prefix), schema.get(xmp_schema::uri));
  std::vector<xmp_schema::Property> properties;
  for (const Dict::Entry& entry : schema.get(xmp_schema::properties)) {
    properties.push_back(read_property(entry.key, entry.value));
  }
  return schema.with(xmp_schema::checked, std::move(properties));
}

Content show_nothing(Engine& /*engine*/, const Content& /*element*/, const StyleChain& /*styles*/) {
  return {};
}

void declare(Registry& registry) {
  registry.module("quoin", "What Quoin adds to Typst's library.");
  registry.element(xmp_schema::element, "Adds properties to a PDF's XMP metadata.")
      .required(xmp_schema::prefix, "What stands for the namespace before each property's name.")
      .required(xmp_schema::uri, "The schema's URI, ending in `/` or `#`.")
      .required(xmp_schema::properties,
                "By their names: a value, or a dictionary of a `value` and a `description`.")
      .settable(xmp_schema::description, {}, "The schema's name, for PDF/A.")
      .construct(construct_schema)
      .locatable()
      .show(targets::any, show_nothing);
  registry.element(pdf_standard::element, "Asks that the document's PDF follows standards.")
      .variadic<Str>(pdf_standard::names, "As `--pdf-standard` names them, which overrides these.")
      .locatable()
      .show(targets::any, show_nothing);
}

} // namespace
} // namespace quoin::plugins

QUOIN_PLUGIN(quoin::plugins::declare);
