#include "core/io/import.h"

#include "core/io/layout/column_names.h"
#include "core/io/layout/stray_rows.h"
#include "core/io/text/delimited.h"
#include "core/io/text/encoding.h"
#include "core/io/workbook/xlsx.h"
#include "core/text/format.h"
#include "core/text/tr.h"

#include <QBuffer>
#include <QFile>
#include <QFileInfo>

#include <algorithm>

namespace covaria {
namespace {

bool hasDataRows(const RawSheet& sheet) {
    return sheet.rowCount() > 0 && findHeader(sheet, profileBody(sheet)).firstData < sheet.rowCount();
}

/// The sheet asked for, or else the first visible one with data.
SourceSheet chooseSheet(Workbook workbook, const QString& wanted, const RunContext& context) {
    SourceFacts facts{.format = workbook.format};
    QStringList names;
    for (const Workbook::Sheet& sheet : workbook.sheets) {
        facts.sheets << sheet.name;
        names << quoted(sheet.name);
    }
    std::ranges::stable_partition(workbook.sheets,
                                  [](const Workbook::Sheet& sheet) { return !sheet.hidden; });
    for (const Workbook::Sheet& sheet : workbook.sheets) {
        if (!wanted.isEmpty() && sheet.name.compare(wanted, Qt::CaseInsensitive) != 0) {
            continue;
        }
        RawSheet cells = sheet.read(context);
        if (!wanted.isEmpty() || hasDataRows(cells)) {
            facts.sheet = sheet.name;
            return {std::move(cells), facts};
        }
    }
    if (wanted.isEmpty()) {
        throw dataError(Tr::tr("No sheet has any data rows."));
    }
    throw dataError(
        Tr::tr("It has no sheet named %1. Its sheets are %2.").arg(quoted(wanted), formatList(names, 20)));
}

SourceSheet readSource(QIODevice& device, const ImportOptions& options, const RunContext& context) {
    const QByteArray head = firstBytes(device, 4096);
    if (head.isEmpty()) {
        throw dataError(Tr::tr("The file is empty."));
    }
    if (head.startsWith("PK\x03\x04")) {
        return chooseSheet(openXlsx(ZipArchive(device), context.part(0, 0.1)), options.sheet,
                           context.part(1, 0.9));
    }
    if (head.startsWith("\xD0\xCF\x11\xE0")) {
        throw dataError(
            Tr::tr("It is an Excel 97 workbook, or is encrypted with a password. Save it as xlsx or CSV."));
    }
    if (looksBinary(head)) {
        throw dataError(Tr::tr("It is neither text nor a spreadsheet."));
    }
    return readDelimited(device, options, context);
}

Table interpret(RawSheet sheet, const ImportOptions& options, std::optional<char> separator,
                const RunContext& context) {
    if (!hasDataRows(sheet)) {
        throw dataError(Tr::tr("It has no data rows."));
    }
    const BodyProfile body = profileBody(sheet);
    const Header header = findHeader(sheet, body);
    QStringList warnings;
    if (const Index above = header.names.value_or(header.firstData); above > 0) {
        warnings
            << Tr::tr("The table starts in row %1; %Ln {line above it was|lines above it were} passed over.",
                      nullptr, above)
                   .arg(formatCount(sheet.rowNumber(above)));
    }
    const std::vector<ColumnHeading> headings = readHeadings(sheet, header, warnings);
    const Indices strays = findStrayRows(sheet, body, header, warnings);
    checkFieldCounts(sheet, header, strays, warnings);

    Indices removed = firstIndices(header.firstData);
    removed.insert(removed.end(), strays.begin(), strays.end());
    sheet.removeRows(removed);
    if (sheet.rowCount() == 0) {
        throw dataError(Tr::tr("It has no data rows."));
    }
    const std::vector<NamedColumn> columns = nameColumns(sheet, headings, warnings);
    Table table = typeColumns(std::move(sheet), columns, options, separator, context);
    table.warnings = warnings + table.warnings;
    return table;
}

DataError cannotOpen(const QString& name, const QString& cause) {
    return dataError(Tr::tr("Cannot open %1. %2").arg(name, cause));
}

}  // namespace

Import importDevice(QIODevice& device, const QString& name, const ImportOptions& options,
                    const RunContext& context) {
    try {
        SourceSheet source = readSource(device, options, context.part(0, 0.85));
        Table table =
            interpret(std::move(source.cells), options, source.facts.separator, context.part(1, 0.15));
        table.name = name;
        table.warnings = source.facts.warnings + table.warnings;
        return {std::move(table), source.facts};
    } catch (const DataError& error) {
        throw cannotOpen(name, messageOf(error));
    }
}

Import importFile(const QString& path, const ImportOptions& options, const RunContext& context) {
    const QFileInfo info(path);
    if (!info.exists() || info.isDir()) {
        throw cannotOpen(path, info.isDir() ? Tr::tr("It is a folder.") : Tr::tr("There is no such file."));
    }
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly | QIODevice::Unbuffered)) {
        throw cannotOpen(path, file.errorString());
    }
    if (file.isSequential()) {
        QByteArray bytes = file.readAll();
        QBuffer buffer(&bytes);
        buffer.open(QIODevice::ReadOnly);
        return importDevice(buffer, info.fileName(), options, context);
    }
    return importDevice(file, info.fileName(), options, context);
}

}  // namespace covaria
