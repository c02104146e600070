# The only plugin that links Poppler, which is under the GPL. Without it, PDF images still go into
# PDF files.
quoin_use_modules(poppler cairo poppler-glib)
quoin_add_plugin(pdf-painter LIBRARIES PkgConfig::poppler)

# GLib asks for -pthread, which the C library no longer needs and the precompiled header lacks.
set_target_properties(PkgConfig::poppler PROPERTIES INTERFACE_COMPILE_OPTIONS "")

# GLib keeps the types that Poppler registers, so that must never be unloaded.
target_link_options(quoin-pdf-painter PRIVATE LINKER:-z,nodelete)
