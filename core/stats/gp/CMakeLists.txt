covaria_folder(USES estimation PRIVATE hwy::hwy)
covaria_highway_source(gp_kernels.cpp)
