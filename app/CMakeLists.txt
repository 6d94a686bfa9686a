covaria_optimise_lightly()
covaria_library(startup
  SOURCES startup.cpp
  PUBLIC Qt6::Core covaria_resources covaria_translations)
set_source_files_properties(startup.cpp PROPERTIES COMPILE_DEFINITIONS COVARIA_VERSION="${PROJECT_VERSION}")
if(CMAKE_SYSTEM_NAME STREQUAL "Linux")
  target_sources(covaria_startup PRIVATE huge_pages.cpp)
  target_link_options(covaria_startup INTERFACE LINKER:--wrap=malloc,--wrap=calloc,--undefined=__wrap_malloc)
endif()

add_subdirectory(report)
add_subdirectory(cli)
add_subdirectory(gui)
