#include "kernel/runtime/files.h"

#include <quoin/limits.h>
#include <quoin/operators.h>
#include <quoin/support/encoding.h>

namespace quoin {

FileId Files::id_of(const FilePath& path) {
  const Hash key = hash_all(path.package ? path.package->text() : "", path.path);
  if (const FileId* known = ids_.find(key)) {
    return *known;
  }
  if (slots_.size() >= limits::files) {
    throw Error(concat("one compiler cannot use more than ", limits::files, " files"));
  }
  slots_.push_back({path});
  return ids_[key] = static_cast<FileId>(slots_.size());
}

FileId Files::resolve(FileId from, std::string_view written) {
  if (from == FileId::None) {
    throw Error("files cannot be reached from here");
  }
  if (written.find('\0') != std::string_view::npos) {
    throw Error("a path must not contain a null character");
  }
  FilePath result = path_of(from);
  result.path.resize(written.starts_with('/') ? 0 : result.path.rfind('/'));
  for (std::string_view rest = written; !rest.empty();) {
    const std::string_view part = rest.substr(0, rest.find('/'));
    rest.remove_prefix(std::min(rest.size(), part.size() + 1));
    if (part == ".." && result.path.empty()) {
      Error error(concat("the path ", repr_text(written), " leads out of the ",
                         result.package ? "package" : "project's root folder"));
      throw result.package ? error : std::move(error).hint("`--root` can name a folder further up");
    }
    if (part == "..") {
      result.path.resize(result.path.rfind('/'));
    } else if (!part.empty() && part != ".") {
      result.path += concat('/', part);
    }
  }
  result.path += result.path.empty() ? "/" : "";
  return id_of(result);
}

std::optional<std::string> Files::path_on_disk(FileId file) const {
  for (const std::string& name :
       slot(file).overlay ? std::span<const std::string>() : library_.source_names()) {
    if (std::optional<std::string> path = library_.source(name).path_on_disk(path_of(file))) {
      return path;
    }
  }
  return std::nullopt;
}

std::string Files::display_name(FileId file) const {
  const FilePath& path = path_of(file);
  return path.package ? path.package->text() + path.path
                      : path_on_disk(file).value_or(path.path.substr(1));
}

Bytes Files::read_from_sources(FileId file) const {
  for (const std::string& name : library_.source_names()) {
    if (std::optional<Bytes> bytes = library_.source(name).read(path_of(file))) {
      return *std::move(bytes);
    }
  }
  if (library_.source_names().empty()) {
    throw Error(concat("cannot read ", display_name(file),
                       ": no enabled plugin provides a source of files"))
        .hint("`quoin plugin list` shows what is installed");
  }
  throw Error(concat("the file ", display_name(file), " does not exist"));
}

Bytes Files::read(FileId file) {
  Slot& entry = slot(file);
  if (!std::exchange(entry.is_current, true)) {
    entry.failure.reset();
    try {
      entry.bytes = entry.overlay ? *entry.overlay : read_from_sources(file);
    } catch (const Error& error) {
      entry.failure = error;
    }
  }
  if (entry.failure) {
    throw Error(*entry.failure);
  }
  return entry.bytes.value();
}

Files::Text Files::text_of(FileId file, syntax::Edition edition) {
  std::string text(decode_text(read(file), file, display_name(file)).view());
  if (const std::optional<std::string_view> declared = syntax::declared_edition(text)) {
    edition = at(Span::of_offset(file, 0), [&] { return syntax::edition_named(*declared); });
  }
  return {std::move(text), edition};
}

const syntax::SourceFile& Files::parse(FileId file, syntax::Edition edition) {
  const Hash hash = hash_all(read(file), edition);
  Slot& entry = slot(file);
  if (entry.source && entry.source_hash == hash) {
    return *entry.source;
  }
  if (const auto early = std::move(entry.early); early && early->source_hash == hash) {
    early->errand->finish();
    entry.source = std::move(early->source);
  } else if (Text given = text_of(file, edition);
             entry.source && entry.source->tree()->edition == given.edition) {
    entry.source->replace(std::move(given.text));
  } else {
    entry.source = std::make_unique<syntax::SourceFile>(file, std::move(given.text), given.edition);
  }
  entry.source_hash = hash;
  ++entry.revision;
  return *entry.source;
}

void Files::parse_early(Engine& engine, FileId file, syntax::Edition edition) {
  if (slot(file).source || slot(file).early) {
    return;
  }
  Text given = text_of(file, edition);
  EarlyParse& early = *(slot(file).early = std::make_unique<EarlyParse>());
  early.source_hash = hash_all(read(file), edition);
  early.errand.emplace(engine, [&early, file, given = std::move(given)]() mutable {
    early.source = std::make_unique<syntax::SourceFile>(file, std::move(given.text), given.edition);
  });
}

void Files::overlay(const std::string& path, std::optional<std::string> bytes) {
  slot(resolve(id_of({std::nullopt, "/"}), path)).overlay =
      bytes ? std::optional(Bytes(*std::move(bytes))) : std::nullopt;
}

void Files::refresh() {
  for (Slot& entry : slots_) {
    entry.is_current = false;
  }
}

bool Files::has_changed() const {
  for (std::size_t index = 0; index < slots_.size(); ++index) {
    const Slot& entry = slots_[index];
    try {
      // Packages do not change, and asking for a missing one could start a download.
      const bool is_watched = entry.is_current && !entry.overlay && !entry.path.package;
      if (is_watched &&
          (read_from_sources(static_cast<FileId>(index + 1)) != entry.bytes || entry.failure)) {
        return true;
      }
    } catch (const Error&) {
      if (!entry.failure) {
        return true;
      }
    }
  }
  return false;
}

std::vector<std::string> Files::dependencies() const {
  std::vector<std::string> paths;
  for (std::size_t index = 0; index < slots_.size(); ++index) {
    if (std::optional<std::string> path = slots_[index].is_current
                                              ? path_on_disk(static_cast<FileId>(index + 1))
                                              : std::nullopt) {
      paths.push_back(*std::move(path));
    }
  }
  return paths;
}

} // namespace quoin
