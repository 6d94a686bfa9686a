#include "core/io/xlsx_writer.h"

#include "core/io/save_file.h"
#include "core/io/zip_writer.h"
#include "core/text/format.h"
#include "core/text/tr.h"

#include <QLocale>
#include <QRegularExpression>

#include <cmath>

namespace covaria {

namespace {

constexpr const char* sheetNamespace = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
constexpr const char* linkNamespace = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

QByteArray textCell(const QString& text) {
    // XML cannot hold control characters, so the format spells them _x0001_, and escapes that spelling too.
    static const QRegularExpression spelled("_(?=x[0-9A-Fa-f]{4}_)");
    const QString marked = text.toHtmlEscaped().replace(spelled, "_x005F_");
    QString escaped;
    for (const QChar c : marked) {
        const bool plain = (c.unicode() >= 0x20 && c.unicode() < 0xFFFE) || c == u'\n' || c == u'\t';
        escaped += plain ? QString(c) : QStringLiteral("_x%1_").arg(int{c.unicode()}, 4, 16, QChar(u'0'));
    }
    return R"(<c t="inlineStr"><is><t xml:space="preserve">)" + escaped.toUtf8() + "</t></is></c>";
}

QByteArray valueCell(const Column& column, Index row) {
    const double value = column.values[row];
    const auto stored = [](const char* attributes, double number) -> QByteArray {
        return "<c" + QByteArray(attributes) + "><v>" +
               QByteArray::number(number, 'g', QLocale::FloatingPointShortest) + "</v></c>";
    };
    if (!std::isfinite(value)) {
        return "<c/>";
    }
    switch (column.kind) {
    case ColumnKind::Numeric:
        return stored("", value);
    case ColumnKind::Boolean:
        return stored(R"( t="b")", value);
    case ColumnKind::DateTime:
        // Serial dates count days from 1900, and are only right from that year's March.
        if (const double days = value / 86'400 + (column.timeOnly ? 0 : 25'569);
            days >= (column.timeOnly ? 0 : 61)) {
            return stored(column.timeOnly ? R"( s="2")" : R"( s="1")", days);
        }
        break;
    case ColumnKind::Text:
        break;
    }
    return textCell(column.text(row));
}

QByteArray sheetXml(const Table& table) {
    QByteArray xml = R"(<worksheet xmlns=")" + QByteArray(sheetNamespace) + R"("><cols><col min="1" max=")" +
                     QByteArray::number(table.columnCount()) +
                     R"(" width="19" customWidth="1"/></cols><sheetData>)";
    Index number = 0;
    const auto addRow = [&](const auto& cell) {
        xml += R"(<row r=")" + QByteArray::number(++number) + R"(">)";
        for (const Column& column : table.columns) {
            xml += cell(column);
        }
        xml += "</row>";
    };
    addRow([](const Column& column) { return textCell(column.name); });
    if (table.hasUnits()) {
        addRow([](const Column& column) { return textCell(column.unit); });
    }
    for (Index row = 0; row < table.rowCount(); ++row) {
        addRow([&](const Column& column) { return valueCell(column, row); });
    }
    xml += "</sheetData></worksheet>";
    return xml;
}

QByteArray linksXml(const QList<std::pair<QByteArray, QByteArray>>& links) {
    QByteArray xml =
        R"(<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">)";
    for (const auto& [type, target] : links) {
        xml += R"(<Relationship Id=")" + type + R"(" Type=")" + linkNamespace + '/' + type + R"(" Target=")" +
               target + R"("/>)";
    }
    return xml + "</Relationships>";
}

QByteArray typesXml() {
    const auto part = [](const QByteArray& name, const QByteArray& type) -> QByteArray {
        return R"(<Override PartName="/xl/)" + name +
               R"(" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.)" + type +
               R"(+xml"/>)";
    };
    return R"(<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">)"
           R"(<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>)" +
           part("workbook.xml", "sheet.main") + part("worksheets/sheet1.xml", "worksheet") +
           part("styles.xml", "styles") + "</Types>";
}

QByteArray stylesXml() {
    return R"(<styleSheet xmlns=")" + QByteArray(sheetNamespace) +
           R"("><numFmts count="1"><numFmt numFmtId="164" formatCode="yyyy\-mm\-dd\ hh:mm:ss"/></numFmts>)"
           R"(<fonts count="1"><font><sz val="11"/><name val="Calibri"/></font></fonts>)"
           R"(<fills count="2"><fill><patternFill patternType="none"/></fill>)"
           R"(<fill><patternFill patternType="gray125"/></fill></fills><borders count="1"><border/></borders>)"
           R"(<cellStyleXfs count="1"><xf/></cellStyleXfs><cellXfs count="3"><xf numFmtId="0"/>)"
           R"(<xf numFmtId="164" applyNumberFormat="1"/><xf numFmtId="46" applyNumberFormat="1"/></cellXfs>)"
           R"(<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>)";
}

}  // namespace

void writeXlsx(const Table& table, const QString& path) {
    if (table.rowCount() > 1'048'574 || table.columnCount() > 16'384) {
        throw dataError(
            Tr::tr("Cannot write %1: a sheet cannot hold %2 rows of %3 columns. Write a CSV file instead.")
                .arg(path, formatCount(table.rowCount()), formatCount(table.columnCount())));
    }
    const QByteArray book =
        R"(<workbook xmlns=")" + QByteArray(sheetNamespace) + R"(" xmlns:r=")" + linkNamespace +
        R"("><sheets><sheet name="Data" sheetId="1" r:id="worksheet"/></sheets></workbook>)";
    saveFile(path, zipped({{"[Content_Types].xml", typesXml()},
                           {"_rels/.rels", linksXml({{"officeDocument", "xl/workbook.xml"}})},
                           {"xl/workbook.xml", book},
                           {"xl/_rels/workbook.xml.rels",
                            linksXml({{"worksheet", "worksheets/sheet1.xml"}, {"styles", "styles.xml"}})},
                           {"xl/styles.xml", stylesXml()},
                           {"xl/worksheets/sheet1.xml", sheetXml(table)}}));
}

}  // namespace covaria
