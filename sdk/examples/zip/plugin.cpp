// A source and a font provider that read from zip files, without unpacking them:
//
//     sources: [zip]
//     settings:
//       zip: {project: thesis.zip, fonts: [from-the-foundry.zip]}
#include <quoin/font.h>
#include <quoin/limits.h>
#include <quoin/registry.h>
#include <quoin/source.h>

#include <archive.h>
#include <archive_entry.h>
#include <map>

using namespace quoin;

namespace {

/// The files by their path, which starts with a slash.
std::map<std::string, Bytes> read_zip(const std::string& path) {
  const std::unique_ptr<archive, int (*)(archive*)> zip(archive_read_new(), archive_read_free);
  const auto checked = [&](la_ssize_t result) {
    if (result < 0 && result != ARCHIVE_WARN) {
      const char* cause = archive_error_string(zip.get());
      throw Error(concat("cannot read ", path, ": ", cause != nullptr ? cause : "it is damaged"));
    }
    return result;
  };
  std::array<char, 1 << 16> buffer{};
  checked(archive_read_support_format_zip(zip.get()));
  checked(archive_read_open_filename(zip.get(), path.c_str(), buffer.size()));
  std::map<std::string, Bytes> files;
  std::size_t total = 0;
  for (archive_entry* entry = nullptr;
       checked(archive_read_next_header(zip.get(), &entry)) != ARCHIVE_EOF;) {
    std::string bytes;
    for (la_ssize_t count = 0;
         (count = checked(archive_read_data(zip.get(), buffer.data(), buffer.size()))) > 0;) {
      bytes.append(buffer.data(), count);
      total += count;
      if (total > limits::archive_bytes) {
        throw Error(concat(path, " unpacks to more than ", limits::archive_bytes, " bytes"));
      }
    }
    if (const char* name = archive_entry_pathname(entry)) {
      files.emplace(concat('/', name), Bytes(std::move(bytes)));
    }
  }
  return files;
}

class ZippedProject final : public Source {
public:
  explicit ZippedProject(const Library& library) {
    if (const auto path = cast<std::optional<Str>>(library.setting("settings.zip.project"))) {
      files_ = read_zip(path->string());
    }
  }

  std::optional<Bytes> read(const FilePath& file) override {
    const auto found = file.package ? files_.end() : files_.find(file.path);
    return found != files_.end() ? std::optional(found->second) : std::nullopt;
  }

  std::optional<std::string> path_on_disk(const FilePath& /*file*/) override {
    return std::nullopt;
  }

private:
  std::map<std::string, Bytes> files_;
};

class ZippedFonts final : public FontProvider {
public:
  explicit ZippedFonts(const Library& library)
      : paths_(cast<std::optional<std::vector<Str>>>(library.setting("settings.zip.fonts"))
                   .value_or(std::vector<Str>())) {}

  std::vector<File> files() override {
    std::vector<File> fonts;
    for (const Str& path : paths_) {
      for (const auto& [name, bytes] : read_zip(path.string())) {
        if (name.ends_with(".otf") || name.ends_with(".ttf") || name.ends_with(".ttc")) {
          fonts.emplace_back(bytes);
        }
      }
    }
    return fonts;
  }

private:
  std::vector<Str> paths_;
};

void declare(Registry& registry) {
  registry.source("zip",
                  [](const Library& library) { return std::make_unique<ZippedProject>(library); });
  registry.font_provider(
      "zip", [](const Library& library) { return std::make_unique<ZippedFonts>(library); });
}

} // namespace

QUOIN_PLUGIN(declare);
