# Every covaria_<language>.ts in this folder is built into the programs.
file(GLOB catalogues CONFIGURE_DEPENDS covaria_*.ts)
add_library(covaria_translations OBJECT)
target_link_libraries(covaria_translations PRIVATE Qt6::Core)
# Nothing refers to a resource, so a program must link its object and not an archive.
target_sources(covaria_translations INTERFACE $<TARGET_OBJECTS:covaria_translations>)
qt_add_lrelease(covaria_translations TS_FILES ${catalogues} QM_FILES_OUTPUT_VARIABLE compiled
  OPTIONS -silent -nounfinished)
qt_add_resources(covaria_translations translations PREFIX /translations BASE ${CMAKE_CURRENT_BINARY_DIR}
  FILES ${compiled})

add_custom_target(update_translations
  COMMAND Qt6::lupdate -I . core widgets app -locations none -no-obsolete -ts ${catalogues}
  WORKING_DIRECTORY ${PROJECT_SOURCE_DIR})
