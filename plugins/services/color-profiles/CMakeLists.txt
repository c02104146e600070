# Apart from the PDF exporter, so that only archival files pay for loading Little CMS.
pkg_check_modules(lcms REQUIRED IMPORTED_TARGET lcms2)
quoin_add_plugin(color-profiles LIBRARIES PkgConfig::lcms)
