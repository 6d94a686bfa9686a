find_package(Qt6 REQUIRED COMPONENTS Test)
covaria_optimise_lightly()

covaria_library(test_writers
  SOURCES support/sheet_writers.cpp support/xls_writer.cpp support/xlsx_parts.cpp
  PUBLIC covaria_io PRIVATE ZLIB::ZLIB)
add_subdirectory(fuzz)

set(CMAKE_AUTOMOC ON)
covaria_library(test_main SOURCES support/test_main.cpp PUBLIC Qt6::Test PRIVATE covaria_startup Qt6::Widgets)
target_compile_definitions(covaria_test_main PRIVATE COVARIA_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
covaria_library(test_support
  SOURCES support/correlated_columns.cpp support/fixtures.cpp support/plant_logs.cpp
  PUBLIC covaria_io covaria_simulation covaria_test_writers)
target_compile_definitions(covaria_test_support PRIVATE COVARIA_SOURCE_DIR="${PROJECT_SOURCE_DIR}")

# One program per layer keeps linking short; each file in it is one test, named after the file.
function(covaria_tests program)
  cmake_parse_arguments(ARG "" "" "SOURCES;LIBRARIES" ${ARGN})
  add_executable(${program} ${ARG_SOURCES})
  target_link_libraries(${program} PRIVATE covaria_test_main covaria_startup ${ARG_LIBRARIES})
  covaria_batch(${program})
  foreach(source ${ARG_SOURCES})
    get_filename_component(name ${source} NAME_WE)
    if(name MATCHES "_test$")
      add_test(NAME ${name} COMMAND ${program} ${name})
      # A window's jobs have a low priority, and would starve beside another test.
      if(source MATCHES "app/gui/")
        set_tests_properties(${name} PROPERTIES RUN_SERIAL ON)
      endif()
    endif()
  endforeach()
endfunction()

file(GLOB_RECURSE core_sources CONFIGURE_DEPENDS core/*.cpp)
covaria_tests(core-tests SOURCES ${core_sources}
  LIBRARIES covaria_fuzz_targets covaria_project covaria_test_support)

file(GLOB_RECURSE app_sources CONFIGURE_DEPENDS widgets/*_test.cpp app/*_test.cpp)
if(NOT CMAKE_SYSTEM_NAME STREQUAL "Linux")
  list(FILTER app_sources EXCLUDE REGEX "_linux_test\\.cpp$")
endif()
covaria_library(window_driver SOURCES app/gui/window_driver.cpp PUBLIC covaria_gui covaria_test_support Qt6::Test)
covaria_tests(app-tests SOURCES ${app_sources} LIBRARIES covaria_window_driver)
add_dependencies(app-tests covaria-cli)

# They drive the window as the tests do, but are run by hand.
covaria_tests(window-tools SOURCES tools/screenshots.cpp tools/stalls.cpp tools/tour.cpp
  LIBRARIES covaria_window_driver)

if(UNIX AND NOT APPLE)
  add_test(NAME install_test COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/install_test.sh ${CMAKE_COMMAND} ${PROJECT_BINARY_DIR})
endif()
