covaria_library(missing
  SOURCES
    completion.cpp gap_model.cpp gap_variance.cpp gaussian_em.cpp gaussian_law.cpp label_sampler.cpp learning.cpp
    patterns.cpp recovery.cpp small_matrices.cpp stochastic_em.cpp structural_em.cpp structured_law.cpp
  PUBLIC covaria_correg)
