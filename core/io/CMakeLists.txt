covaria_library(io
  SOURCES
    byte_source.cpp csv_writer.cpp import.cpp raw_sheet.cpp save_file.cpp
    layout/cell_class.cpp layout/column_names.cpp layout/header.cpp layout/stray_rows.cpp
    text/delimited.cpp text/encoding.cpp text/records.cpp text/separator.cpp
    values/column_census.cpp values/column_typing.cpp values/date_text.cpp values/number_text.cpp
    values/vocabulary.cpp
    workbook/excel_dates.cpp workbook/xlsx.cpp workbook/xlsx_sheet.cpp workbook/xml_reader.cpp
    workbook/zip_archive.cpp
  PUBLIC covaria_data
  PRIVATE PkgConfig::libzip PkgConfig::uchardet)
