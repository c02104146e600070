# How the project is compiled and linked, and where the results go.

if(NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "The kind of build" FORCE)
endif()

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_CXX_FLAGS_RELEASE "-O2 -DNDEBUG")
set(CMAKE_CXX_VISIBILITY_PRESET hidden)
set(CMAKE_VISIBILITY_INLINES_HIDDEN ON)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_BUILD_RPATH_USE_ORIGIN ON)

# Most of a file's compile time goes into instantiating what the headers declare. Compiling a few
# files as one shares that work, and still rebuilds quickly after an edit.
option(CMAKE_UNITY_BUILD "Compile several source files as one" ON)
set(CMAKE_UNITY_BUILD_BATCH_SIZE 6)

add_compile_options(-Wall -Wextra -Wno-missing-field-initializers -fno-semantic-interposition)
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
  # GCC 12 reports these falsely inside std::optional, std::string and reference counts.
  add_compile_options(-Wno-maybe-uninitialized -Wno-restrict -Wno-use-after-free)
  if(CMAKE_CXX_COMPILER_VERSION VERSION_GREATER_EQUAL 13)
    # The first is false too. The others come with newer libraries, whose older versions must still serve.
    add_compile_options(-Wno-dangling-reference -Wno-error=deprecated-declarations -Wno-error=invalid-pch)
  endif()
endif()
if(NOT CMAKE_SYSTEM_PROCESSOR STREQUAL x86_64 OR CMAKE_CXX_FLAGS MATCHES -m)
  # The same arithmetic as on plain x86-64, and so the same pages.
  add_compile_options(-ffp-contract=off -fsigned-char)
endif()
if(QUOIN_WERROR)
  add_compile_options(-Werror)
endif()
add_link_options(LINKER:--as-needed)

if(QUOIN_SANITIZE)
  set(CMAKE_CXX_FLAGS_RELEASE "-O1 -g1 -fno-omit-frame-pointer -fno-sanitize-recover=all -D_GLIBCXX_ASSERTIONS")
  add_compile_options(-fsanitize=${QUOIN_SANITIZE} -fno-sanitize=vptr,function)
  add_compile_definitions(QUOIN_SANITIZED)
  add_link_options(-fsanitize=${QUOIN_SANITIZE})
else()
  add_link_options(LINKER:--no-undefined)
endif()

# The two stages of scripts/optimize. Code that the training misses is optimised as usual.
if(QUOIN_PROFILE STREQUAL gather)
  add_compile_options(-fprofile-generate)
  add_link_options(-fprofile-generate)
elseif(QUOIN_PROFILE STREQUAL use)
  add_compile_options(-fprofile-use -fprofile-partial-training -fprofile-correction -Wno-missing-profile -flto)
  add_link_options(-flto=auto)
  set(CMAKE_AR ${CMAKE_CXX_COMPILER_AR})
  set(CMAKE_RANLIB ${CMAKE_CXX_COMPILER_RANLIB})
endif()

find_program(CCACHE ccache)
if(CCACHE AND NOT QUOIN_PROFILE)
  # These settings let ccache serve precompiled headers. It must go by the headers' bytes: the
  # preprocessor's output, its other key, is the same after a change to a macro's definition.
  set(CMAKE_CXX_COMPILER_LAUNCHER ${CMAKE_COMMAND} -E env CCACHE_DEPEND=1
      CCACHE_SLOPPINESS=pch_defines,time_macros,include_file_mtime,include_file_ctime ${CCACHE})
endif()
find_program(MOLD mold)
# A cross compiler does not find it.
if(MOLD AND NOT CMAKE_CROSSCOMPILING)
  # Without the second, it returns while it still has the program open, which then cannot run.
  add_link_options("$<$<NOT:$<BOOL:$<TARGET_PROPERTY:QUOIN_LINKER_SCRIPT>>>:-fuse-ld=mold;LINKER:--no-fork>")
endif()

find_package(PkgConfig REQUIRED)

# The build folder has the shape of an installation, so the program finds its parts the same way.
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
set(CMAKE_LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/lib)
set(QUOIN_PLUGIN_DIR ${PROJECT_BINARY_DIR}/lib/quoin)
set(QUOIN_DATA_DIR ${PROJECT_BINARY_DIR}/share/quoin)

# Sets `variable` to the C++ sources under the current folder.
function(quoin_glob_sources variable)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
  set(${variable} ${sources} PARENT_SCOPE)
endfunction()
