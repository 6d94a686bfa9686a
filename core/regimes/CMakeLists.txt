covaria_library(regimes
  SOURCES densities.cpp group_regression.cpp mm.cpp proxies.cpp regimes.cpp
  PUBLIC covaria_linear)
