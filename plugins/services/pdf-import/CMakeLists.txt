# Apart from the exporter, so that only documents with PDF images pay for loading qpdf.
pkg_check_modules(pdf_import_libraries REQUIRED IMPORTED_TARGET libqpdf freetype2)
quoin_add_plugin(pdf-import LIBRARIES PkgConfig::pdf_import_libraries)
