quoin_use_package(GIF)
quoin_use_modules(images_libraries libjpeg libpng libwebp libwebpdemux libdeflate)
quoin_add_plugin(images LIBRARIES GIF::GIF PkgConfig::images_libraries)
quoin_build_in(images)
