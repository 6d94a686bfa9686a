covaria_library(correg
  SOURCES criterion.cpp descent.cpp mixture.cpp models.cpp partial_regression.cpp search.cpp search_state.cpp
          walk.cpp
  PUBLIC covaria_linear Boost::headers)
