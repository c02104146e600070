#include "manifest.h"

#include <quoin/version.h>

#include <toml++/toml.h>

#include <sstream>

namespace quoin::plugins {
namespace {

toml::table parse_manifest(const PackageName& package, const Loaded& manifest) {
  try {
    return toml::parse(manifest.text());
  } catch (const toml::parse_error& failure) {
    throw Error(concat("the typst.toml of ", package.text(), " is malformed at line ",
                       failure.source().begin.line, ": ", failure.description()));
  }
}

/// Whether the language is at least `bound`, whose later parts may be left out.
bool is_supported(const std::string& bound) {
  std::vector<std::uint32_t> wanted;
  std::istringstream parts(bound);
  for (std::uint32_t part = 0; parts >> part; parts.ignore()) {
    wanted.push_back(part);
  }
  return wanted <= Version::of_language().components;
}

} // namespace

Template read_template(const PackageName& package, const Loaded& manifest) {
  TomlManifests().entry_point(package, manifest);
  const toml::table table = parse_manifest(package, manifest);
  const std::optional<std::string> folder = table["template"]["path"].value<std::string>();
  const std::optional<std::string> main_file = table["template"]["entrypoint"].value<std::string>();
  if (!folder || !main_file) {
    throw Error(concat(
        package.text(),
        " is not a template: its typst.toml lacks `template.path` or `template.entrypoint`"));
  }
  return {*folder, *main_file};
}

std::string TomlManifests::entry_point(const PackageName& package, const Loaded& manifest) {
  const toml::table table = parse_manifest(package, manifest);
  const auto text_of = [&](const char* key) {
    const std::optional<std::string> text = table["package"][key].value<std::string>();
    if (!text) {
      throw Error(
          concat("the typst.toml of ", package.text(), " lacks the text `package.", key, '`'));
    }
    return *text;
  };
  for (const auto& [key, expected] :
       {std::pair("name", package.name), std::pair("version", package.version)}) {
    if (text_of(key) != expected) {
      throw Error(concat("the typst.toml of ", package.text(), " gives the ", key, " `",
                         text_of(key), '`'));
    }
  }
  const std::optional<std::string> compiler = table["package"]["compiler"].value<std::string>();
  if (compiler && !is_supported(*compiler)) {
    throw Error(concat(package.text(), " needs Typst ", *compiler,
                       " or later, and Quoin follows Typst ", Version::of_language().text()));
  }
  return text_of("entrypoint");
}

} // namespace quoin::plugins
