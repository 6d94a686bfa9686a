# What every target of the project shares: warnings, the include root and the compiler cache.

find_program(CCACHE_PROGRAM ccache)
if(CCACHE_PROGRAM AND NOT CMAKE_CXX_COMPILER_LAUNCHER AND CMAKE_HOST_UNIX)
  # Paths relative to the checkout let two checkouts share one cache.
  set(CMAKE_CXX_COMPILER_LAUNCHER env CCACHE_BASEDIR=${PROJECT_SOURCE_DIR} ${CCACHE_PROGRAM})
endif()

# Most of a file's time goes into the headers and templates of Qt and Eigen, which files compiled together share.
option(CMAKE_UNITY_BUILD "Compile several sources at a time" ON)
set(COVARIA_MOST_SOURCES_AT_A_TIME 26 CACHE STRING "Fewer make a rebuild quicker, and a first build slower")

add_library(covaria_settings INTERFACE)
target_include_directories(covaria_settings INTERFACE ${PROJECT_SOURCE_DIR})
target_compile_definitions(covaria_settings INTERFACE EIGEN_DONT_PARALLELIZE QT_NO_FOREACH)
if(MSVC)
  target_compile_options(covaria_settings INTERFACE /W4 /utf-8 /permissive-
    $<$<BOOL:${COVARIA_WARNINGS_AS_ERRORS}>:/WX>)
else()
  target_compile_options(covaria_settings INTERFACE
    -Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wno-sign-conversion -Wnon-virtual-dtor
    -Woverloaded-virtual -Wno-missing-field-initializers -fno-math-errno
    $<$<BOOL:${COVARIA_WARNINGS_AS_ERRORS}>:-Werror>)
endif()
if(WIN32)
  target_compile_definitions(covaria_settings INTERFACE NOMINMAX WIN32_LEAN_AND_MEAN)
endif()
if(MINGW AND CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
  # GCC aligns the stack of Windows to 16 bytes only, yet spills AVX registers onto it as if to 32 (its bug 54412).
  target_compile_options(covaria_settings INTERFACE -Wa,-muse-unaligned-vector-move -Wa,-mbig-obj)
endif()
if(MINGW)
  # As much stack as on Linux. Every thread takes its size from here.
  target_link_options(covaria_settings INTERFACE LINKER:--stack,8388608)
endif()

# Gives a program its icon, its version and its manifest on Windows.
function(covaria_describe program description)
  if(WIN32)
    configure_file(${PROJECT_SOURCE_DIR}/packaging/windows/program.rc.in ${program}.rc @ONLY)
    target_sources(${program} PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/${program}.rc)
  endif()
endfunction()

# Batches of equal size, so that no small remainder pays for the headers again.
function(covaria_batch target)
  get_target_property(sources ${target} SOURCES)
  list(LENGTH sources count)
  math(EXPR batches "(${count} - 1) / ${COVARIA_MOST_SOURCES_AT_A_TIME} + 1")
  math(EXPR size "(${count} - 1) / ${batches} + 1")
  set_target_properties(${target} PROPERTIES UNITY_BUILD_BATCH_SIZE ${size})
endfunction()

# The targets that follow in this folder and below it only describe, connect or draw. Optimising them fully would
# lengthen the build, and shorten no run. They must use no product or decomposition of Eigen's: the linker would
# take their slow copy of it for the whole program.
macro(covaria_optimise_lightly)
  add_compile_options($<$<AND:$<CONFIG:Release>,$<CXX_COMPILER_ID:GNU,Clang,AppleClang>>:-O1>)
endmacro()

# covaria_library(name SOURCES ... [PUBLIC ...] [PRIVATE ...]) defines covaria_<name>.
function(covaria_library name)
  cmake_parse_arguments(ARG "" "" "SOURCES;PUBLIC;PRIVATE" ${ARGN})
  add_library(covaria_${name} STATIC ${ARG_SOURCES})
  target_link_libraries(covaria_${name} PUBLIC covaria_settings ${ARG_PUBLIC} PRIVATE ${ARG_PRIVATE})
  covaria_batch(covaria_${name})
endfunction()

# covaria_folder([USES folder...] [PUBLIC ...] [PRIVATE ...]) makes a library of the current folder's sources, but for
# its main.cpp. They may include from the folders that it uses, and from those that these use.
function(covaria_folder)
  cmake_parse_arguments(ARG "" "" "USES;PUBLIC;PRIVATE" ${ARGN})
  get_filename_component(name ${CMAKE_CURRENT_SOURCE_DIR} NAME)
  foreach(used ${ARG_USES})
    if(NOT TARGET covaria_${used})
      message(FATAL_ERROR "${name} cannot use ${used}, which does not come before it.")
    endif()
    list(APPEND ARG_PUBLIC covaria_${used})
  endforeach()
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
  list(FILTER sources EXCLUDE REGEX "/main\\.cpp$")
  covaria_library(${name} SOURCES ${sources} PUBLIC ${ARG_PUBLIC} PRIVATE ${ARG_PRIVATE})
endfunction()

# Highway includes such a file by name, once for each instruction set.
function(covaria_highway_source file)
  set_source_files_properties(${file} PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
endfunction()
