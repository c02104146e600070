#pragma once

#include "csl/item.h"

#include <quoin/engine.h>

#include <functional>
#include <unordered_map>

namespace quoin::plugins {

/// The works of a bibliography's files, in the order in which they are written.
class Database final : public Counted {
public:
  /// Reads BibLaTeX, Hayagriva, CSL-JSON and RIS files; memoized.
  static Ref<const Database> load(Engine& engine, const Spanned<OneOrMany<DataSource>>& sources);

  /// Adds a work that is converted only if it is cited, as most of a large library's are not.
  /// Returns false if the same file has the key already, and throws if an earlier one has.
  bool add(std::string key, std::function<csl::Item()> convert);

  std::size_t size() const { return works_.size(); }
  std::optional<std::size_t> find(const Label& key) const;
  const csl::Item& item(std::size_t index) const;
  const std::string& key(std::size_t index) const { return works_[index].key; }
  std::vector<std::string> keys() const;
  Hash hash() const { return hash_; }

private:
  struct Work {
    std::string key;
    std::function<csl::Item()> convert;
    mutable std::unique_ptr<csl::Item> item;
  };

  std::vector<Work> works_;
  std::unordered_map<std::string, std::size_t> indices_;
  /// How many of the works come from the files before the one that is being read.
  std::size_t earlier_works_ = 0;
  Hash hash_ = 0;
};

/// A file's text as UTF-8, whatever its encoding.
class SourceText {
public:
  SourceText(const Loaded& loaded, const DataSource& source);

  std::string_view text() const { return decoded_.data.view(); }
  Error error_at(std::size_t offset, const std::string& message) const {
    return decoded_.error_at(offset, place_ + message);
  }

private:
  Loaded decoded_;
  /// Names the file where an error cannot point into it.
  std::string place_;
};

void read_biblatex(const SourceText& source, Database& database);
void read_hayagriva(const SourceText& source, Database& database);
void read_csl_json(const SourceText& source, Database& database);
void read_ris(const SourceText& source, Database& database);

} // namespace quoin::plugins
