#pragma once

#include <string>

namespace quoin {

/// The program or shared library that holds `code`; empty if there is none.
std::string file_that_holds(const void* code);

} // namespace quoin
