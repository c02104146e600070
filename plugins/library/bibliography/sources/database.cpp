#include "sources/database.h"

#include <quoin/support/encoding.h>

namespace quoin::plugins {
namespace {

/// For data without a file name: whether one of its lines starts an entry.
bool looks_like_biblatex(std::string_view text) {
  return std::ranges::any_of(csl::split(text, "\n"), [](std::string_view line) {
    return line.starts_with('@') && line.find_first_of("{(") != std::string_view::npos;
  });
}

bool is_biblatex(const DataSource& source, std::string_view text, Span span) {
  const Str* path = std::get_if<Str>(&source);
  if (path == nullptr) {
    return looks_like_biblatex(text);
  }
  const std::string name = ascii_lowercase(*path);
  if (!name.ends_with(".bib") && !name.ends_with(".yaml") && !name.ends_with(".yml")) {
    throw Error(span, concat("cannot tell the format of `", *path, "` from its name"))
        .hint("expected BibLaTeX in a .bib file, or Hayagriva in a .yaml or .yml file");
  }
  return name.ends_with(".bib");
}

} // namespace

SourceText::SourceText(const Loaded& loaded, const DataSource& source) : decoded_(loaded) {
  const Str* path = std::get_if<Str>(&source);
  const std::string name = path != nullptr ? concat('`', *path, '`') : "the data";
  decoded_.data = at(loaded.span, [&] { return decode_text(loaded.data, loaded.file, name); });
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
      const SourceText text(files[index], sources.value[index]);
      const bool is_tex = is_biblatex(sources.value[index], text.text(), sources.span);
      database->earlier_works_ = database->size();
      at(sources.span, [&] { (is_tex ? read_biblatex : read_hayagriva)(text, *database); });
    }
    return Ref<const Database>(database);
  });
}

bool Database::add(std::string key, std::function<csl::Item()> convert) {
  const auto [known, is_new] = indices_.emplace(std::move(key), works_.size());
  if (is_new) {
    works_.push_back({std::move(convert)});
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
  std::vector<std::string> keys(size());
  for (const auto& [key, index] : indices_) {
    keys[index] = key;
  }
  return keys;
}

} // namespace quoin::plugins
