#include <quoin/support/packages.h>
#include <quoin/unicode.h>

#include <charconv>

namespace quoin {
namespace {

/// The version without leading zeros, if it is three numbers.
std::optional<std::string> normal_version(std::string_view text) {
  std::string normal;
  const char* next = text.data();
  const char* const end = next + text.size();
  for (int part = 0; part < 3; ++part) {
    std::uint32_t number = 0;
    const auto [stop, status] = std::from_chars(next, end, number);
    if (status != std::errc() || (part < 2 ? stop == end || *stop != '.' : stop != end)) {
      return std::nullopt;
    }
    normal += concat(number, part < 2 ? "." : "");
    next = part < 2 ? stop + 1 : stop;
  }
  return normal;
}

} // namespace

PackageName parse_package_name(std::string_view text) {
  const auto fail = [](const std::string& message) {
    return Error(message).hint("a package is named like \"@preview/example:0.1.0\"");
  };
  const std::size_t slash = std::min(text.find('/'), text.size());
  const std::size_t colon = std::min(text.find(':', slash), text.size());
  const std::string space(text.substr(0, slash).substr(text.starts_with('@') ? 1 : slash));
  const std::string name(text.substr(0, colon).substr(std::min(slash + 1, colon)));
  const std::string version(text.substr(std::min(colon + 1, text.size())));
  for (const auto& [part, what] : {std::pair(&space, "namespace"), std::pair(&name, "name")}) {
    if (!is_identifier(*part)) {
      throw fail(part->empty() ? concat("the package lacks a ", what)
                               : concat('`', *part, "` is not a valid package ", what));
    }
  }
  const std::optional<std::string> normal = normal_version(version);
  if (!normal) {
    throw fail(version.empty()
                   ? "the package lacks a version"
                   : concat("expected a version of three numbers, found `", version, '`'));
  }
  return {space, name, *normal};
}

} // namespace quoin
