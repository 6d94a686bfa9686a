covaria_folder(USES linear PRIVATE hwy::hwy)
covaria_highway_source(regression_kernels.cpp)
