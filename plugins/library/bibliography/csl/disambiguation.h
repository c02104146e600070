#pragma once

#include "csl/renderer.h"

namespace quoin::csl {

/// Gives works whose cites would look alike the least `distinction` that tells them apart, by the
/// means that the style allows. Year suffixes follow the order of `works`.
void disambiguate(const Setup& setup, std::span<Subject> works);

} // namespace quoin::csl
