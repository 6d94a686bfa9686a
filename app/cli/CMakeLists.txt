add_executable(covaria-cli arguments.cpp commands.cpp common_steps.cpp main.cpp run_project.cpp terminal.cpp)
target_link_libraries(covaria-cli PRIVATE covaria_io covaria_report covaria_simulation covaria_startup CLI11::CLI11)
