#include "core/io/import.h"

#include "core/base/freed_memory.h"
#include "core/data/renaming.h"
#include "core/io/formats.h"
#include "core/io/layout/fill_down.h"
#include "core/io/layout/table_body.h"
#include "core/io/shapes/hints.h"
#include "core/io/shapes/pivot.h"
#include "core/io/shapes/qualities.h"
#include "core/io/shapes/sheets.h"
#include "core/io/shapes/time_pairs.h"
#include "core/io/text/whole_lines.h"
#include "core/io/values/missing_codes.h"
#include "core/io/values/spellings.h"
#include "core/text/tr.h"

#include <QBuffer>
#include <QCryptographicHash>
#include <QFile>
#include <QFileInfo>

namespace covaria::io {

namespace {

std::vector<SourceFacts::OpeningRow> openingOf(const RawSheet& sheet) {
    std::vector<SourceFacts::OpeningRow> rows(std::min<Index>(sheet.rowCount(), 200));
    for (Index row = 0; row < std::ssize(rows); ++row) {
        rows[row].number = sheet.rowNumber(row);
        for (Index j = 0; j < std::min<Index>(sheet.columnCount(), 52); ++j) {
            const RawCell cell = sheet.cell(row, j);
            rows[row].cells << (cell.isWord() ? QString::fromUtf8(sheet.word(cell).substr(0, 400))
                                              : sheet.text(cell));
        }
    }
    return rows;
}

void applyColumnChoices(const ImportOptions& options, RawSheet& sheet, std::vector<NamedColumn>& columns) {
    if (options.types.isEmpty() && options.filledDown.isEmpty() && options.categories.isEmpty()) {
        return;
    }
    Table names{.name = Tr::tr("The table")};
    for (const NamedColumn& column : columns) {
        names.columns.push_back(
            {.name = column.name, .unit = column.unit, .description = column.description});
    }
    applyRenames(names, options.renames, false);
    for (const QString& name : options.categories) {
        if (const std::optional<Index> j = names.find(name)) {
            columns[*j].isCategory = true;
        }
    }
    for (const auto& [name, kind] : options.types.asKeyValueRange()) {
        if (options.typesMustExist || names.find(name)) {
            columns[names.indexOf(name)].kind = kind;
        }
    }
    for (const QString& name : options.filledDown) {
        if (options.typesMustExist || names.find(name)) {
            fillDown(sheet, columns[names.indexOf(name)].source);
        }
    }
}

Table readTable(QIODevice& device, const ImportOptions& options, SourceFacts& facts,
                const RunContext& context) {
    RawSheet sheet = readCells(device, options, facts, context.part(0, 0.85));
    if (options.separator != '\0') {
        splitWholeLines(sheet, facts);
    }
    facts.opening = openingOf(sheet);
    std::vector<std::int32_t> emptyRows = options.transpose ? std::vector<std::int32_t>() : sheet.emptyRows();
    std::vector<NamedColumn> columns = isolateBody(sheet, options, facts);
    std::erase_if(emptyRows, [&](Index row) { return row < facts.dataRow || row > facts.range.lastRow; });
    applyColumnChoices(options, sheet, columns);
    clearCodedCells(sheet, options.missingCodes);
    if (options.pivot) {
        return pivot(std::move(sheet), columns, options, facts, context.part(1, 0.15));
    }
    Table table = typeColumns(std::move(sheet), columns, options, facts, context.part(1, 0.15));
    table.emptyRows = std::move(emptyRows);
    suggestPivot(table, facts);
    suggestFillingDown(table, facts.warnings);
    if (!options.transpose) {
        suggestTransposing(table, facts.warnings);
    }
    if (!options.keepBad) {
        dropBadReadings(table, facts.warnings);
    }
    applyMissingCodes(table.columns, options, facts);
    noteClockChanges(table, facts.warnings);
    if (options.align) {
        alignTimePairs(table, facts, context.part(2, 0));
    }
    return table;
}

Table readWhole(QIODevice& device, const ImportOptions& options, SourceFacts& facts,
                const RunContext& context) {
    Table table =
        readSheets(std::bind_front(readTable, std::ref(device)), device.size(), options, facts, context);
    table.name = Tr::tr("The table");
    applyRenames(table, options.renames, options.typesMustExist);
    if (const QString warning = spellingWarning(table.columns); !warning.isEmpty()) {
        facts.warnings << warning;
    }
    for (Column& column : table.columns) {
        column.cells.column = facts.rearranged ? Cells::nowhere : column.cells.column;
    }
    table.warnings = facts.warnings;
    return table;
}

/// A wide file is parsed in many small pieces.
void compact(Table& table) {
    // Long columns own whole pages, whose spare part was never touched.
    for (Column& column : table.columns) {
        if (column.values.size() < 4096) {
            column.values.shrink_to_fit();
        }
    }
    returnFreedMemory();
}

/// A pipe cannot seek, so it is read whole.
std::unique_ptr<QIODevice> openDevice(const DataSource& source) {
    auto buffer = std::make_unique<QBuffer>();
    buffer->setData(source.bytes);
    if (!source.path.isEmpty()) {
        auto file = std::make_unique<QFile>(source.path);
        const QFileInfo info(source.path);
        const bool piped = source.path == "-";
        if (!piped && (!info.exists() || info.isDir())) {
            throw dataError(info.isDir() ? Tr::tr("It is a folder.") : Tr::tr("There is no such file."));
        }
        if (piped ? !file->open(stdin, QIODevice::ReadOnly)
                  : !file->open(QIODevice::ReadOnly | QIODevice::Unbuffered)) {
            throw dataError(file->errorString());
        }
        if (!file->isSequential()) {
            return file;
        }
        buffer->setData(file->readAll());
    }
    buffer->open(QIODevice::ReadOnly);
    return buffer;
}

}  // namespace

Table importTable(const DataSource& source, const ImportOptions& options, SourceFacts& facts,
                  const RunContext& context) {
    const QFileInfo file(source.path);
    const QString name = source.path.isEmpty() ? source.name : file.fileName();
    try {
        Table table = readWhole(*openDevice(source), options, facts, context);
        table.name = name;
        compact(table);
        return table;
    } catch (const DataError& error) {
        throw dataError(
            Tr::tr("Cannot open %1. %2")
                .arg(source.path.isEmpty() || file.isFile() ? name : source.path, messageOf(error)));
    }
}

Import importFile(const QString& path, const ImportOptions& options, const RunContext& context) {
    Import import;
    import.table = importTable({path}, options, import.facts, context);
    return import;
}

void retypeColumn(Table& table, Index column, ColumnKind kind) {
    Column& own = table.columns[column];
    RawSheet sheet(RawSheet::Spelling::Exact);
    for (Index row = 0; row < table.rowCount(); ++row) {
        sheet.put(table.sourceRows[row], 0, {CellTag::Number});  // Or a row with a gap would not be stored.
        sheet.put(table.sourceRows[row], 1, sheet.intern(own.text(row).toStdString()));
    }
    SourceFacts facts;
    if (sheet.columnCount() == 2) {
        Table typed = typeColumns(std::move(sheet), {{1, own.name, own.unit, kind, own.description}}, {},
                                  facts, RunContext());
        typed.columns.front().cells = {.column = Cells::nowhere, .formerNames = own.cells.formerNames};
        own = std::move(typed.columns.front());
    }
    table.warnings << facts.warnings;
}

QStringList tableExtensions() {
    return QStringLiteral("csv tsv txt dat prn lvm log xlsx xlsm xls ods fods xml htm html mht").split(u' ');
}

QString checksumOf(const DataSource& source, const RunContext& context) {
    QCryptographicHash hash(QCryptographicHash::Sha256);
    QFile file(source.path);
    if (source.path.isEmpty()) {
        hash.addData(source.bytes);
    } else if (!QFileInfo(file).isFile() || !file.open(QIODevice::ReadOnly)) {
        return {};
    }
    for (QByteArray piece; file.isOpen() && !(piece = file.read(1 << 20)).isEmpty();) {
        context.throwIfCancelled();
        hash.addData(piece);
    }
    return hash.result().toHex();
}

}  // namespace covaria::io
