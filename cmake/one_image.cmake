# Mapping and relocating thirty libraries would be a third of a short document's time. So the program
# holds a second copy of the kernel and of the plugins that most documents use, with static archives of
# their libraries. It bears the kernel's library name, so that all other plugins bind to it.

include(CMakeDependentOption)
# A sanitizer needs the shared C++ library.
cmake_dependent_option(QUOIN_ONE_IMAGE "Link the kernel and the common plugins into the program" ON
  "NOT QUOIN_SANITIZE" OFF)

if(QUOIN_ONE_IMAGE)
  add_compile_options(-ffunction-sections)
endif()

# Makes `program` the image. Whatever is missing of the archives stays a shared library.
function(quoin_make_image program)
  if(NOT QUOIN_ONE_IMAGE)
    target_link_libraries(${program} PRIVATE Quoin::quoin)
    return()
  endif()
  foreach(name icui18n icuuc icudata pcre2-8 pcre2-32 seccomp yaml expat pugixml deflate gif jpeg webpdemux webp sharpyuv)
    find_library(QUOIN_ARCHIVE_${name} lib${name}.a)
    if(QUOIN_ARCHIVE_${name})
      target_link_libraries(${program} PRIVATE ${QUOIN_ARCHIVE_${name}})
    endif()
  endforeach()
  target_link_libraries(${program} PRIVATE quoin-kernel)
  if(TARGET quoin-harfbuzz)
    target_sources(${program} PRIVATE $<TARGET_OBJECTS:quoin-harfbuzz>)
  endif()
  set(exports ${CMAKE_CURRENT_FUNCTION_LIST_DIR}/one_image.map)
  target_link_options(${program} PRIVATE -static-libstdc++ LINKER:--gc-sections
    LINKER:-soname,$<TARGET_SONAME_FILE_NAME:quoin-library> LINKER:--export-dynamic LINKER:--version-script=${exports})
  set_property(TARGET ${program} APPEND PROPERTY LINK_DEPENDS ${exports})
  set_property(GLOBAL PROPERTY QUOIN_IMAGE ${program})
endfunction()

# Puts a plugin into the image too, where its entry point is `quoin_plugin_NAME`. No two of these may give one
# name in `quoin::plugins` different meanings.
function(quoin_build_in name)
  get_property(program GLOBAL PROPERTY QUOIN_IMAGE)
  if(NOT program)
    return()
  endif()
  set(plugin quoin-${name})
  string(MAKE_C_IDENTIFIER quoin_plugin_${name} entry)
  target_compile_definitions(${plugin} PRIVATE quoin_plugin=${entry})
  target_link_options(${plugin} PRIVATE LINKER:--defsym=quoin_plugin=${entry})
  get_target_property(libraries ${plugin} LINK_LIBRARIES)
  list(REMOVE_ITEM libraries Quoin::quoin)
  target_sources(${program} PRIVATE $<FILTER:$<TARGET_OBJECTS:${plugin}>,EXCLUDE,quoin_fingerprint>)
  target_link_libraries(${program} PRIVATE ${libraries})
  add_dependencies(${program} ${plugin})
endfunction()
