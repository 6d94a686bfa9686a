covaria_library(correg
  SOURCES
    criterion.cpp descent.cpp evidence.cpp knowledge.cpp mixture.cpp models.cpp neighbourhood.cpp
    partial_regression.cpp pruning.cpp search.cpp search_state.cpp stability.cpp sub_regression.cpp tied_rows.cpp
    walk.cpp
  PUBLIC covaria_linear Boost::headers)
