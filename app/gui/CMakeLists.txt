covaria_folder(USES report PUBLIC covaria_startup)
set_target_properties(covaria_gui PROPERTIES AUTOMOC ON)

add_executable(covaria WIN32 MACOSX_BUNDLE main.cpp)
target_link_libraries(covaria PRIVATE covaria_gui)
covaria_describe(covaria Covaria)
