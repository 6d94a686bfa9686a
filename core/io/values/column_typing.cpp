#include "core/io/values/column_typing.h"

#include "core/base/parallel.h"
#include "core/data/labels.h"
#include "core/io/values/cell_reading.h"
#include "core/io/values/column_census.h"
#include "core/io/values/date_order.h"
#include "core/io/values/number_scale.h"
#include "core/io/values/stamp_numbers.h"
#include "core/io/values/written_numbers.h"
#include "core/text/format.h"
#include "core/text/tr.h"

#include <QRegularExpression>

#include <cmath>
#include <utility>

namespace covaria::io {
namespace {

/// A word in brackets after a few of the numbers, such as "(redo)", is no unit.
bool isRemark(const std::pair<const std::string, Index>& unit, Index numbers) {
    return unit.first.starts_with('(') && 2 * unit.second < numbers;
}

/// What may go wrong when they meet another file's.
void noteStamps(const QString& first, const ColumnCensus& census, const Reading& reading, Cells& cells) {
    static const QRegularExpression zone(R"(\d:\d\d[\d:.,]*+\s*+(?:[AaPp]\.?[Mm]\.?\s*)?+[A-Z+-])");
    cells.zoned = first.contains(zone);
    if (census.dateOrders.decides() || census.dateOrders.ambiguous > 0) {
        cells.dateOrder = reading.order == DateOrder::MonthFirst ? "month-first" : "day-first";
    }
}

/// What there is to say of one column.
struct Remarks {
    Reading reading;
    QString guess;  ///< A choice that the cells did not settle.
    QString unread;
    QString limits;
};

/// Two hundred columns with the same trouble must not bury the other warnings.
void addWarnings(const Table& table, const std::vector<Remarks>& remarks, QString Remarks::* which,
                 const QString& likewise, QStringList& warnings) {
    QStringList others;
    for (Index j = 0, shown = 0; j < table.columnCount(); ++j) {
        if (const QString& warning = remarks[j].*which; !warning.isEmpty()) {
            if (shown++ < 5) {
                warnings << warning;
            } else {
                others << quoted(table.columns[j].name);
            }
        }
    }
    if (!others.isEmpty()) {
        warnings << likewise.arg(formatList(others));
    }
}

class ColumnTyper {
public:
    ColumnTyper(RawSheet& sheet, const std::vector<ColumnCensus>& censuses, const ImportOptions& options,
                std::optional<char> separator)
        : sheet_(sheet), options_(options), separator_(separator) {
        for (const ColumnCensus& census : censuses) {
            if (census.likelyKind() == ColumnKind::Numeric) {
                marks_.onlyFirst += census.marks.onlyFirst;
                marks_.onlySecond += census.marks.onlySecond;
            } else if (census.likelyKind() == ColumnKind::DateTime && census.dates > census.times) {
                orders_.onlyFirst += census.dateOrders.onlyFirst;
                orders_.onlySecond += census.dateOrders.onlySecond;
            }
        }
    }

