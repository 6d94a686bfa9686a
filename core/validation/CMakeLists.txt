covaria_library(validation
  SOURCES cross_validation.cpp folds.cpp
  PUBLIC covaria_missing)
