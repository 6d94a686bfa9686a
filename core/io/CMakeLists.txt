covaria_library(io
  SOURCES byte_source.cpp csv_writer.cpp office_package.cpp table_writer.cpp formats.cpp import.cpp import_limits.cpp long_export.cpp
    pivot.cpp raw_sheet.cpp save_file.cpp xlsx_writer.cpp zip_writer.cpp
    layout/cell_class.cpp layout/column_names.cpp layout/field_counts.cpp layout/header.cpp
    layout/stray_rows.cpp layout/table_body.cpp
    markup/entities.cpp markup/html_reader.cpp markup/stream_window.cpp markup/xml_reader.cpp
    text/aligned.cpp text/delimited.cpp text/encoding.cpp text/records.cpp text/separator.cpp
    values/cell_reading.cpp values/column_census.cpp values/column_typing.cpp values/date_text.cpp
    values/missing_codes.cpp values/number_text.cpp values/spellings.cpp values/vocabulary.cpp
    workbook/biff_records.cpp workbook/compound_file.cpp workbook/stored_cells.cpp workbook/html_tables.cpp
    workbook/ods.cpp workbook/workbook.cpp workbook/xls.cpp workbook/xls_sheet.cpp workbook/xlsx.cpp
    workbook/xlsx_sheet.cpp workbook/xml_spreadsheet.cpp workbook/zip_archive.cpp
  PUBLIC covaria_data
  PRIVATE PkgConfig::libzip PkgConfig::uchardet)
