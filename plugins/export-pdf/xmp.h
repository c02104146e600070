#pragma once

#include "standards.h"

#include <quoin/elements/pdf_marks.h>

/// The XMP packet (ISO 16684-1).
namespace quoin::plugins::pdf {

/// Properties of a namespace that XMP does not define itself.
struct Schema {
  std::string prefix;
  std::string uri;
  std::string description;
  std::vector<xmp_schema::Property> properties;
  /// Whether programs set the properties, and not people.
  bool is_internal = false;
};

/// Those that the document gives. Throws if they contradict each other.
std::vector<Schema> gather_schemas(Engine& engine);

std::string xml_escaped(std::string_view text);
/// `content` is XML.
std::string xml(std::string_view name, std::string_view content);
std::string xml_in_any_language(std::string_view name, std::string_view text);

/// `fields` are properties with the prefixes `dc`, `xmp` and `pdf`. The standards' claims are
/// added.
std::string xmp_packet(std::string_view fields, std::vector<Schema> schemas,
                       const Standards& standards);

} // namespace quoin::plugins::pdf
