#include "core/io/workbook/xml_spreadsheet.h"

#include "core/io/markup/xml_reader.h"
#include "core/io/workbook/stored_cells.h"

namespace covaria::io {

namespace {

RawCell readData(XmlReader& xml, RawSheet& sheet) {
    const std::string type = xml.attribute("Type");
    std::string text;
    xml.appendContent(text);
    if (type == "Error") {
        return {CellTag::Error};
    }
    if (type == "Boolean") {
        return storedBoolean(text);
    }
    RawCell cell{CellTag::Error};
    if (type == "Number") {
        cell = storedNumber(text);
    } else if (type == "DateTime") {
        cell = isoDateCell(text);
        // A time alone, or a duration, is written from the day before Excel's calendar starts.
        if (const double days = cell.value / 86'400 + excelDaysTo1970 - 1;
            cell.tag == CellTag::DateTime && days < 1000) {
            cell = excelNumber(days + (days < 60 ? 0 : 1), NumberStyle::Time, false);
        }
    }
    return cell.tag == CellTag::Error ? sheet.intern(text) : cell;
}

void readRow(XmlReader& xml, Index row, RawSheet& sheet) {
    Index nextColumn = 1;
    Index column = 1;
    for (const Index depth = xml.depth(); xml.nextInside(depth);) {
        if (xml.name() == "Cell") {
            column = std::max<Index>(1, xml.countAttribute("Index", nextColumn));
            nextColumn = column + 1 + xml.countAttribute("MergeAcross", 0);
            sheet.addMerge({row, row + xml.countAttribute("MergeDown", 0), column - 1});
        } else if (xml.name() == "Data") {
            sheet.put(row, column - 1, readData(xml, sheet));
        } else {
            xml.skipElement();  // A comment has data of its own.
        }
    }
}

RawSheet readWorksheet(XmlReader& xml) {
    RawSheet sheet;
    Index nextRow = 1;
    for (const Index depth = xml.depth(); xml.nextInside(depth);) {
        if (xml.name() == "Row") {
            const Index row = std::max<Index>(1, xml.countAttribute("Index", nextRow));
            nextRow = row + 1 + xml.countAttribute("Span", 0);
            readRow(xml, row, sheet);
        } else if (xml.name() != "Table") {
            xml.skipElement();
        }
    }
    return sheet;
}

bool isHidden(XmlReader& xml) {
    std::string visibility;
    for (const Index depth = xml.depth(); xml.nextInside(depth);) {
        if (xml.name() == "Visible") {
            xml.appendContent(visibility);
        }
    }
    return visibility.ends_with("Hidden");
}

}  // namespace

Workbook openXmlSpreadsheet(const ByteSourceFactory& content, const RunContext& context) {
    Workbook workbook{.format = "xml"};
    for (XmlReader xml(content(context)); xml.seek("Worksheet");) {
        const auto read = [content, index = std::ssize(workbook.sheets)](const RunContext& reading) {
            XmlReader again(content(reading));
            return again.seek("Worksheet", index) ? readWorksheet(again) : RawSheet();
        };
        workbook.add({QString::fromStdString(xml.attribute("Name")), isHidden(xml), read});
    }
    return workbook;
}

}  // namespace covaria::io
