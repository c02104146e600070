// All that reaches the network. It is loaded only when something has to be fetched or unpacked.
#include "default_fonts.h"
#include "http.h"
#include "staging.h"

#include <quoin/helpers/folder.h>
#include <quoin/services/downloads.h>
#include <quoin/support/packages.h>

#include <nlohmann/json.hpp>
#include <openssl/sha.h>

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

class CurlDownloads final : public Downloads {
public:
  explicit CurlDownloads(const Library& library)
      : http_(library), registry_(address_of(library, "packages.registry")),
        fonts_(address_of(library, "downloads.fonts")) {}

  void download_package(const PackageName& package, const std::string& folder) override {
    const std::string what = concat("the package ", package.text());
    const std::optional<std::string> archive = http_.get(
        concat(registry_, "/preview/", package.name, '-', package.version, ".tar.gz"), what);
    if (!archive) {
      const std::vector<std::string> versions = published_versions(package.name);
      throw Error(concat(what, " does not exist"))
          .hint(versions.empty() ? "the registry has no package of that name"
                                 : concat("its latest version is ",
                                          std::ranges::max(versions, is_earlier_version)));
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
    for (const DefaultFont& font : default_fonts) {
      if (const std::optional<Bytes> present = read_below(folder, concat('/', font.file));
          present && sha256(present->view()) == font.sha256) {
        continue;
      }
      const std::string address = concat(fonts_, '/', font.file);
      const std::optional<std::string> bytes = http_.get(address, concat("the font ", font.file));
      if (!bytes || sha256(*bytes) != font.sha256) {
        throw Error(concat(address, bytes ? " is not the expected file: its SHA-256 differs"
                                          : " does not exist"));
      }
      const Staging staging(concat(folder, '/', font.file));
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
  HttpClient http_;
  std::string registry_;
  std::string fonts_;
};

void declare(Registry& registry) { registry.service<Downloads, CurlDownloads>("curl"); }

} // namespace
} // namespace quoin::downloads

QUOIN_PLUGIN(quoin::downloads::declare);
