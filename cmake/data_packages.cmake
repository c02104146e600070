# The data that comes from npm, as data/package.json pins it.
include_guard(GLOBAL)

# Sets `variable` to the folder of the package `name`, and installs the packages if it is missing.
function(quoin_find_data_package variable name)
  set(folder ${PROJECT_SOURCE_DIR}/data/node_modules/${name})
  if(NOT EXISTS ${folder}/package.json)
    find_program(NPM npm REQUIRED)
    message(STATUS "Installing the data packages")
    execute_process(COMMAND ${NPM} install --silent --no-package-lock --ignore-scripts
      WORKING_DIRECTORY ${PROJECT_SOURCE_DIR}/data COMMAND_ERROR_IS_FATAL ANY)
  endif()
  set(${variable} ${folder} PARENT_SCOPE)
endfunction()

find_program(NODE node REQUIRED)

# Copies the folders in `data/FOLDER`, as far as the set-up could fetch them, to `destination`.
function(quoin_copy_fetched folder destination)
  set(fetched ${PROJECT_SOURCE_DIR}/data/${folder})
  file(GLOB files CONFIGURE_DEPENDS RELATIVE ${fetched} ${fetched}/*/*)
  foreach(file IN LISTS files)
    configure_file(${fetched}/${file} ${destination}/${file} COPYONLY)
  endforeach()
endfunction()
