covaria_library(startup
  SOURCES startup.cpp
  PUBLIC Qt6::Core covaria_resources covaria_translations)
set_source_files_properties(startup.cpp PROPERTIES COMPILE_DEFINITIONS COVARIA_VERSION="${PROJECT_VERSION}")

add_subdirectory(report)
add_subdirectory(cli)
add_subdirectory(gui)
