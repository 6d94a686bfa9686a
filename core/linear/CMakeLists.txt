covaria_library(linear
  SOURCES
    components.cpp coordinate_descent.cpp covariances.cpp elastic_net.cpp estimator.cpp inference.cpp lasso.cpp
    lasso_path.cpp least_squares.cpp likelihood_path.cpp link.cpp ridge.cpp spike_slab.cpp stepwise.cpp
    surface.cpp tuning.cpp
  PUBLIC covaria_base)
