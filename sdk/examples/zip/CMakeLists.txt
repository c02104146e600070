cmake_minimum_required(VERSION 3.25)
project(zip LANGUAGES CXX)

find_package(Quoin REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(libraries REQUIRED IMPORTED_TARGET libarchive)
quoin_add_plugin(zip VERSION 1.0.0 DESCRIPTION "Reads files and fonts from a ZIP archive" LICENSE MIT LIBRARIES PkgConfig::libraries)

enable_testing()
set(work ${CMAKE_CURRENT_BINARY_DIR})
file(WRITE ${work}/sample/main.typ "#metadata(read(\"word.txt\"))")
file(WRITE ${work}/sample/word.txt "zipped")
file(COPY /usr/share/fonts/truetype/dejavu/DejaVuSerif.ttf DESTINATION ${work}/sample)
execute_process(COMMAND ${CMAKE_COMMAND} -E tar cf ../sample.zip --format=zip main.typ word.txt DejaVuSerif.ttf
  WORKING_DIRECTORY ${work}/sample COMMAND_ERROR_IS_FATAL ANY)
file(WRITE ${work}/test.yaml
  "sources: [zip]\nsettings: {zip: {project: '${work}/sample.zip', fonts: ['${work}/sample.zip']}}")
quoin_add_test(project COMMAND query main.typ metadata --config ${work}/test.yaml EXPECT "zipped")
quoin_add_test(fonts COMMAND fonts --ignore-system-fonts --config ${work}/test.yaml EXPECT "DejaVu Serif")
