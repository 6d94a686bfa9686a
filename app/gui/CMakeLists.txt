covaria_library(jobs SOURCES job_queue.cpp PUBLIC covaria_text)

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
list(FILTER sources EXCLUDE REGEX "/(job_queue|main)\\.cpp$")
covaria_library(gui
  SOURCES ${sources}
  PUBLIC covaria_jobs covaria_report covaria_simulation covaria_startup)
set_target_properties(covaria_jobs covaria_gui PROPERTIES AUTOMOC ON)

add_executable(covaria WIN32 MACOSX_BUNDLE main.cpp)
target_link_libraries(covaria PRIVATE covaria_gui)
