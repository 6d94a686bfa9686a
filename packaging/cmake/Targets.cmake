# What every target of the project shares: warnings, the include root and the compiler cache.

find_program(CCACHE_PROGRAM ccache)
if(CCACHE_PROGRAM AND NOT CMAKE_CXX_COMPILER_LAUNCHER AND CMAKE_HOST_UNIX)
  # Paths relative to the checkout let two checkouts share one cache.
  set(CMAKE_CXX_COMPILER_LAUNCHER env CCACHE_BASEDIR=${PROJECT_SOURCE_DIR} ${CCACHE_PROGRAM})
endif()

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

# covaria_library(name SOURCES ... [PUBLIC ...] [PRIVATE ...]) defines covaria_<name>.
function(covaria_library name)
  cmake_parse_arguments(ARG "" "" "SOURCES;PUBLIC;PRIVATE" ${ARGN})
  add_library(covaria_${name} STATIC ${ARG_SOURCES})
  target_link_libraries(covaria_${name} PUBLIC covaria_settings ${ARG_PUBLIC} PRIVATE ${ARG_PRIVATE})
endfunction()
