covaria_folder(USES estimation)
# Otherwise GCC will not vectorise a comparison of floats.
target_compile_options(covaria_boosting PRIVATE $<$<CXX_COMPILER_ID:GNU,Clang>:-fno-trapping-math>)
