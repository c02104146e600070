pkg_check_modules(cairo_fonts REQUIRED IMPORTED_TARGET cairo-ft cairo-pdf freetype2)
quoin_add_plugin(cairo LIBRARIES PkgConfig::cairo_fonts)