    Column convert(const NamedColumn& named, const ColumnCensus& census, Remarks& remarks) const {
        // Among times, a few such as 10.11.12 also pass for dates.
        Reading& reading = remarks.reading;
        reading = {.kind = named.kind.value_or(census.likelyKind()),
                   .timeOnly = census.times > 0 && (census.dates < census.times ||
                                                    (census.dottedDates && census.dates < 4 * census.times)),
                   .forced = named.kind.has_value()};
        WrittenNumbers written;
        // Lot 12.03.01 is no date.
        const bool numbersLots = reading.kind == ColumnKind::DateTime && census.dottedDates &&
                                 census.shortYears == census.dates && namedLikeLabel(named.name);
        if (!reading.forced && (named.isCategory || numbersLots)) {
            reading.kind = ColumnKind::Text;
        } else if (!reading.forced &&
                   (reading.kind == ColumnKind::Numeric || reading.kind == ColumnKind::Text) &&
                   named.unit.isEmpty()) {
            written = judgeNumbers(named, census, remarks);
        }
        if (reading.kind == ColumnKind::Numeric || (reading.kind == ColumnKind::DateTime && reading.forced)) {
            reading.mark = decimalMark(named, census, remarks.guess);
        }
        reading.guarded = separator_.has_value();
        reading.belowLimit = options_.belowLimit;
        settle(named, census, remarks);

        const QString firstDate =
            census.firstDateRow < 0 ? QString() : sheet_.text(census.firstDateRow, named.source);
        RawColumn cells = sheet_.takeColumn(named.source);
        cells.tags.resize(sheet_.rowCount(), CellTag::Empty);
        cells.values.resize(sheet_.rowCount());
        Column column{named.name, named.unit, reading.kind, std::move(cells.values)};
        column.description = named.description;
        const bool converted =
            reading.percentsAsWritten || (reading.forced && census.dates + census.times > 0);
        column.cells = {.column = converted ? Cells::nowhere : named.source,
                        .inDays = reading.inSeconds,
                        .spellings = std::move(written.spellings),
                        .confused = written.confused};
        if (reading.kind == ColumnKind::DateTime && !firstDate.isEmpty()) {
            noteStamps(firstDate, census, reading, column.cells);
            column.cells.orderGuessed =
                !options_.dateOrder && !census.dateOrders.decides() && !orders_.decides();
        }
        column.unit = reading.inSeconds ? "s" : column.unit;
        column.timeOnly = reading.kind == ColumnKind::DateTime && reading.timeOnly;
        remarks.unread = convertCells(sheet_, cells.tags, reading, column);
        if (reading.kind == ColumnKind::DateTime && census.firstDateRow < 0 && census.codes == 0 &&
            !sheet_.showsMilliseconds()) {
            roundStamps(column, remarks.guess);
        }
        if (reading.kind == ColumnKind::Numeric && column.unit.isEmpty() && census.units.size() == 1 &&
            !isRemark(*census.units.begin(), census.numbers)) {
            column.unit = QString::fromStdString(census.units.begin()->first);
        }
        return column;
    }

private:
    /// Numbers may be stamps or labels rather than amounts. Returns the spellings of those that stay numbers.
    WrittenNumbers judgeNumbers(const NamedColumn& named, const ColumnCensus& census,
                                Remarks& remarks) const {
        const QString name = quoted(named.name);
        const StampNumbers stamps = stampNumbersIn(sheet_, named.source, named.name);
        if (stamps == StampNumbers::Other) {
            remarks.guess = Tr::tr("Column %1 seems to hold times written as digits, but was not read as "
                                   "times. If they count from 1970, set its type to date (--type).")
                                .arg(name);
            return {};
        }
        if (stamps != StampNumbers::None) {
            remarks.reading = {.kind = ColumnKind::DateTime, .forced = true};
            remarks.guess =
                (stamps == StampNumbers::Packed
                     ? Tr::tr("Column %1 was read as dates, since its digits look like a year, a month and a "
                              "day. Set its type if that is wrong.")
                     : Tr::tr("Column %1 was read as dates, since its numbers look like Excel's days. "
                              "Set its type if that is wrong."))
                    .arg(name);
            return {};
        }
        if (remarks.reading.kind == ColumnKind::Text) {
            return {};
        }
        WrittenNumbers written = writtenNumbersOf(sheet_, named.source, named.name);
        const bool losesLabels = !written.confused.isEmpty() || census.codes > 0;
        if ((census.overlong > 0 && census.fractions == 0) || (losesLabels && namedLikeLabel(named.name))) {
            remarks.reading.kind = ColumnKind::Text;
            return {};
        }
        // With a comma before three digits, the digits are not the number.
        return census.marks.ambiguous > 0 && !census.marks.decides() ? WrittenNumbers() : written;
    }

    static void roundStamps(Column& column, QString& warning) {
        if (const double drift = roundDriftedStamps(column.values); drift > 0) {
            warning = (warning + u' ' +
                       Tr::tr("The times in %1 were up to %2 ms off whole seconds, as a spreadsheet's can "
                              "be, and were rounded.")
                           .arg(quoted(column.name), formatNumber(1000 * drift, 3)))
                          .trimmed();
        }
    }

    /// The column's own cells decide; then the rest of the file; then convention, with a warning.
    DecimalMark decimalMark(const NamedColumn& named, const ColumnCensus& census, QString& warning) const {
        if (options_.decimalMark) {
            return *options_.decimalMark;
        }
        const auto markOf = [](bool point) { return point ? DecimalMark::Point : DecimalMark::Comma; };
        if (census.marks.decides() || census.marks.ambiguous == 0) {
            return markOf(census.marks.favoursFirst());
        }
        const RawCell example = sheet_.cell(census.marks.ambiguousRow, named.source);
        const bool writtenWithComma = sheet_.text(example).contains(u',');
        const bool fileAgrees = (marks_.onlyFirst > 0) != (marks_.onlySecond > 0);
        const DecimalMark mark =
            markOf(fileAgrees ? marks_.favoursFirst() : !writtenWithComma || separator_ == ',');
        if (!fileAgrees && (writtenWithComma || separator_ == ';' || marks_.decides())) {
            warning =
                Tr::tr("Column %1: %2 in row %3 could have a decimal mark or a thousands separator. It was "
                       "read as %4; set the decimal mark if that is wrong.")
                    .arg(quoted(named.name), quoted(sheet_.text(example)),
                         formatCount(sheet_.rowNumber(census.marks.ambiguousRow)),
                         QString::number(valueOf(sheet_, example, {.mark = mark}), 'g', 15));
        }
        return mark;
    }

