covaria_library(clere
  SOURCES chain.cpp clere.cpp rotated_data.cpp sem.cpp
  PUBLIC covaria_linear)
