#pragma once

#include <quoin/api.h>

#include <string>
#include <thread>

/// The host's own files: configurations and manifests. Documents read through sources instead.
namespace quoin {

/// Throws an error that names the file and the cause.
QUOIN_API std::string read_file(const std::string& path);
QUOIN_API std::string read_standard_input();
/// The folder of the libraries of this installation or build.
std::string library_folder();

/// Maps the installation's plugins that every text needs, on another thread, so that loading them
/// later takes no time. Their entry points do not run, and a failure is left for then.
QUOIN_API std::jthread map_usual_plugins();

} // namespace quoin
