#pragma once

#include "passage.h"

#include <quoin/flowing.h>

namespace quoin::plugins {

/// The footnotes are at its end.
Passage to_passage(const flowing::Tree& tree);

} // namespace quoin::plugins
