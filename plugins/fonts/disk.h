#pragma once

#include <quoin/collections.h>

/// The few file operations that fonts need. None of them throws: a font that cannot be read is
/// left out, and a cache that cannot be written is done without.
namespace quoin::plugins {

/// Nothing if the file cannot be read or is empty. Only the parts that are used are read, so the
/// result must not be used after the file was overwritten.
std::optional<Bytes> map_file(const std::string& path);
/// Likewise, but a copy that nothing can change.
std::optional<Bytes> read_file(const std::string& path);
/// Changes whenever the file or folder does; zero if there is none.
Hash file_stamp(const std::string& path);
/// The path of a file in the user's cache folder; empty if there is no such folder.
std::string cache_path(std::string_view name);
/// Readers see either the old file or the whole new one.
void replace_file(const std::string& path, std::string_view data);
/// Appends the font files under `folder`, sorted by name in each folder.
void find_font_files(const std::string& folder, std::vector<std::string>& paths);
/// Empty if it is not set.
std::string environment_variable(const char* name);

} // namespace quoin::plugins
