covaria_library(validation
  SOURCES classification.cpp contest.cpp cross_validation.cpp domain.cpp
  PUBLIC covaria_missing)
