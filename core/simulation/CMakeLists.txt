covaria_library(simulation
  SOURCES examples.cpp generators.cpp steel_line.cpp
  PUBLIC covaria_data)
