#pragma once

#include <quoin/error.h>

#include <optional>
#include <span>

namespace quoin {

/// The candidate that `written` is most likely a misspelling of, if any is close enough.
QUOIN_API std::optional<std::string> nearest_name(std::string_view written,
                                                  std::span<const std::string> candidates);

/// Adds a hint that names the nearest candidate, if there is one.
QUOIN_API Error suggest(Error error, std::string_view written,
                        std::span<const std::string> candidates);

} // namespace quoin
