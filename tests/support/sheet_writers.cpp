#include "tests/support/sheet_writers.h"

#include "tests/support/xlsx_parts.h"

#include <zlib.h>

#include <functional>

namespace covaria::test {

namespace {

/// How a format writes each kind of cell, with %1 for the value.
struct CellForms {
    QString gap, number, text, boolean, date;
};

QString digits(double value) {
    return QString::number(value, 'g', 17);
}

QByteArray rowsOf(const Grid& grid, const QString& rowForm, const CellForms& forms, bool serialDates) {
    QString all;
    for (const QVariantList& row : grid) {
        QString cells;
        for (const QVariant& cell : row) {
            switch (cell.typeId()) {
            case QMetaType::Double:
                cells += forms.number.arg(digits(cell.toDouble()));
                break;
            case QMetaType::QString:
                cells += forms.text.arg(cell.toString().toHtmlEscaped());
                break;
            case QMetaType::Bool:
                cells += forms.boolean.arg(forms.boolean.contains("<td") ? cell.toString()
                                                                         : QString::number(cell.toInt()));
                break;
            case QMetaType::QDateTime:
                cells += forms.date.arg(serialDates ? digits(excelDays(cell.toDateTime()))
                                                    : cell.toDateTime().toString("yyyy-MM-ddTHH:mm:ss"));
                break;
            default:
                cells += forms.gap;
            }
        }
        all += rowForm.arg(cells);
    }
    return all.toUtf8();
}

}  // namespace

QByteArray gzipped(QByteArray bytes) {
    z_stream stream{};
    deflateInit2(&stream, Z_DEFAULT_COMPRESSION, Z_DEFLATED, MAX_WBITS + 16, 8, Z_DEFAULT_STRATEGY);
    QByteArray packed(static_cast<Index>(deflateBound(&stream, static_cast<uLong>(bytes.size()))), 0);
    stream.next_in = reinterpret_cast<Bytef*>(bytes.data());
    stream.avail_in = static_cast<uInt>(bytes.size());
    stream.next_out = reinterpret_cast<Bytef*>(packed.data());
    stream.avail_out = static_cast<uInt>(packed.size());
    deflate(&stream, Z_FINISH);
    deflateEnd(&stream);
    return packed.chopped(stream.avail_out);
}

double excelDays(const QDateTime& moment) {
    return static_cast<double>(moment.toMSecsSinceEpoch()) / 86'400'000 + 25569;
}

QByteArray asXlsx(const Grid& grid) {
    const CellForms forms{"<c/>", "<c><v>%1</v></c>", "<c t='inlineStr'><is><t>%1</t></is></c>",
                          "<c t='b'><v>%1</v></c>", "<c s='1'><v>%1</v></c>"};
    return io::zipped(xlsxParts({{"Data", rowsOf(grid, "<row>%1</row>", forms, true)}}));
}

QByteArray odsContent(const QByteArray& rows) {
    return "<office:document xmlns:office='urn:oasis'><office:body><office:spreadsheet><table:table "
           "table:name='Data'>" +
           rows + "</table:table></office:spreadsheet></office:body></office:document>";
}

QByteArray asOds(const Grid& grid) {
    const QString cell = "<table:table-cell office:value-type=";
    const CellForms forms{
        "<table:table-cell/>", cell + "'float' office:value='%1'><text:p>0</text:p></table:table-cell>",
        cell + "'string'><text:p>%1</text:p></table:table-cell>",
        cell + "'boolean' office:boolean-value='%1'/>", cell + "'date' office:date-value='%1'/>"};
    return io::zipped(
        {{"content.xml", odsContent(rowsOf(grid, "<table:table-row>%1</table:table-row>", forms, false))}});
}

QByteArray xmlSpreadsheet(const QByteArray& rows) {
    return "<?xml version='1.0'?>\n<Workbook xmlns='urn:schemas-microsoft-com:office:spreadsheet'><Worksheet "
           "ss:Name='Data'><Table>" +
           rows + "</Table></Worksheet></Workbook>";
}

QByteArray asXmlSpreadsheet(const Grid& grid) {
    const auto typed = [](const QString& type) {
        return "<Cell><Data ss:Type='" + type + "'>%1</Data></Cell>";
    };
    return xmlSpreadsheet(
        rowsOf(grid, "<Row>%1</Row>",
               {"<Cell/>", typed("Number"), typed("String"), typed("Boolean"), typed("DateTime")}, false));
}

QByteArray asHtml(const Grid& grid) {
    return "<html><table>" +
           rowsOf(grid, "<TR>%1\n",
                  {"<td>&nbsp;", "<td x:num='%1'>0.0", "<td><b>%1</b></td>", "<td>%1", "<td>%1"}, false) +
           "</table>";
}

}  // namespace covaria::test
