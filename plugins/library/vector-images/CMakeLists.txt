# Two plugins, so that a document loads only the libraries of the format that it uses.
file(GLOB_RECURSE svg_sources CONFIGURE_DEPENDS svg/*.cpp)
pkg_check_modules(svg_libraries REQUIRED IMPORTED_TARGET expat harfbuzz icu-uc zlib)
quoin_add_plugin(svg-images SOURCES ${svg_sources} LIBRARIES PkgConfig::svg_libraries)

pkg_check_modules(pdf_image_libraries REQUIRED IMPORTED_TARGET libqpdf)
quoin_add_plugin(pdf-images SOURCES pdf.cpp pdf_layers.cpp LIBRARIES PkgConfig::pdf_image_libraries)

# HarfBuzz asks for -pthread, which the C library no longer needs and the precompiled header lacks.
set_target_properties(PkgConfig::svg_libraries PROPERTIES INTERFACE_COMPILE_OPTIONS "")
