#include "kernel/host/manifest.h"

#include "kernel/host/disk.h"

#include <quoin/error.h>

#include <algorithm>
#include <filesystem>

namespace quoin {
namespace {

constexpr std::array<std::string_view, 10> claim_keywords{
    "element", "global",  "module", "type",          "grouping",
    "show",    "service", "source", "font-provider", "exporter"};

constexpr std::array<std::pair<std::string_view, std::string Manifest::*>, 3> facts{
    {{"version", &Manifest::version},
     {"description", &Manifest::description},
     {"license", &Manifest::license}}};

constexpr std::string_view need_mark = "needs ";

std::string_view take_until(std::string_view& text, char separator) {
  const std::string_view part = text.substr(0, text.find(separator));
  text.remove_prefix(std::min(text.size(), part.size() + 1));
  return part;
}

void parse_claims(std::string_view text, const std::string& path, Manifest& manifest) {
  std::string_view header = take_until(text, '\n');
  if (take_until(header, ' ') != "sdk") {
    throw Error(concat(path, ":1: expected `sdk` and a version"));
  }
  manifest.claims.reserve(static_cast<std::size_t>(std::ranges::count(text, '\n')));
  for (std::size_t number = 2; !text.empty(); ++number) {
    std::string_view line = take_until(text, '\n');
    if (std::string_view rest = line; std::string* fact = manifest.fact(take_until(rest, ' '))) {
      *fact = rest;
      continue;
    }
    const bool is_need = line.starts_with(need_mark);
    line.remove_prefix(is_need ? need_mark.size() : 0);
    const auto* keyword = std::ranges::find(claim_keywords, take_until(line, ' '));
    const std::string_view name = take_until(line, ' ');
    if (keyword == claim_keywords.end() || name.empty()) {
      throw Error(concat(path, ':', number, ": expected a keyword such as `element`, and a name"));
    }
    (is_need ? manifest.needs : manifest.claims)
        .push_back({static_cast<Claim::Form>(keyword - claim_keywords.begin()), std::string(name),
                    std::string(line)});
  }
  if (header != concat(sdk_version)) {
    manifest.fault = concat("it was built for version ", header,
                            " of the SDK, and this is version ", sdk_version);
  }
}

} // namespace

std::string_view keyword_of(Claim::Form form) {
  return claim_keywords.at(static_cast<std::size_t>(form));
}

std::string* Manifest::fact(std::string_view name) {
  for (const auto& [keyword, member] : facts) {
    if (keyword == name) {
      return &(this->*member);
    }
  }
  return nullptr;
}

Manifest Manifest::read(const std::string& path) {
  const std::string stem = path.substr(0, path.rfind('.'));
  Manifest manifest{stem.substr(stem.rfind('/') + 1), stem + ".so"};
  try {
    parse_claims(read_file(path), path, manifest);
  } catch (const Error& error) {
    manifest.fault = concat("its manifest is broken: ", error.what());
  }
  return manifest;
}

std::vector<Manifest> Manifest::all_in(const std::string& folder) {
  std::vector<Manifest> manifests;
  std::error_code absent;
  for (const std::filesystem::directory_entry& entry :
       std::filesystem::directory_iterator(folder, absent)) {
    if (entry.path().native().ends_with(".manifest")) {
      manifests.push_back(read(entry.path()));
    }
  }
  std::ranges::sort(manifests, {}, &Manifest::plugin);
  return manifests;
}

std::string Manifest::text() const {
  std::string result = concat("sdk ", sdk_version, '\n');
  for (const auto& [keyword, member] : facts) {
    result += (this->*member).empty() ? "" : concat(keyword, ' ', this->*member, '\n');
  }
  for (const Claim& claim : claims) {
    result += concat(keyword_of(claim.form), ' ', claim.name, claim.detail.empty() ? "" : " ",
                     claim.detail, '\n');
  }
  for (const Claim& need : needs) {
    result += concat(need_mark, keyword_of(need.form), ' ', need.name, '\n');
  }
  return result;
}

} // namespace quoin
