#include "tests/support/xlsx_parts.h"

#include "core/base/types.h"

namespace covaria::test {

io::ZipParts xlsxParts(const QList<std::pair<QByteArray, QByteArray>>& sheets,
                       const QByteArrayList& sharedStrings) {
    const QByteArray types = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    const auto link = [&](const QByteArray& id, const QByteArray& type,
                          const QByteArray& target) -> QByteArray {
        return "<Relationship Id='" + id + "' Type='" + types + '/' + type + "' Target='" + target + "'/>";
    };
    io::ZipParts parts;
    QByteArray list;
    QByteArray links =
        link("strings", "sharedStrings", "sharedStrings.xml") + link("styles", "styles", "styles.xml");
    for (Index i = 0; i < sheets.size(); ++i) {
        const QByteArray id = "sheet" + QByteArray::number(i + 1);
        list += "<sheet name='" + sheets[i].first + "' r:id='" + id + "'/>";
        links += link(id, "worksheet", "worksheets/" + id + ".xml");
        parts["xl/worksheets/" + id + ".xml"] =
            "<worksheet><sheetData>" + sheets[i].second + "</sheetData></worksheet>";
    }
    QByteArray strings;
    for (const QByteArray& text : sharedStrings) {
        strings += "<si><t>" + text + "</t></si>";
    }
    parts["_rels/.rels"] =
        "<Relationships>" + link("book", "officeDocument", "xl/workbook.xml") + "</Relationships>";
    parts["xl/workbook.xml"] = "<workbook xmlns:r='" + types + "'><sheets>" + list + "</sheets></workbook>";
    parts["xl/_rels/workbook.xml.rels"] = "<Relationships>" + links + "</Relationships>";
    parts["xl/sharedStrings.xml"] = "<sst>" + strings + "</sst>";
    parts["xl/styles.xml"] =
        "<styleSheet><cellXfs><xf numFmtId='0'/><xf numFmtId='22'/></cellXfs></styleSheet>";
    return parts;
}

}  // namespace covaria::test
