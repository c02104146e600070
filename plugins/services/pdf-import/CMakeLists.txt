# Apart from the exporter, so that only documents with PDF images pay for loading qpdf.
quoin_use_modules(pdf_import_libraries libqpdf freetype2)
quoin_add_plugin(pdf-import LIBRARIES PkgConfig::pdf_import_libraries)
