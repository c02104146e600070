# Mapping and relocating thirty libraries would be a third of a short document's time. So the program
# holds a second copy of the kernel and of the plugins that most documents use, with static archives of
# their libraries. It bears the kernel's library name, so that all other plugins bind to it.

include(CheckLinkerFlag)
include(CMakeDependentOption)
# A sanitizer needs the shared C++ library.
cmake_dependent_option(QUOIN_ONE_IMAGE "Link the kernel and the common plugins into the program" ON
  "NOT QUOIN_SANITIZE" OFF)

if(QUOIN_ONE_IMAGE)
  add_compile_options(-ffunction-sections)
  # For link-time optimisation.
  add_link_options(-ffunction-sections)
endif()

# A document runs a fifth of the program's code. Scattered, that touches nearly all of its pages, and each
# costs time and memory. So the functions that scripts/order-functions has listed come first, the commonest in front.
function(quoin_order_functions program)
  set(order ${CMAKE_CURRENT_FUNCTION_LIST_DIR}/function_order.txt)
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${order})
  file(STRINGS ${order} rules)
  list(TRANSFORM rules REPLACE "^.+$" "  *(.text.\\0* .text.hot.\\0*)\n")
  list(JOIN rules "" rules)
  set(script ${CMAKE_CURRENT_BINARY_DIR}/function_order.ld)
  file(CONFIGURE OUTPUT ${script}
    CONTENT "SECTIONS { .text.common : {\n  *(.text.startup*)\n${rules}} } INSERT BEFORE .text;\n")
  # mold does not read such a script.
  set_target_properties(${program} PROPERTIES QUOIN_LINKER_SCRIPT ${script})
  set_property(TARGET ${program} APPEND PROPERTY LINK_DEPENDS ${script})
  target_link_options(${program} PRIVATE -fuse-ld=bfd LINKER:-T,${script})
endfunction()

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
  quoin_order_functions(${program})
  check_linker_flag(CXX LINKER:--fatal-warnings,-z,pack-relative-relocs QUOIN_PACKS_RELOCATIONS)
  if(QUOIN_PACKS_RELOCATIONS)
    target_link_options(${program} PRIVATE LINKER:-z,pack-relative-relocs)
  endif()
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
