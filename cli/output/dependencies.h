#pragma once

#include "cli/options.h"

namespace quoin::cli {

/// Throws if the list of dependencies or the timings would be mixed with another output.
void check_side_outputs(const Options& options, const std::string& output_name);

/// The list in the form that the options ask for. `outputs` is nothing after a failure, and Make's
/// rule is then for `output_name`.
std::string list_dependencies(const Options& options, const std::vector<std::string>& inputs,
                              const std::optional<std::vector<std::string>>& outputs,
                              const std::string& output_name);

} // namespace quoin::cli
