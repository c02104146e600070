#pragma once

#include <filesystem>
#include <string_view>

namespace quoin::downloads {

/// A scratch folder beside a target, from which finished work is moved there. What is left goes
/// with it.
class Staging {
public:
  explicit Staging(const std::filesystem::path& target);
  Staging(const Staging&) = delete;
  Staging& operator=(const Staging&) = delete;
  ~Staging();

  /// Where to build the file or folder.
  std::filesystem::path path() const { return folder_ / "staged"; }
  /// A folder that another process has put there meanwhile stays.
  void commit() const;

private:
  std::filesystem::path target_;
  std::filesystem::path folder_;
};

/// Makes the folders above it too.
void write_new_file(const std::filesystem::path& path, std::string_view bytes);

/// See `Downloads::unpack`.
void unpack_archive(std::string_view bytes, const std::filesystem::path& folder);

} // namespace quoin::downloads
