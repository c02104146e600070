#pragma once

#include <quoin/registry.h>

namespace quoin {

enum class Links : bool { StayInside, MayLeave };

/// What the setting `files.follow-links` says.
Links configured_links(const Library& library);

/// A name for the file at `path`, which starts with `/`, below `folder`. Gives nothing if it
/// does not exist. Throws if a symbolic link leads where it may not.
std::optional<std::string> find_below(const std::string& folder, const std::string& path,
                                      Links links);
/// Throws if it is no plain file, or cannot be read.
Bytes read_plain_file(const std::string& path);
/// Those two in one.
std::optional<Bytes> read_below(const std::string& folder, const std::string& path,
                                Links links = Links::StayInside);

/// The configured ones, or else Typst's own.
std::string installed_packages_folder(const Library& library);
std::string downloaded_packages_folder(const Library& library);

/// The folder that an XDG variable such as `XDG_DATA_HOME` names, or else `fallback` in the user's
/// home. Empty if there is neither.
std::string user_folder(const char* variable, const char* fallback);

/// The user's own counterpart of the installation's `share/quoin`.
inline std::string user_data_folder() {
  return user_folder("XDG_DATA_HOME", ".local/share") + "/quoin";
}

} // namespace quoin
