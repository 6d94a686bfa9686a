#include "core/io/layout/table_body.h"

#include "core/io/layout/column_names.h"
#include "core/io/layout/field_counts.h"
#include "core/io/layout/fill_down.h"
#include "core/io/layout/stray_rows.h"
#include "core/io/layout/tables.h"
#include "core/text/format.h"
#include "core/text/tr.h"

#include <QCryptographicHash>

#include <algorithm>

namespace covaria::io {

namespace {

void requireRows(bool any) {
    if (!any) {
        throw dataError(Tr::tr("It has no data rows."));
    }
}

std::optional<Index> chosenRow(const RawSheet& sheet, Index number) {
    const Index row = sheet.rowFrom(number);
    if (number > 0 && (row == sheet.rowCount() || sheet.rowNumber(row) != number)) {
        throw dataError(Tr::tr("Row %1 is empty or outside the range, so it holds no names or units.")
                            .arg(formatCount(number)));
    }
    return number > 0 ? std::optional(row) : std::nullopt;
}

void crop(RawSheet& sheet, const CellRange& range, QStringList& warnings) {
    sheet.keepColumns(range.firstColumn, range.lastColumn);
    const Index first = sheet.rowFrom(range.firstRow);
    const Index end = sheet.rowFrom(range.lastRow + 1);
    if (end < sheet.rowCount()) {
        warnings << Tr::tr("%Ln {row|rows} below the range {was|were} left out.", nullptr,
                           sheet.rowCount() - end);
    }
    sheet.removeRows(indicesWhere(sheet.rowCount(), [&](Index row) { return row < first || row >= end; }));
    if (sheet.rowCount() == 0) {
        throw dataError(Tr::tr("The range holds no cells."));
    }
}

/// Titles go first, or each would become a column.
void turn(RawSheet& sheet) {
    const BodyProfile body = profileBody(sheet);
    Index titles = 0;
    for (; titles + 1 < sheet.rowCount() && body.typicalFill > 2 && shapeOf(sheet, body, titles).filled == 1;
         ++titles) {
    }
    sheet.removeRows(firstIndices(titles));
    sheet.transpose();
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
        header.descriptions = header.descriptions == units ? std::nullopt : header.descriptions;
    }
    if (options.dataRow) {
        header.firstData = sheet.rowFrom(*options.dataRow);
        if (options.headerRow && header.names >= header.firstData) {
            throw dataError(Tr::tr("The data must start below the row of names."));
        }
        header.names = header.names < header.firstData ? header.names : std::nullopt;
        header.units = header.units < header.firstData ? header.units : std::nullopt;
        header.descriptions = header.descriptions < header.firstData ? header.descriptions : std::nullopt;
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

void describeHeader(const RawSheet& sheet, const Header& header, const ImportOptions& options, Index preamble,
                    SourceFacts& facts) {
    const Index top = header.names.value_or(header.firstData);
    facts.headerRow = header.names ? sheet.rowNumber(top) : 0;
    facts.unitsRow = header.units ? sheet.rowNumber(*header.units) : 0;
    facts.dataRow = sheet.rowNumber(header.firstData);
    facts.range.firstRow = sheet.rowNumber(top);
    const Index above = preamble + top;
    if (above > 0 && !options.headerRow && !options.dataRow) {
        facts.warnings
            << Tr::tr("The table starts in row %1; %Ln {line above it was|lines above it were} passed over.",
                      nullptr, above)
                   .arg(formatCount(sheet.rowNumber(top)));
    }
    if (!header.names && !options.headerRow) {
        facts.warnings << Tr::tr("No row of column names was found, so the columns are numbered.");
    }
    const Index between = header.names ? header.firstData - top - (header.units > top ? 2 : 1) -
                                             (header.descriptions > top ? 1 : 0)
                                       : 0;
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
    if (options.transpose) {
        turn(sheet);
        facts.rearranged = true;
    }
    const Index preamble = keepOneTable(sheet, options, facts);
    requireRows(sheet.rowCount() > 0);
    const BodyProfile body = profileBody(sheet);
    const Header found = findHeader(sheet, body);
    facts.shape = fingerprint(sheet, found, facts.format);
    const Header header = headerWith(options, sheet, body, found);
    requireRows(header.firstData < sheet.rowCount());
    describeHeader(sheet, header, options, preamble, facts);
    if (facts.separator == ',' && options.headerRow != 0) {
        refuseSplitDecimals(sheet, header);
    }

    std::vector<ColumnHeading> headings = readHeadings(sheet, header, facts.warnings);
    const Indices strays =
        options.keepTotals ? Indices() : findStrayRows(sheet, body, header, facts.warnings);
    checkFieldCounts(sheet, header, strays, facts.warnings);
    if (std::optional<RawColumn> titles = titlesOfBlocks(sheet, header, strays);
        titles && options.keepTitles) {
        sheet.addColumn(std::move(*titles));
        headings.push_back({"Title"});  // Not translated: scripts and saved models refer to it.
        facts.rearranged = true;
    } else if (titles) {
        facts.hasTitles = true;
        facts.warnings << Tr::tr("The rows come in blocks, each with a title. To tell the blocks apart, keep "
                                 "the titles as a column (--keep-titles).");
    }
    sheet.removeRows(concatenated<Index>({firstIndices(header.firstData), strays}));
    requireRows(sheet.rowCount() > 0);

    std::vector<NamedColumn> columns = nameColumns(sheet, headings, facts.warnings);
    requireRows(!columns.empty());
    fillMergedCells(sheet, columns, facts.warnings);
    facts.range = {facts.range.firstRow, sheet.rowNumbers().back(), columns.front().source,
                   columns.back().source};
    facts.columns << mapped<QList>(columns, &NamedColumn::name);
    return columns;
}

}  // namespace covaria::io
