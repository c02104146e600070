#pragma once

#include "cli/lsp/workspace.h"

namespace quoin::lsp {

/// Those that `workspace/executeCommand` knows.
Json command_names();
/// Replies to the request `id`, now or once the builder is done. The first argument names a file.
void execute_command(Workspace& workspace, Connection& connection, const Json& id,
                     const Json& parameters);

} // namespace quoin::lsp
