#include "xmp.h"

namespace quoin::plugins::pdf {
namespace {

std::string namespace_attribute(std::string_view prefix, std::string_view uri) {
  return concat(" xmlns:", prefix, "=\"", xml_escaped(uri), '"');
}

std::string rdf_description(std::string_view namespaces, std::string_view fields) {
  return concat("<rdf:Description rdf:about=\"\"", namespaces, '>', fields, "</rdf:Description>");
}

std::string resource_item(std::string_view fields) {
  return concat("<rdf:li rdf:parseType=\"Resource\">", fields, "</rdf:li>");
}

std::string values_of(const Schema& schema) {
  std::string fields;
  for (const xmp_schema::Property& property : schema.properties) {
    const bool is_sequence = property.type.starts_with("seq ");
    std::string content;
    for (const std::string& value : property.values) {
      content += is_sequence ? xml("rdf:li", xml_escaped(value)) : xml_escaped(value);
    }
    fields += xml(concat(schema.prefix, ':', property.name),
                  is_sequence ? xml("rdf:Seq", content) : content);
  }
  return rdf_description(namespace_attribute(schema.prefix, schema.uri), fields);
}

/// Before part 4, PDF/A wants every schema described that it does not know itself.
std::string extension_schemas(std::span<const Schema> schemas) {
  std::string items;
  for (const Schema& schema : schemas) {
    std::string properties;
    for (const xmp_schema::Property& property : schema.properties) {
      properties += resource_item(
          xml("pdfaProperty:name", property.name) + xml("pdfaProperty:valueType", property.type) +
          xml("pdfaProperty:category", schema.is_internal ? "internal" : "external") +
          xml("pdfaProperty:description", xml_escaped(property.description)));
    }
    items += resource_item(xml("pdfaSchema:schema", xml_escaped(schema.description)) +
                           xml("pdfaSchema:namespaceURI", xml_escaped(schema.uri)) +
                           xml("pdfaSchema:prefix", schema.prefix) +
                           xml("pdfaSchema:property", xml("rdf:Seq", properties)));
  }
  return rdf_description(
      namespace_attribute("pdfaExtension", "http://www.aiim.org/pdfa/ns/extension/") +
          namespace_attribute("pdfaSchema", "http://www.aiim.org/pdfa/ns/schema#") +
          namespace_attribute("pdfaProperty", "http://www.aiim.org/pdfa/ns/property#"),
      xml("pdfaExtension:schemas", xml("rdf:Bag", items)));
}

Schema archive_claim(const Standards& standards) {
  Schema claim{"pdfaid", "http://www.aiim.org/pdfa/ns/id/"};
  claim.properties.push_back({.name = "part", .values = {concat(standards.archive_part)}});
  if (standards.archive_level != 0) {
    const auto capital = static_cast<char>(standards.archive_level - 'a' + 'A');
    claim.properties.push_back({.name = "conformance", .values = {concat(capital)}});
  }
  if (standards.archive_part == 4) {
    claim.properties.push_back({.name = "rev", .values = {"2020"}});
  }
  return claim;
}

Schema accessibility_claim(int part) {
  Schema claim{"pdfuaid", "http://www.aiim.org/pdfua/ns/id/", "PDF/UA identification", {}, true};
  claim.properties.push_back(
      {"part", "Integer", "The part of ISO 14289 that the file follows", {concat(part)}});
  if (part == 2) {
    claim.properties.push_back({"rev", "Integer", "The year of that part", {"2024"}});
  }
  return claim;
}

void merge_schema(std::vector<Schema>& schemas, const Content& element) {
  const std::string prefix = element.get(xmp_schema::prefix).string();
  const std::string uri = element.get(xmp_schema::uri).string();
  const auto known = std::ranges::find_if(
      schemas, [&](const Schema& other) { return other.prefix == prefix || other.uri == uri; });
  Schema& schema =
      known != schemas.end()
          ? *known
          : schemas.emplace_back(Schema{
                prefix, uri, element.get(xmp_schema::description).value_or(Str(uri)).string()});
  if (schema.prefix != prefix || schema.uri != uri) {
    throw Error(concat("the prefix `", schema.prefix, "` already stands for ", schema.uri));
  }
  for (const xmp_schema::Property& property : element.get(xmp_schema::checked)) {
    if (std::ranges::count(schema.properties, property.name, &xmp_schema::Property::name) != 0) {
      throw Error(concat("the property `", prefix, ':', property.name, "` is set already"));
    }
    schema.properties.push_back(property);
  }
}

} // namespace

std::vector<Schema> gather_schemas(Engine& engine) {
  std::vector<Schema> schemas;
  for (const Value& found : engine.query(Selector(xmp_schema::element))) {
    const auto element = found.as<Content>();
    at(element.span(), [&] { merge_schema(schemas, element); });
  }
  return schemas;
}

std::string xml_escaped(std::string_view text) {
  std::string escaped;
  for (std::size_t index = 0; index < text.size(); ++index) {
    const char letter = text[index];
    if (std::string_view("&<>\"\r").find(letter) != std::string_view::npos) {
      escaped += concat("&#", static_cast<int>(letter), ';');
    } else if (text.substr(index, 3) == "\uFFFE" || text.substr(index, 3) == "\uFFFF") {
      index += 2;
    } else if (static_cast<unsigned char>(letter) >= ' ' || letter == '\n' || letter == '\t') {
      escaped += letter;
    }
  }
  return escaped;
}

std::string xml(std::string_view name, std::string_view content) {
  return concat('<', name, '>', content, "</", name, '>');
}

std::string xml_in_any_language(std::string_view name, std::string_view text) {
  return xml(name, xml("rdf:Alt",
                       concat("<rdf:li xml:lang=\"x-default\">", xml_escaped(text), "</rdf:li>")));
}

std::string xmp_packet(std::string_view fields, std::vector<Schema> schemas,
                       const Standards& standards) {
  std::string body =
      rdf_description(namespace_attribute("dc", "http://purl.org/dc/elements/1.1/") +
                          namespace_attribute("xmp", "http://ns.adobe.com/xap/1.0/") +
                          namespace_attribute("pdf", "http://ns.adobe.com/pdf/1.3/"),
                      fields);
  body += standards.is_archival() ? values_of(archive_claim(standards)) : "";
  if (standards.is_accessible()) {
    schemas.push_back(accessibility_claim(standards.accessibility_part));
  }
  for (const Schema& schema : schemas) {
    body += values_of(schema);
  }
  body += standards.has_limits() && !schemas.empty() ? extension_schemas(schemas) : "";
  return concat("<?xpacket begin=\"\xEF\xBB\xBF\" id=\"W5M0MpCehiHzreSzNTczkc9d\"?>"
                "<x:xmpmeta xmlns:x=\"adobe:ns:meta/\">"
                "<rdf:RDF xmlns:rdf=\"http://www.w3.org/1999/02/22-rdf-syntax-ns#\">",
                body, "</rdf:RDF></x:xmpmeta><?xpacket end=\"r\"?>");
}

} // namespace quoin::plugins::pdf
