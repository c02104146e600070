# Apart from the PDF exporter, so that only archival files pay for loading Little CMS.
quoin_use_modules(lcms lcms2)
quoin_add_plugin(color-profiles LIBRARIES PkgConfig::lcms)
