covaria_library(validation
  SOURCES classification.cpp cross_validation.cpp folds.cpp
  PUBLIC covaria_missing)
