covaria_library(rows
  SOURCES description.cpp gross_errors.cpp held_response.cpp lots.cpp readings.cpp stops.cpp timeline.cpp
  PUBLIC covaria_data)
