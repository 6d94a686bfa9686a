covaria_library(drivers
  SOURCES
    adjusted.cpp calibration.cpp drivers.cpp effects.cpp feature_search.cpp features.cpp likelihood.cpp
    mixed_fit.cpp random_effects.cpp subset_search.cpp whitener.cpp
  PUBLIC covaria_linear)
