find_package(GIF REQUIRED)
pkg_check_modules(images_libraries REQUIRED IMPORTED_TARGET libjpeg libpng libwebp libwebpdemux libdeflate)
quoin_add_plugin(images LIBRARIES GIF::GIF PkgConfig::images_libraries)
