#pragma once

#include <quoin/api.h>

#include <string>

/// The host's own files: configurations and manifests. Documents read through sources instead.
namespace quoin {

/// Throws an error that names the file and the cause.
QUOIN_API std::string read_file(const std::string& path);
QUOIN_API std::string read_standard_input();
/// The folder of the libraries of this installation or build.
std::string library_folder();

} // namespace quoin
