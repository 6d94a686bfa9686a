covaria_library(report
  SOURCES html.cpp pdf.cpp pdf_page.cpp pdf_table.cpp report.cpp
  PUBLIC covaria_widgets
  PRIVATE covaria_io)
