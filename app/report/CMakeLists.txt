covaria_library(report
  SOURCES contents.cpp docx.cpp html.cpp pdf.cpp pdf_page.cpp pdf_table.cpp report.cpp workbook.cpp
  PUBLIC covaria_project covaria_widgets)
