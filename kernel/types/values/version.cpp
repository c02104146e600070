#include <quoin/operators.h>
#include <quoin/version.h>

#include <algorithm>

namespace quoin {
namespace {

std::strong_ordering compare_versions(const Version& left, const Version& right) {
  const auto component = [](const Version& version, std::size_t index) {
    return index < version.components.size() ? version.components[index] : 0;
  };
  for (std::size_t index = 0; index < std::max(left.components.size(), right.components.size());
       ++index) {
    if (component(left, index) != component(right, index)) {
      return component(left, index) <=> component(right, index);
    }
  }
  return std::strong_ordering::equal;
}

} // namespace

std::string Version::text() const {
  std::string result;
  for (const std::uint32_t component : components) {
    result += concat(result.empty() ? "" : ".", component);
  }
  return result;
}

std::optional<Value> Version::field(std::string_view name) const {
  constexpr std::array<std::string_view, 3> names{"major", "minor", "patch"};
  const auto index = static_cast<std::size_t>(std::ranges::find(names, name) - names.begin());
  if (index >= std::min(names.size(), components.size())) {
    return std::nullopt;
  }
  return components[index];
}

std::optional<std::partial_ordering> Version::compare(const Value& other) const {
  const auto* version = unbox<Version>(other);
  if (version == nullptr) {
    return std::nullopt;
  }
  return compare_versions(*this, *version);
}

std::string Version::repr(const Library& /*library*/) const {
  std::vector<std::string> items(components.size());
  std::ranges::transform(components, items.begin(),
                         [](std::uint32_t part) { return concat(part); });
  return "version" + repr_list(items);
}

bool Version::operator==(const Version& other) const { return compare_versions(*this, other) == 0; }

} // namespace quoin
