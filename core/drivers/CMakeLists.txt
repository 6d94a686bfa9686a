covaria_library(drivers
  SOURCES
    adjusted.cpp calibration.cpp drivers.cpp effects.cpp feature_search.cpp features.cpp fitted_features.cpp
    likelihood.cpp mixed_fit.cpp random_effects.cpp slight_effects.cpp subset_search.cpp substitutes.cpp whitener.cpp
  PUBLIC covaria_linear)
