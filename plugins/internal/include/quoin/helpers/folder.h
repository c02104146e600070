#pragma once

#include <quoin/collections.h>

namespace quoin {

/// Reads the file at `path`, which starts with `/`, below `folder`. Gives nothing if it does not
/// exist. Throws if it is no plain file, cannot be read, or is reached by a symbolic link that
/// leads out of the folder.
std::optional<Bytes> read_below(const std::string& folder, const std::string& path);

/// Where `quoin fonts --install-defaults` puts Typst's default fonts.
std::string default_fonts_folder();

/// The folder that an XDG variable such as `XDG_DATA_HOME` names, or else `fallback` in the user's
/// home. Empty if there is neither.
std::string user_folder(const char* variable, const char* fallback);

} // namespace quoin
