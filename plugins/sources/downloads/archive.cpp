// Only plain files are written, by this code and not by libarchive, so no link can lead elsewhere.
#include "staging.h"

#include <quoin/error.h>
#include <quoin/limits.h>

#include <archive.h>
#include <archive_entry.h>

namespace quoin::downloads {
namespace {

[[noreturn]] void fail_to_read(archive* reader) {
  const char* cause = archive_error_string(reader);
  throw Error(concat("the archive is damaged: ", cause != nullptr ? cause : "it ends early"));
}

std::filesystem::path confined_name(archive_entry* entry) {
  const char* written = archive_entry_pathname(entry);
  written = written != nullptr ? written : archive_entry_pathname_utf8(entry);
  std::filesystem::path name =
      std::filesystem::path(written != nullptr ? written : "").lexically_normal();
  if (name.empty() || name.is_absolute() || *name.begin() == "..") {
    throw Error(
        concat("the archive holds the path `", name.native(), "`, which leads out of its folder"));
  }
  if (archive_entry_filetype(entry) != AE_IFDIR &&
      (archive_entry_filetype(entry) != AE_IFREG || archive_entry_hardlink(entry) != nullptr)) {
    throw Error(
        concat("the archive holds `", name.native(), "`, which is a link or no plain file"));
  }
  return name;
}

/// Takes its size from `room`.
std::string read_entry(archive* reader, std::size_t& room) {
  // Even an empty file takes a block of the disk.
  constexpr std::size_t block = 4096;
  std::string bytes;
  std::array<char, 1 << 16> buffer{};
  for (la_ssize_t count = 1; count > 0;) {
    count = archive_read_data(reader, buffer.data(), buffer.size());
    if (count < 0) {
      fail_to_read(reader);
    }
    bytes.append(buffer.data(), count);
    if (bytes.size() + block > room) {
      throw Error(concat("the archive unpacks to more than the limit of ", limits::archive_bytes,
                         " bytes"));
    }
  }
  room -= bytes.size() + block;
  return bytes;
}

} // namespace

void unpack_archive(std::string_view bytes, const std::filesystem::path& folder) {
  const std::unique_ptr<archive, int (*)(archive*)> reader(archive_read_new(), archive_read_free);
  if (!reader) {
    throw std::bad_alloc();
  }
  // Other filters would have libarchive start a program where it lacks their library.
  for (const auto enable : {archive_read_support_filter_gzip, archive_read_support_filter_xz,
                            archive_read_support_format_tar, archive_read_support_format_zip}) {
    if (enable(reader.get()) != ARCHIVE_OK) {
      throw Error("this system's libarchive lacks its own support for gzip, xz, tar or zip");
    }
  }
  if (archive_read_open_memory(reader.get(), bytes.data(), bytes.size()) != ARCHIVE_OK) {
    fail_to_read(reader.get());
  }
  const Staging staging(folder);
  std::size_t room = limits::archive_bytes;
  archive_entry* entry = nullptr;
  for (int status = 0; (status = archive_read_next_header(reader.get(), &entry)) != ARCHIVE_EOF;) {
    // A warning only says that a name is not in the locale's encoding.
    if (status != ARCHIVE_OK && status != ARCHIVE_WARN) {
      fail_to_read(reader.get());
    }
    const std::filesystem::path name = confined_name(entry);
    const std::string content = read_entry(reader.get(), room);
    if (archive_entry_filetype(entry) == AE_IFREG) {
      write_new_file(staging.path() / name, content);
    }
  }
  if (!std::filesystem::exists(staging.path())) {
    throw Error("the archive holds no file");
  }
  staging.commit();
}

} // namespace quoin::downloads
