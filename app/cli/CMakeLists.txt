covaria_folder(USES report PUBLIC covaria_startup PRIVATE CLI11::CLI11)

add_executable(covaria-cli main.cpp)
target_link_libraries(covaria-cli PRIVATE covaria_cli)
covaria_describe(covaria-cli "Covaria's command line")
