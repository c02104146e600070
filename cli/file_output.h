#pragma once

#include <quoin/exporter.h>

#include <cstdio>

namespace quoin::cli {

/// Writes an export beside its place, and moves it there when it is complete. Until then, and after
/// any failure, the earlier files stay as they were.
class FileOutput final : public Output {
public:
  /// `-` stands for standard output. In the files of single pages, `{p}`, `{0p}` and `{t}` are
  /// filled in.
  explicit FileOutput(std::string name) : name_(std::move(name)) {}
  FileOutput(const FileOutput&) = delete;
  FileOutput& operator=(const FileOutput&) = delete;
  ~FileOutput() override;

  void begin_file(std::optional<std::size_t> page) override;
  void write(std::string_view bytes) override;
  /// Puts the files in their places, and gives their names.
  std::vector<std::string> commit(std::size_t page_count);

private:
  struct Pending {
    std::optional<std::size_t> page;
    std::string temporary_name;
  };

  bool is_stream() const;
  void close_current();
  std::string name_of(const Pending& file, std::size_t page_count) const;
  [[noreturn]] void fail(const std::string& name) const;

  std::string name_;
  std::vector<Pending> pending_;
  std::FILE* current_ = nullptr;
  /// For what cannot be replaced, such as a pipe.
  std::string buffer_;
};

/// Replaces one file in the same way.
void write_whole_file(const std::string& name, std::string_view bytes);

} // namespace quoin::cli
