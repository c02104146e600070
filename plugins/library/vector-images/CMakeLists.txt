# Two plugins, so that a document loads only the libraries of the format that it uses.
file(GLOB_RECURSE svg_sources CONFIGURE_DEPENDS svg/*.cpp)
quoin_use_harfbuzz()
quoin_use_modules(svg_libraries expat icu-uc zlib)
quoin_add_plugin(svg-images SOURCES ${svg_sources} LIBRARIES Quoin::harfbuzz PkgConfig::svg_libraries)
quoin_build_in(svg-images)

quoin_use_modules(pdf_image_libraries libqpdf)
quoin_add_plugin(pdf-images SOURCES pdf.cpp pdf_layers.cpp LIBRARIES PkgConfig::pdf_image_libraries)

# HarfBuzz asks for -pthread, which the C library no longer needs and the precompiled header lacks.
set_target_properties(PkgConfig::svg_libraries PROPERTIES INTERFACE_COMPILE_OPTIONS "")
