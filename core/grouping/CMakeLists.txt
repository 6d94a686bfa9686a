covaria_library(grouping
  SOURCES averaged_lasso.cpp blend.cpp clustering_lasso.cpp oscar.cpp pacs.cpp weighted_fusion.cpp
  PUBLIC covaria_linear)
