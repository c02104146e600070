#pragma once

#include "cli/batch/rows.h"

namespace quoin::cli {

/// Fills in the columns, rows and notes from CSV whose lines end in line feeds.
void read_spreadsheet(std::string_view text, const Options& options,
                      const Rows::IsWanted& is_wanted, Rows& data);

} // namespace quoin::cli
