covaria_library(text
  SOURCES format.cpp tr.cpp
  PUBLIC Qt6::Core)
