#pragma once

#include <quoin/draft/reflow.h>

namespace quoin::plugins {

std::unique_ptr<CellPlacer> make_cell_placer(const Library& library);

} // namespace quoin::plugins
