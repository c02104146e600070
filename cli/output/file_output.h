#pragma once

#include "cli/output/scratch.h"

#include <quoin/exporter.h>

namespace quoin::cli {

/// Writes an export beside its place, and moves it there when it is complete. Until then, and after
/// any failure, the earlier files stay as they were. Only a file that cannot be replaced, such as
/// one that is mounted by itself, is then overwritten in place.
class FileOutput final : public Output {
public:
  /// `-` stands for standard output. In the files of single pages, `{p}`, `{0p}` and `{t}` are
  /// filled in. For named files, it is their folder.
  explicit FileOutput(std::string name) : name_(std::move(name)) {}
  FileOutput(const FileOutput&) = delete;
  FileOutput& operator=(const FileOutput&) = delete;
  ~FileOutput() override;

  void begin_file(std::optional<std::size_t> page) override;
  void begin_named_file(std::string_view path) override;
  void write(std::string_view bytes) override;
  /// Puts the files in their places, and gives their names. Throws, before it changes anything, if
  /// one would replace any of `inputs`.
  std::vector<std::string> commit(std::size_t page_count, std::span<const std::string> inputs = {});
  /// Why the system refused to write, if it did.
  std::error_code failure() const { return failure_; }

private:
  struct Pending {
    std::optional<std::size_t> page;
    /// Below the output's folder; empty unless the export is a folder.
    std::string path;
  };

  bool is_stream() const;
  void open_scratch(const std::filesystem::path& folder);
  void close_current();
  std::string name_of(const Pending& file, std::size_t page_count) const;
  void commit_stream();
  void move_into_place(const std::string& scratch, const std::string& name);
  [[noreturn]] void fail(const std::string& name, int cause);

  std::string name_;
  std::vector<Pending> pending_;
  Scratch scratch_;
  std::FILE* current_ = nullptr;
  /// For what cannot be replaced, such as a pipe.
  std::string buffer_;
  std::error_code failure_;
};

/// Replaces one file in the same way.
void write_whole_file(const std::string& name, std::string_view bytes,
                      std::span<const std::string> inputs = {});

/// Whether what is written under these two names would end up in one file or stream.
bool is_same_output(const std::string& first, const std::string& second);

} // namespace quoin::cli
