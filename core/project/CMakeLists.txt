covaria_library(project
  SOURCES document_json.cpp project.cpp project_file.cpp
  PUBLIC covaria_analysis covaria_io)
