covaria_library(missing
  SOURCES mean_fill.cpp patterns.cpp
  PUBLIC covaria_base)
