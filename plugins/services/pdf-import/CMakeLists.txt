# Apart from the exporter, so that only documents with vector images pay for loading qpdf.
pkg_check_modules(qpdf REQUIRED IMPORTED_TARGET libqpdf)
quoin_add_plugin(pdf-import LIBRARIES PkgConfig::qpdf)
