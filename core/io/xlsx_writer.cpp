#include "core/io/xlsx_writer.h"

#include "core/data/labels.h"
#include "core/io/office_package.h"
#include "core/io/save_file.h"
#include "core/io/workbook/stored_cells.h"
#include "core/text/format.h"
#include "core/text/tr.h"

#include <QLocale>
#include <QRegularExpression>

#include <cmath>

namespace covaria::io {

namespace {

constexpr const char* sheetNamespace = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";

using Style = FreeSheet::Style;

QByteArray styleAttribute(Style style) {
    return style == Style::Plain ? QByteArray()
                                 : R"( s=")" + QByteArray::number(static_cast<int>(style)) + '"';
}

QByteArray numberCell(double number, const QByteArray& attributes) {
    return std::isfinite(number)
               ? "<c" + attributes + "><v>" +
                     QByteArray::number(number, 'g', QLocale::FloatingPointShortest) + "</v></c>"
               : "<c/>";
}

QByteArray textCell(const QString& text, Style style = Style::Plain) {
    constexpr Index longest = 32'767;
    // XML cannot hold control characters, so the format spells them _x0001_, and escapes that spelling too.
    static const QRegularExpression spelled("_(?=x[0-9A-Fa-f]{4}_)");
    const QString marked = text.left(longest).toHtmlEscaped().replace(spelled, "_x005F_");
    QString escaped;
    for (const QChar c : marked) {
        const bool plain = (c.unicode() >= 0x20 && c.unicode() < 0xFFFE) || c == u'\n' || c == u'\t';
        escaped += plain ? QString(c) : QStringLiteral("_x%1_").arg(int{c.unicode()}, 4, 16, QChar(u'0'));
    }
    return "<c" + styleAttribute(style) + R"( t="inlineStr"><is><t xml:space="preserve">)" +
           escaped.toUtf8() + "</t></is></c>";
}

QByteArray valueCell(const Column& column, Index row) {
    const double value = column.values[row];
    if (!std::isfinite(value)) {
        return "<c/>";
    }
    switch (column.kind) {
    case ColumnKind::Numeric:
        // Only as text does a label keep its zeros.
        if (!column.cells.spellings.empty() &&
            (namedLikeLabel(column.name) || column.text(row).startsWith(u'0'))) {
            break;
        }
        return numberCell(value, {});
    case ColumnKind::Boolean:
        return numberCell(value, R"( t="b")");
    case ColumnKind::DateTime:
        // Serial dates count days from 1900, and are only right from that year's March.
        if (const double days = value / 86'400 + (column.timeOnly ? 0 : excelDaysTo1970);
            days >= (column.timeOnly ? 0 : 61)) {
            return numberCell(days, styleAttribute(column.timeOnly ? Style::Time : Style::Date));
        }
        break;
    case ColumnKind::Text:
        break;
    }
    return textCell(column.text(row));
}

/// Up to its first row.
QByteArray sheetOpening(const std::vector<double>& widths) {
    QByteArray xml = R"(<worksheet xmlns=")" + QByteArray(sheetNamespace) +
                     R"("><sheetPr><pageSetUpPr fitToPage="1"/></sheetPr><cols>)";
    for (int j = 1; j <= std::ssize(widths); ++j) {
        xml += QStringLiteral(R"(<col min="%1" max="%1" width="%2" customWidth="1"/>)")
                   .arg(j)
                   .arg(widths[j - 1])
                   .toUtf8();
    }
    return xml + "</cols><sheetData>";
}

constexpr const char* sheetClosing =
    R"(</sheetData><pageSetup orientation="landscape" fitToHeight="0"/></worksheet>)";

/// Not every spreadsheet makes room for wrapped text by itself.
QByteArray heightAttribute(const FreeSheet& sheet, Index row) {
    double lines = 1;
    for (Index j = 0; j < std::ssize(sheet.rows[row]); ++j) {
        const FreeSheet::Cell& cell = sheet.rows[row][j];
        if (const auto* text = std::get_if<QString>(&cell.value); text && cell.style == Style::Wrapped) {
            lines = std::max(lines, std::ceil(static_cast<double>(text->size()) / (sheet.widths[j] - 2)));
        }
    }
    return lines > 1 ? R"( customHeight="1" ht=")" + QByteArray::number(std::min(409.0, 15 * lines)) + '"'
                     : QByteArray();
}

QByteArray sheetXml(const FreeSheet& sheet) {
    QByteArray xml = sheetOpening(sheet.widths);
    for (Index row = 0; row < std::ssize(sheet.rows); ++row) {
        xml += R"(<row r=")" + QByteArray::number(row + 1) + '"' + heightAttribute(sheet, row) + '>';
        for (const FreeSheet::Cell& cell : sheet.rows[row]) {
            const auto* text = std::get_if<QString>(&cell.value);
            xml += text ? textCell(*text, cell.style)
                        : numberCell(std::get<double>(cell.value), styleAttribute(cell.style));
        }
        xml += "</row>";
    }
    return xml + sheetClosing;
}

