#pragma once

#include "core/io/workbook/excel_dates.h"
#include "core/io/workbook/xml_reader.h"

namespace covaria {

/// What the sheets of an xlsx workbook refer to.
struct XlsxTables {
    RawSheet textPool;  ///< No cells: it holds the shared strings, and each sheet starts as a copy of it.
    std::vector<RawCell> sharedStrings;
    std::vector<NumberStyle> cellStyles;
    bool epoch1904 = false;
};

void readSharedStrings(XmlReader xml, XlsxTables& tables);
void readCellStyles(XmlReader xml, XlsxTables& tables);
RawSheet readXlsxSheet(XmlReader xml, const XlsxTables& tables);

}  // namespace covaria
