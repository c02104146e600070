#pragma once

#include <quoin/font.h>
#include <quoin/registry.h>

namespace quoin::plugins {

/// The fonts under the folders of the setting `fonts.folders`, then the installed default fonts.
std::unique_ptr<FontProvider> make_folder_fonts(const Library& library);
/// Fontconfig's, unless the setting `fonts.system` is false.
std::vector<std::string> system_font_folders(const Library& library);
/// The fonts under those.
std::unique_ptr<FontProvider> make_system_fonts(const Library& library);

} // namespace quoin::plugins
