// All that reaches the network. It is loaded only when something has to be fetched or unpacked.
#include "http.h"
#include "staging.h"

#include <quoin/helpers/folder.h>
#include <quoin/services/downloads.h>
#include <quoin/support/packages.h>

#include <nlohmann/json.hpp>
#include <openssl/sha.h>
#include <sstream>

namespace quoin::downloads {
namespace {

std::string sha256(std::string_view bytes) {
  std::array<unsigned char, SHA256_DIGEST_LENGTH> digest{};
  SHA256(reinterpret_cast<const unsigned char*>(bytes.data()), bytes.size(), digest.data());
  constexpr std::string_view digits = "0123456789abcdef";
  std::string text;
  for (const unsigned char byte : digest) {
    text += {digits[byte / 16], digits[byte % 16]};
  }
  return text;
}

std::string address_of(const Library& library, const char* key) {
  const std::string address = cast<std::optional<Str>>(library.setting(key)).value_or("").string();
  return address.substr(0, address.find_last_not_of('/') + 1);
}

/// A row of the installation's `fonts.txt`.
struct DefaultFont {
  std::string version;
  std::string folder;
  std::string name;
  std::string sha256;
};

std::vector<DefaultFont> default_fonts(const std::string& listing) {
  constexpr std::string_view fonts_in_crate = "files/fonts/";
  std::vector<DefaultFont> fonts;
  std::istringstream lines{std::string(read_plain_file(listing).view())};
  for (std::string line; std::getline(lines, line);) {
    DefaultFont font;
    std::istringstream(line) >> font.version >> font.folder >> font.name >> font.sha256;
    if (!line.starts_with('#') && font.name.starts_with(fonts_in_crate)) {
      font.name.erase(0, fonts_in_crate.size());
      fonts.push_back(std::move(font));
    }
  }
  return fonts;
}

class CurlDownloads final : public Downloads {
public:
  explicit CurlDownloads(const Library& library)
      : http_(library), registry_(address_of(library, "packages.registry")),
        fonts_(address_of(library, "downloads.fonts")),
        font_listing_(library.data_folder() + "/fonts.txt") {}

  void download_package(const PackageName& package, const std::string& folder) override {
    const std::string what = concat("the package ", package.text());
    const std::optional<std::string> archive = http_.get(
        concat(registry_, "/preview/", package.name, '-', package.version, ".tar.gz"), what);
    if (!archive) {
      throw missing_package(package);
    }
    try {
      unpack(*archive, folder);
    } catch (const Error& error) {
      throw Error(concat("cannot unpack ", what, ": ", error.what()));
    }
  }

  std::vector<std::string> published_versions(const std::string& name) override {
    const std::string address = registry_ + "/preview/index.json";
    const auto index = nlohmann::json::parse(
        http_.get(address, "the index of packages").value_or("[]"), nullptr, false);
    if (!index.is_array()) {
      throw Error(concat("the index of packages at ", address, " is not a list in JSON"));
    }
    std::vector<std::string> versions;
    for (const nlohmann::json& entry : index) {
      if (entry.contains("name") && entry["name"] == name && entry.contains("version") &&
          entry["version"].is_string()) {
        versions.push_back(entry["version"]);
      }
    }
    return versions;
  }

  std::size_t download_default_fonts(const std::string& folder) override {
    std::size_t count = 0;
    constexpr std::string_view placeholder = "{version}";
    const std::size_t version_at = fonts_.find(placeholder);
    for (const DefaultFont& font : default_fonts(font_listing_)) {
      const std::string path = concat('/', font.folder, '/', font.name);
      if (const std::optional<Bytes> present = read_below(folder, path);
          present && sha256(present->view()) == font.sha256) {
        continue;
      }
      std::string address = concat(fonts_, '/', font.name);
      if (version_at != std::string::npos) {
        address.replace(version_at, placeholder.size(), font.version);
      } else if (font.folder != "fonts" || font.name.starts_with("DejaVu")) {
        // Such a mirror holds one version's own fonts.
        continue;
      }
      const std::optional<std::string> bytes = http_.get(address, concat("the font ", font.name));
      if (!bytes || sha256(*bytes) != font.sha256) {
        throw Error(concat(address, bytes ? " is not the expected file: its SHA-256 differs"
                                          : " does not exist"));
      }
      const Staging staging(folder + path);
      write_new_file(staging.path(), *bytes);
      staging.commit();
      ++count;
    }
    return count;
  }

  void unpack(std::string_view archive, const std::string& folder) final {
    unpack_archive(archive, folder);
  }

private:
  Error missing_package(const PackageName& package) {
    Error error(concat("the package ", package.text(), " does not exist"));
    try {
      const std::vector<std::string> versions = published_versions(package.name);
      return std::move(error).hint(
          versions.empty()
              ? "the registry has no package of that name"
              : concat("its latest version is ", std::ranges::max(versions, is_earlier_version)));
    } catch (const Error& failure) {
      return std::move(error).hint(concat("other versions are not known: ", failure.what()));
    }
  }

  HttpClient http_;
  std::string registry_;
  std::string fonts_;
  std::string font_listing_;
};

void declare(Registry& registry) { registry.service<Downloads, CurlDownloads>("curl"); }

} // namespace
} // namespace quoin::downloads

QUOIN_PLUGIN(quoin::downloads::declare);
