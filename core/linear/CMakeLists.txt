covaria_library(linear
  SOURCES estimator.cpp lasso.cpp lasso_path.cpp least_squares.cpp
  PUBLIC covaria_base)
