covaria_folder(PUBLIC Eigen3::Eigen Boost::headers PRIVATE TBB::tbb hwy::hwy)
covaria_highway_source(kernels.cpp)
