covaria_library(base
  SOURCES
    clustering.cpp folds.cpp kernels.cpp moments.cpp parallel.cpp products.cpp random.cpp row_memory.cpp
    row_ties.cpp run_context.cpp spectrum.cpp statistics.cpp
  PUBLIC Eigen3::Eigen
  PRIVATE Boost::headers TBB::tbb hwy::hwy)
