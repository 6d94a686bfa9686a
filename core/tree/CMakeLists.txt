covaria_library(tree
  SOURCES growing.cpp pruning.cpp tree.cpp
  PUBLIC covaria_linear)
