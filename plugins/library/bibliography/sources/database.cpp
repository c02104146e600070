#include "sources/database.h"

#include <quoin/support/code_pages.h>
#include <quoin/support/encoding.h>

namespace quoin::plugins {
namespace {

using Reader = void (*)(const SourceText&, Database&);

/// For data without a file name.
Reader guess_reader(std::string_view text) {
  if (trimmed(text).starts_with('[')) {
    return read_csl_json;
  }
  for (const std::string_view line : csl::split(text, "\n")) {
    if (line.starts_with('@') && line.find_first_of("{(") != std::string_view::npos) {
      return read_biblatex;
    }
    if (line.starts_with("TY  -")) {
      return read_ris;
    }
  }
  return read_hayagriva;
}

Reader choose_reader(const DataSource& source, std::string_view text, Span span) {
  constexpr std::array<std::pair<std::string_view, Reader>, 6> readers{{{".bib", read_biblatex},
                                                                        {".bibtex", read_biblatex},
                                                                        {".yaml", read_hayagriva},
                                                                        {".yml", read_hayagriva},
                                                                        {".json", read_csl_json},
                                                                        {".ris", read_ris}}};
  const Str* path = std::get_if<Str>(&source);
  if (path == nullptr) {
    return guess_reader(text);
  }
  for (const auto& [extension, reader] : readers) {
    if (ascii_lowercase(*path).ends_with(extension)) {
      return reader;
    }
  }
  throw Error(span, concat("cannot tell the format of `", *path, "` from its name"))
      .hint("expected BibLaTeX in a .bib file, Hayagriva in .yaml or .yml, CSL-JSON in .json, or "
            "RIS in .ris");
}

} // namespace

SourceText::SourceText(const Loaded& loaded, const DataSource& source) : decoded_(loaded) {
  const Str* path = std::get_if<Str>(&source);
  const std::string name = path != nullptr ? concat('`', *path, '`') : "the data";
  decoded_.data = at(loaded.span, [&] {
    const bool is_legacy = is_legacy_text(loaded.data.view());
    return decode_text(is_legacy ? Bytes(decode_stray_bytes(loaded.data.view())) : loaded.data,
                       loaded.file, name);
  });
  if (decoded_.data.size() != loaded.data.size() && path != nullptr) {
    decoded_.file = FileId::None;
    place_ = concat("in ", name, ": ");
  }
}

Ref<const Database> Database::load(Engine& engine, const Spanned<OneOrMany<DataSource>>& sources) {
  static constexpr Id computation("bibliography.database");
  std::vector<Loaded> files;
  Hash key = computation.hash();
  for (const DataSource& source : sources.value) {
    files.push_back(engine.load({source, sources.span}));
    key = hash_all(key, files.back().data, files.back().file);
  }
  return engine.memoize<Ref<const Database>>(key, [&] {
    const Ref<Database> database = make_ref<Database>();
    database->hash_ = key;
    for (std::size_t index = 0; index < files.size(); ++index) {
      if (is_legacy_text(files[index].data.view())) {
        engine.warn(sources.span,
                    "a file of this bibliography is not UTF-8, so it is read as Windows-1252",
                    {"if letters come out wrong, save it again as UTF-8"});
      }
      const SourceText text(files[index], sources.value[index]);
      const Reader read = choose_reader(sources.value[index], text.text(), sources.span);
      database->earlier_works_ = database->size();
      at(sources.span, [&] { read(text, *database); });
    }
    return Ref<const Database>(database);
  });
}

bool Database::add(std::string key, std::function<csl::Item()> convert) {
  const auto [known, is_new] = indices_.emplace(std::move(key), works_.size());
  if (is_new) {
    works_.push_back({known->first, std::move(convert)});
  } else if (known->second < earlier_works_) {
    throw Error(concat("two of these files have a work with the key `", known->first, '`'));
  }
  return is_new;
}

std::optional<std::size_t> Database::find(const Label& key) const {
  const auto found = indices_.find(key.name().string());
  return found != indices_.end() ? std::optional(found->second) : std::nullopt;
}

const csl::Item& Database::item(std::size_t index) const {
  const Work& work = works_[index];
  if (!work.item) {
    work.item = std::make_unique<csl::Item>(work.convert());
  }
  return *work.item;
}

std::vector<std::string> Database::keys() const {
  std::vector<std::string> keys;
  std::ranges::transform(works_, std::back_inserter(keys), &Work::key);
  return keys;
}

} // namespace quoin::plugins
