#include "kernel/host/requirements.h"

#include "kernel/runtime/runtime.h"

#include <algorithm>
#include <charconv>

namespace quoin {
namespace {

using VersionParts = std::array<std::uint64_t, 4>;

std::optional<VersionParts> parse_version(std::string_view text) {
  VersionParts numbers{};
  for (std::uint64_t& number : numbers) {
    const std::string_view part = text.substr(0, text.find('.'));
    const auto [end, status] = std::from_chars(part.begin(), part.end(), number);
    if (status != std::errc() || end != part.end()) {
      break;
    }
    if (part.size() == text.size()) {
      return numbers;
    }
    text.remove_prefix(part.size() + 1);
  }
  return std::nullopt;
}

bool meets(const VersionParts& version, std::string_view bound) {
  const std::string_view relation = bound.substr(0, bound.find_first_not_of("<=>"));
  const std::optional<VersionParts> limit = parse_version(bound.substr(relation.size()));
  if (limit && relation.empty()) {
    return version >= *limit && version[0] == (*limit)[0];
  }
  constexpr std::array<std::string_view, 5> relations{"<", "<=", "=", ">=", ">"};
  if (!limit || std::ranges::find(relations, relation) == relations.end()) {
    throw Error(concat("expected versions such as `1.2` or `>=1.2 <3`, found `", bound, '`'));
  }
  return relation.find(version < *limit   ? '<'
                       : version > *limit ? '>'
                                          : '=') != std::string_view::npos;
}

bool is_in_range(const VersionParts& version, std::string_view range) {
  bool is_inside = true;
  while (!range.empty()) {
    const std::string_view bound = range.substr(0, range.find_first_of(" ,"));
    is_inside &= bound.empty() || meets(version, bound);
    range.remove_prefix(std::min(range.size(), bound.size() + 1));
  }
  return is_inside;
}

void require_in_document(Call& call, const Str& name, const Given<Str>& version,
                         const Given<Str>& from) {
  require_plugin(static_cast<const PluginLibrary&>(Runtime::of(call.engine).catalog()), name.view(),
                 version ? version->view() : "", from ? from->view() : "");
}

} // namespace

void require_plugin(const PluginLibrary& library, std::string_view name, std::string_view range,
                    std::string_view home) {
  const auto plugins = library.plugins();
  const auto plugin = std::ranges::find_if(
      plugins, [&](const PluginLibrary::Plugin& known) { return known.manifest.plugin == name; });
  const std::string version = plugin != plugins.end() ? plugin->manifest.version : "";
  const bool suits = is_in_range(parse_version(version).value_or(VersionParts()), range);
  const std::string need =
      concat("this needs the plugin `", name, '`', range.empty() ? "" : " in version ", range);
  if (plugin == plugins.end() || !suits) {
    throw Error(concat(need, plugin == plugins.end() ? ", which is not installed"
                             : version.empty()       ? ", and the installed one has no version"
                                                     : concat(", and ", version, " is installed")))
        .hint(concat("get its archive or source", home.empty() ? "" : " from ", home,
                     ", and run `quoin plugin install` on that"));
  }
  if (!plugin->is_enabled) {
    throw Error(concat(need, ", which is disabled")).hint("it is named under `plugins.disabled`");
  }
  if (const std::string misfit = plugin->manifest.misfit(); !misfit.empty()) {
    throw Error(concat(need, ", which cannot be used: ", misfit))
        .hint("run `quoin plugin rebuild`");
  }
}

void declare_requirements(Registry& registry) {
  registry.module("quoin", "What Quoin adds to Typst's library.")
      .function({"require(plugin, version:, from:)",
                 "Fails unless the plugin is installed, in a version such as `\"1.2\"` (up to the "
                 "next major one) or `\">=1.2 <3\"`. "
                 "`from` tells the reader of the error where to get it.",
                 require_in_document});
}

} // namespace quoin
