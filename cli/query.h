#pragma once

#include "cli/options.h"

namespace quoin::cli {

/// As JSON or YAML, whichever the options ask for, with a line feed at its end.
std::string encode_value(Workbench& bench, const Value& value, const Options& options);

} // namespace quoin::cli
