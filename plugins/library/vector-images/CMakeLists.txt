# Two plugins, so that a document loads only the libraries of the format that it uses.
file(GLOB_RECURSE svg_sources CONFIGURE_DEPENDS svg/*.cpp)
pkg_check_modules(svg_libraries REQUIRED IMPORTED_TARGET expat harfbuzz icu-uc zlib)
quoin_add_plugin(svg-images SOURCES ${svg_sources} LIBRARIES PkgConfig::svg_libraries)

pkg_check_modules(pdf_image_libraries REQUIRED IMPORTED_TARGET cairo libqpdf poppler-glib)
quoin_add_plugin(pdf-images SOURCES canvas.cpp pdf.cpp LIBRARIES PkgConfig::pdf_image_libraries)

# GLib asks for -pthread, which the C library no longer needs and the precompiled header lacks.
set_target_properties(PkgConfig::svg_libraries PkgConfig::pdf_image_libraries
  PROPERTIES INTERFACE_COMPILE_OPTIONS "")

# GLib keeps the types that Poppler registers, so that must never be unloaded.
target_link_options(quoin-pdf-images PRIVATE LINKER:-z,nodelete)
