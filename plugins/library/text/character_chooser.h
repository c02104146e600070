#pragma once

#include <quoin/draft/reflow.h>

namespace quoin::plugins {

std::unique_ptr<CharacterChooser> make_character_chooser(const Library& library);

} // namespace quoin::plugins