    void settle(const NamedColumn& named, const ColumnCensus& census, Remarks& remarks) const {
        Reading& reading = remarks.reading;
        if (reading.kind == ColumnKind::Numeric) {
            remarks.guess =
                (remarks.guess + u' ' + settlePercentages(sheet_, named, census, reading)).trimmed();
            remarks.limits = settleLimits(sheet_, named, census, reading);
        } else if (reading.kind == ColumnKind::DateTime && reading.timeOnly) {
            remarks.guess = reading.forced ? QString() : settleDurations(sheet_, named, census, reading);
        } else if (reading.kind == ColumnKind::DateTime && options_.dateOrder) {
            reading.order = *options_.dateOrder;
        } else if (reading.kind == ColumnKind::DateTime && census.firstDateRow >= 0) {
            const DateChoice choice = chooseDateOrder(sheet_, named.source, named.name, census, orders_);
            reading.order = choice.order;
            reading.swapsStored = choice.swapsStored;
            remarks.guess = choice.warning.isEmpty() ? remarks.guess : choice.warning;
        } else if (reading.kind == ColumnKind::Text && !reading.forced && !named.isCategory &&
                   !namedLikeLabel(named.name)) {
            explainText(named, census, remarks.guess);
        }
    }

    void explainText(const NamedColumn& named, const ColumnCensus& census, QString& warning) const {
        if (census.mixesUnits() && census.numbers > census.plainWords + census.codes) {
            warning =
                Tr::tr("Column %1 was read as text, because it mixes the units %2 and %3.")
                    .arg(quoted(named.name), QString::fromStdString(census.units.begin()->first),
                         census.percentages > 0 ? "%" : QString::fromStdString(census.units.rbegin()->first));
        } else if (census.firstOtherRow >= 0 &&
                   (census.fractions > 0 || census.numbers > census.plainWords + census.codes)) {
            warning = Tr::tr("Column %1 was read as text, because it mixes numbers with cells such as %2 "
                             "in row %3.")
                          .arg(quoted(named.name), quoted(sheet_.text(census.firstOtherRow, named.source)),
                               formatCount(sheet_.rowNumber(census.firstOtherRow)));
        } else if (census.numbers > 0 && census.dates + census.times + census.booleans > 0) {
            warning =
                Tr::tr("Column %1 was read as text, because it mixes numbers with other kinds of value.")
                    .arg(quoted(named.name));
        }
    }

    RawSheet& sheet_;
    const ImportOptions& options_;
    std::optional<char> separator_;
    Clues marks_;  ///< Over the whole file.
    Clues orders_;
};

}  // namespace

Table typeColumns(RawSheet sheet, const std::vector<NamedColumn>& columns, const ImportOptions& options,
                  SourceFacts& facts, const RunContext& context) {
    const Index count = std::ssize(columns);
    const double step = 0.5 / static_cast<double>(count);
    std::vector<ColumnCensus> censuses(count);
    parallelFor(count, [&](Index j) {
        censuses[j] = takeCensus(sheet, columns[j].source);
        context.advance(step);
    });

    const ColumnTyper typer(sheet, censuses, options, facts.separator);
    Table table{.columns = std::vector<Column>(count), .sourceRows = sheet.rowNumbers()};
    std::vector<Remarks> remarks(count);
    parallelFor(count, [&](Index j) {
        table.columns[j] = typer.convert(columns[j], censuses[j], remarks[j]);
        context.advance(step);
    });
    Index pointsOverCommas = 0;
    for (Index j = 0; j < count; ++j) {
        const Reading& reading = remarks[j].reading;
        const auto matters = [](const Clues& evidence) {
            return evidence.decides() || evidence.ambiguous > 0;
        };
        if (reading.kind == ColumnKind::Numeric && matters(censuses[j].marks)) {
            pointsOverCommas += reading.mark == DecimalMark::Point ? 1 : -1;
            facts.decimalMark = pointsOverCommas >= 0 ? DecimalMark::Point : DecimalMark::Comma;
        } else if (reading.kind == ColumnKind::DateTime && !facts.dateOrder &&
                   (matters(censuses[j].dateOrders) || reading.order == DateOrder::YearFirst)) {
            facts.dateOrder = reading.order;
        }
    }
    addWarnings(table, remarks, &Remarks::guess, Tr::tr("The format of %1 was also guessed."),
                facts.warnings);
    addWarnings(table, remarks, &Remarks::limits,
                Tr::tr("Results beyond a limit of measurement were treated in the same way in %1."),
                facts.warnings);
    addWarnings(table, remarks, &Remarks::unread,
                Tr::tr("Cells that could not be read as values also count as missing in %1."),
                facts.warnings);
    return table;
}

}  // namespace covaria::io
