#pragma once

#include "flow/composer.h"

namespace quoin::plugins {

/// Takes pieces from the composer's progress until only its reserve is left of the first region.
FilledColumn fill_column(Composer& composer, const Regions& regions);

} // namespace quoin::plugins
