#pragma once

namespace quoin::cli {

/// For the program's start. Until then, and where addresses are limited, `malloc` serves all of
/// `new`.
void open_small_blocks();

} // namespace quoin::cli
