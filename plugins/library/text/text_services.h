#pragma once

#include <quoin/library/text.h>

namespace quoin::plugins {

std::unique_ptr<TextServices> make_text_services(const Library& library);

} // namespace quoin::plugins
