covaria_library(data
  SOURCES design.cpp roles.cpp table.cpp
  PUBLIC covaria_base covaria_text)
