#pragma once

#include <quoin/font.h>
#include <quoin/registry.h>

namespace quoin::plugins {

/// The fonts under the folders of the setting `fonts.folders`, then the installed default fonts.
std::unique_ptr<FontProvider> make_folder_fonts(const Library& library);
/// The fonts under Fontconfig's folders, unless the setting `fonts.system` is false.
std::unique_ptr<FontProvider> make_system_fonts(const Library& library);

} // namespace quoin::plugins
