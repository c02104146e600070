quoin_use_modules(cairo_fonts cairo-ft cairo-pdf freetype2)
quoin_add_plugin(cairo LIBRARIES PkgConfig::cairo_fonts)
