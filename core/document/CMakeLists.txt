covaria_library(document
  SOURCES bands.cpp document.cpp graph_export.cpp graph_layout.cpp histogram.cpp plain_text.cpp plot_data.cpp
  PUBLIC covaria_text
  PRIVATE Boost::headers)