QByteArray sheetXml(const Table& table, const RunContext& context) {
    QByteArray xml = sheetOpening(std::vector(table.columnCount(), 19.0));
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
        context.advance(1 / static_cast<double>(table.rowCount()));
        addRow([&](const Column& column) { return valueCell(column, row); });
    }
    xml += sheetClosing;
    return xml;
}

QByteArray stylesXml() {
    return R"(<styleSheet xmlns=")" + QByteArray(sheetNamespace) +
           R"("><numFmts count="2"><numFmt numFmtId="164" formatCode="yyyy\-mm\-dd\ hh:mm:ss"/>)"
           R"(<numFmt numFmtId="165" formatCode="0.0000"/></numFmts>)"
           R"(<fonts count="2"><font><sz val="11"/><name val="Calibri"/></font>)"
           R"(<font><b/><sz val="11"/><name val="Calibri"/></font></fonts>)"
           R"(<fills count="2"><fill><patternFill patternType="none"/></fill>)"
           R"(<fill><patternFill patternType="gray125"/></fill></fills><borders count="1"><border/></borders>)"
           R"(<cellStyleXfs count="1"><xf/></cellStyleXfs><cellXfs count="9"><xf numFmtId="0"/>)"
           R"(<xf numFmtId="164" applyNumberFormat="1"/><xf numFmtId="21" applyNumberFormat="1"/>)"
           R"(<xf fontId="1" applyFont="1" applyAlignment="1"><alignment horizontal="left" indent="1"/></xf>)"
           R"(<xf applyAlignment="1"><alignment horizontal="left" vertical="top" indent="1" wrapText="1"/></xf>)"
           R"(<xf numFmtId="10" applyNumberFormat="1"/><xf numFmtId="165" applyNumberFormat="1"/>)"
           R"(<xf numFmtId="11" applyNumberFormat="1"/>)"
           R"(<xf fontId="1" applyFont="1" applyAlignment="1"><alignment horizontal="right"/></xf></cellXfs>)"
           R"(<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>)";
}

QString sheetName(const QString& wanted, const QStringList& taken) {
    static const QRegularExpression forbidden(R"([\\/?*:\[\]']|[^\x{0}-\x{ffff}])");
    constexpr Index longest = 31;
    const QString clean = printable(wanted).replace(forbidden, " ").simplified();
    QString name = clean.left(longest).trimmed();
    for (int number = 2; name.isEmpty() || taken.contains(name, Qt::CaseInsensitive); ++number) {
        name = clean.left(longest - 4).trimmed() + u' ' + QString::number(number);
    }
    return name;
}

/// From each sheet's name and XML.
QByteArray packaged(const std::vector<std::pair<QString, QByteArray>>& sheets,
                    const RunContext& context = RunContext()) {
    std::vector<OfficePart> parts{{"workbook.xml", {}, "spreadsheetml.sheet.main", {}}};
    QByteArray book = R"(<workbook xmlns=")" + QByteArray(sheetNamespace) + R"(" xmlns:r=")" +
                      officeLinkNamespace + R"("><sheets>)";
    QStringList names;
    for (const auto& [name, xml] : sheets) {
        names << sheetName(name, names);
        const QByteArray number = QByteArray::number(names.size());
        book += R"(<sheet name=")" + names.last().toHtmlEscaped().toUtf8() + R"(" sheetId=")" + number +
                R"(" r:id="part)" + number + R"("/>)";
        parts.push_back({"worksheets/sheet" + number + ".xml", "worksheet", "spreadsheetml.worksheet", xml});
    }
    parts.front().content = book + "</sheets></workbook>";
    parts.push_back({"styles.xml", "styles", "spreadsheetml.styles", stylesXml()});
    return officePackage("xl", parts, context);
}

}  // namespace

QByteArray workbookOf(const std::vector<FreeSheet>& sheets) {
    return packaged(mapped(sheets, [](const FreeSheet& one) { return std::pair(one.name, sheetXml(one)); }));
}

void writeXlsx(const Table& table, const QString& path, const RunContext& context) {
    if (table.rowCount() > 1'048'574 || table.columnCount() > 16'384) {
        throw dataError(
            Tr::tr("Cannot write %1: a sheet cannot hold %2 rows of %3 columns. Write a CSV file instead.")
                .arg(path, formatCount(table.rowCount()), formatCount(table.columnCount())));
    }
    saveFile(path, packaged({{"Data", sheetXml(table, context)}}, context));
}

}  // namespace covaria::io
