#pragma once

#include <quoin/draft/reflow.h>

namespace quoin::plugins {

std::unique_ptr<FormulaReader> make_formula_reader(const Library& library);

} // namespace quoin::plugins
