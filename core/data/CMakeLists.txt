covaria_library(data
  SOURCES design.cpp edits.cpp roles.cpp table.cpp transforms.cpp
  PUBLIC covaria_base covaria_text)
