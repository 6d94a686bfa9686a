#pragma once

#include "core/io/markup/xml_reader.h"
#include "core/io/workbook/stored_cells.h"

namespace covaria::io {

void readSharedStrings(XmlReader xml, WorkbookTables& tables);
void readCellStyles(XmlReader xml, WorkbookTables& tables);
RawSheet readXlsxSheet(XmlReader xml, const WorkbookTables& tables);

}  // namespace covaria::io
