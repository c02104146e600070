#pragma once

#include "kernel/tooling/workbench.h"

namespace quoin {

/// Does all that a job asks for, and gives the number of pages.
std::size_t perform_job(Workbench& bench, const Job& job, Output& output);

} // namespace quoin
