#pragma once

/// Marks what the kernel's library exports to plugins and programs.
#define QUOIN_API __attribute__((visibility("default")))

namespace quoin {

/// The version of this interface. The host refuses a plugin built for another one.
inline constexpr int sdk_version = 1;

} // namespace quoin
