#pragma once

#include <quoin/value.h>

namespace quoin {

/// For whatever writes a value out in full. A value that holds the same part many times over can be
/// small in memory and endless in writing, so this counts a part each time that it occurs. It
/// throws past `limits::data_alias_expansion` parts, and past `limits::data_depth` levels.
QUOIN_API void check_extent(const Value& value);

} // namespace quoin
