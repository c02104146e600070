quoin_add_plugin(export-html NEEDS text align document)

configure_file(data/style.css ${QUOIN_DATA_DIR}/html/style.css COPYONLY)
configure_file(data/math.css ${QUOIN_DATA_DIR}/html/math.css COPYONLY)
