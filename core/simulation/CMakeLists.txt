covaria_library(simulation
  SOURCES designs.cpp examples.cpp generators.cpp paper_machine.cpp steel_line.cpp study.cpp
  PUBLIC covaria_data covaria_validation)
