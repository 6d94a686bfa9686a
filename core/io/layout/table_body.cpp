#include "core/io/layout/table_body.h"

#include "core/io/layout/column_names.h"
#include "core/io/layout/field_counts.h"
#include "core/io/layout/stray_rows.h"
#include "core/text/format.h"
#include "core/text/tr.h"

#include <QCryptographicHash>

#include <algorithm>

namespace covaria {

namespace {

void requireRows(bool any) {
    if (!any) {
        throw dataError(Tr::tr("It has no data rows."));
    }
}

/// The first stored row at or after a row of the file.
Index rowFrom(const RawSheet& sheet, Index number) {
    return std::ranges::lower_bound(sheet.rowNumbers(), number) - sheet.rowNumbers().begin();
}

std::optional<Index> chosenRow(const RawSheet& sheet, Index number) {
    const Index row = rowFrom(sheet, number);
    if (number > 0 && (row == sheet.rowCount() || sheet.rowNumber(row) != number)) {
        throw dataError(Tr::tr("Row %1 is empty or outside the range, so it holds no names or units.")
                            .arg(formatCount(number)));
    }
    return number > 0 ? std::optional(row) : std::nullopt;
}

void crop(RawSheet& sheet, const CellRange& range, QStringList& warnings) {
    sheet.keepColumns(range.firstColumn, range.lastColumn);
    const Index first = rowFrom(sheet, range.firstRow);
    const Index end = rowFrom(sheet, range.lastRow + 1);
    if (end < sheet.rowCount()) {
        warnings << Tr::tr("%Ln {row|rows} below the range {was|were} left out.", nullptr,
                           sheet.rowCount() - end);
    }
    Indices outside = firstIndices(sheet.rowCount());
    outside.erase(outside.begin() + first, outside.begin() + end);
    sheet.removeRows(outside);
    if (sheet.rowCount() == 0) {
        throw dataError(Tr::tr("The range holds no cells."));
    }
}

Header headerWith(const ImportOptions& options, const RawSheet& sheet, const BodyProfile& body,
                  Header header) {
    if (options.headerRow) {
        const std::optional<Index> names = chosenRow(sheet, *options.headerRow);
        header = names ? headerAt(sheet, body, *names)
                       : Header{.firstData = header.names.value_or(header.firstData)};
    }
    if (options.unitsRow) {
        const std::optional<Index> units = chosenRow(sheet, *options.unitsRow);
        header.firstData =
            units ? std::max(header.firstData, *units + 1) : header.units.value_or(header.firstData);
        header.units = units;
    }
    if (options.dataRow) {
        header.firstData = rowFrom(sheet, *options.dataRow);
        if (options.headerRow && header.names >= header.firstData) {
            throw dataError(Tr::tr("The data must start below the row of names."));
        }
        header.names = header.names < header.firstData ? header.names : std::nullopt;
        header.units = header.units < header.firstData ? header.units : std::nullopt;
    }
    return header;
}

/// The words of the header, since its numbers and dates may differ from one export to the next.
QString fingerprint(const RawSheet& sheet, const Header& header, const QString& format) {
    QStringList parts{format, QString::number(sheet.columnCount())};
    for (Index j = 0; j < sheet.columnCount(); ++j) {
        const Index row = std::min(header.names.value_or(header.firstData), sheet.rowCount() - 1);
        const CellClass found = classify(sheet, row, j);
        parts << (found == CellClass::Text && header.names
                      ? sheet.text(row, j)
                      : QString::number(static_cast<int>(sheet.cell(row, j).isWord())));
    }
    return QString::fromLatin1(
        QCryptographicHash::hash(parts.join(u'\n').toUtf8(), QCryptographicHash::Sha256).toHex().left(32));
}

void describeHeader(const RawSheet& sheet, const Header& header, const ImportOptions& options,
                    SourceFacts& facts) {
    const Index top = header.names.value_or(header.firstData);
    facts.headerRow = header.names ? sheet.rowNumber(top) : 0;
    facts.unitsRow = header.units ? sheet.rowNumber(*header.units) : 0;
    facts.dataRow = sheet.rowNumber(header.firstData);
    facts.range.firstRow = sheet.rowNumber(top);
    if (top > 0 && !options.headerRow && !options.dataRow) {
        facts.warnings
            << Tr::tr("The table starts in row %1; %Ln {line above it was|lines above it were} passed over.",
                      nullptr, top)
                   .arg(formatCount(sheet.rowNumber(top)));
    }
    if (!header.names && !options.headerRow) {
        facts.warnings << Tr::tr("No row of column names was found, so the columns are numbered.");
    }
    const Index between = header.names ? header.firstData - top - (header.units > top ? 2 : 1) : 0;
    if (between > 0 && !options.dataRow) {
        facts.warnings << Tr::tr("The data starts in row %1; %Ln {line|lines} without values under the names "
                                 "{was|were} passed over.",
                                 nullptr, between)
                              .arg(formatCount(facts.dataRow));
    }
}

}  // namespace

std::vector<NamedColumn> isolateBody(RawSheet& sheet, const ImportOptions& options, SourceFacts& facts) {
    requireRows(sheet.rowCount() > 0);
    if (options.range) {
        crop(sheet, *options.range, facts.warnings);
    }
    const BodyProfile body = profileBody(sheet);
    const Header found = findHeader(sheet, body);
    facts.shape = fingerprint(sheet, found, facts.format);
    const Header header = headerWith(options, sheet, body, found);
    requireRows(header.firstData < sheet.rowCount());
    describeHeader(sheet, header, options, facts);

    const std::vector<ColumnHeading> headings = readHeadings(sheet, header, facts.warnings);
    const Indices strays =
        options.keepTotals ? Indices() : findStrayRows(sheet, body, header, facts.warnings);
    checkFieldCounts(sheet, header, strays, facts.warnings);
    Indices removed = firstIndices(header.firstData);
    removed.insert(removed.end(), strays.begin(), strays.end());
    sheet.removeRows(removed);
    requireRows(sheet.rowCount() > 0);

    std::vector<NamedColumn> columns = nameColumns(sheet, headings, facts.warnings);
    requireRows(!columns.empty());
    facts.range = {facts.range.firstRow, sheet.rowNumbers().back(), columns.front().source,
                   columns.back().source};
    for (const NamedColumn& column : columns) {
        facts.columns << column.name;
    }
    return columns;
}

}  // namespace covaria
