covaria_library(gui
  SOURCES
    analysis_page.cpp data_page.cpp import_dialog.cpp job_queue.cpp
    opener.cpp output_buttons.cpp reading.cpp main_window.cpp navigator.cpp preferences.cpp report_export.cpp
    welcome_page.cpp window_actions.cpp workspace.cpp
  PUBLIC covaria_io covaria_report covaria_simulation covaria_startup)
set_target_properties(covaria_gui PROPERTIES AUTOMOC ON)

add_executable(covaria WIN32 main.cpp)
target_link_libraries(covaria PRIVATE covaria_gui)
