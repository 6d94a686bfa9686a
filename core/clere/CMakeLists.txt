covaria_library(clere
  SOURCES
    chain.cpp clere.cpp mixed_model.cpp posterior.cpp probit.cpp race.cpp rotated_data.cpp run.cpp starts.cpp
    sweep_kernels.cpp
  PUBLIC covaria_linear Boost::headers
  PRIVATE hwy::hwy)
