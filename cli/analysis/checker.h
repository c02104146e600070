#pragma once

#include <quoin/error.h>

namespace quoin {

class Workbench;

/// Finds, without running anything, the syntax errors, unknown names and calls that cannot fit in
/// the file at `path` from the root and in the project's files that it imports. What depends on
/// values is given the benefit of the doubt.
std::vector<Diagnostic> check_file(Workbench& bench, const std::string& path);

} // namespace quoin
