#pragma once

#include "kernel/runtime/catalog.h"
#include "kernel/syntax/source_file.h"

#include <deque>
#include <quoin/support/errands.h>

namespace quoin {

/// The files that a compiler has met: their numbers, bytes and syntax trees. Within one compilation
/// a file is read once, so all of it sees the same bytes.
class Files {
public:
  explicit Files(const Catalog& library) : library_(library) {}

  FileId id_of(const FilePath& path);
  /// The file that `written` names inside the file `from`. Throws if it would leave the root.
  FileId resolve(FileId from, std::string_view written);
  const FilePath& path_of(FileId file) const { return slot(file).path; }
  /// Where the file lies on disk, or else its path in the project or package.
  std::string display_name(FileId file) const;

  /// Throws if the file cannot be read.
  Bytes read(FileId file);
  /// Parses only what has changed since the last time. Throws if the file is not text. The file is
  /// in `edition` unless it names its own.
  const syntax::SourceFile& parse(FileId file, syntax::Edition edition);
  /// Lets an idle thread do the first `parse`. Throws if the file is not text.
  void parse_early(Engine& engine, FileId file, syntax::Edition edition);
  /// Null if the file has not been parsed.
  const syntax::SourceFile* parsed(FileId file) const { return slot(file).source.get(); }
  /// Counts how often the file has been parsed.
  std::size_t revision(FileId file) const { return slot(file).revision; }
  /// Null if the file has not been read.
  const Bytes* bytes(FileId file) const { return slot(file).bytes ? &*slot(file).bytes : nullptr; }

  /// Gives a file of the project bytes that take the place of any source's; nothing removes them.
  void overlay(const std::string& path, std::optional<std::string> bytes);
  /// Starts a compilation: each file is read again when it is next asked for.
  void refresh();
  /// Whether a file that this compilation asked for is different by now.
  bool has_changed() const;
  /// Where the files that this compilation asked for are or would be on disk.
  std::vector<std::string> dependencies() const;

private:
  struct Text {
    std::string text;
    syntax::Edition edition;
  };
  struct EarlyParse {
    Hash source_hash = 0;
    std::unique_ptr<syntax::SourceFile> source;
    std::optional<Errand> errand;
  };
  struct Slot {
    FilePath path;
    std::optional<Bytes> overlay;
    std::optional<Bytes> bytes;
    std::optional<Error> failure;
    bool is_current = false;
    std::unique_ptr<syntax::SourceFile> source;
    /// Of the bytes and edition behind `source`.
    Hash source_hash = 0;
    std::unique_ptr<EarlyParse> early;
    std::size_t revision = 0;
  };

  Slot& slot(FileId file) { return slots_[static_cast<std::size_t>(file) - 1]; }
  const Slot& slot(FileId file) const { return slots_[static_cast<std::size_t>(file) - 1]; }
  Text text_of(FileId file, syntax::Edition edition);
  Bytes read_from_sources(FileId file) const;
  std::optional<std::string> path_on_disk(FileId file) const;

  const Catalog& library_;
  std::deque<Slot> slots_;
  HashMap<FileId> ids_;
};

} // namespace quoin
