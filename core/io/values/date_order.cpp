#include "core/io/values/date_order.h"

#include "core/io/values/cell_reading.h"
#include "core/text/format.h"
#include "core/text/tr.h"

#include <cmath>

namespace covaria::io {
namespace {

class DateJudge {
public:
    DateJudge(const RawSheet& sheet, Index column, const QString& name, const ColumnCensus& census)
        : sheet_(sheet), column_(column), name_(quoted(name)), census_(census) {}

    DateChoice choose(const Clues& others) const {
        const Clues& evidence = census_.dateOrders.decides() ? census_.dateOrders : others;
        DateChoice choice{evidence.favoursFirst() ? DateOrder::DayFirst : DateOrder::MonthFirst};
        if (!evidence.decides() && census_.dateOrders.ambiguous > 0) {
            choice = byDistance();
        }
        if (census_.shortYears == census_.dates &&
            distance({DateOrder::YearFirst}) < (census_.dateOrders.decides() ? 0.5 : 1) * distance(choice)) {
            choice = {DateOrder::YearFirst};
            choice.warning =
                Tr::tr("Column %1: the dates seem to have the year first. %2 was read as %3; set the "
                       "date order if that is wrong.")
                    .arg(name_, written(census_.firstDateRow), read(census_.firstDateRow, choice));
        }
        return isHalfConverted() ? mended(choice) : choice;
    }

private:
    double stampAt(Index row, const DateChoice& choice) const {
        return valueOf(
            sheet_, sheet_.cell(row, column_),
            {.kind = ColumnKind::DateTime, .order = choice.order, .swapsStored = choice.swapsStored});
    }
    QString written(Index row) const { return quoted(sheet_.text(row, column_)); }
    QString read(Index row, const DateChoice& choice) const {
        return dateTimeText(stampAt(row, choice), false);
    }

    /// Rows follow each other closely in time.
    double distance(const DateChoice& choice) const {
        double sum = 0;
        double previous = missingValue;
        for (Index row = 0; row < sheet_.rowCount(); ++row) {
            if (const double stamp = stampAt(row, choice); !std::isnan(stamp)) {
                sum += std::isnan(previous) ? 0 : std::abs(stamp - previous);
                previous = stamp;
            }
        }
        return sum;
    }

    DateChoice byDistance() const {
        const double dayFirst = distance({DateOrder::DayFirst});
        const double monthFirst = distance({DateOrder::MonthFirst});
        const bool american = dayFirst == monthFirst ? census_.americanDates : monthFirst < dayFirst;
        DateChoice choice{american && !census_.dottedDates ? DateOrder::MonthFirst : DateOrder::DayFirst};
        const Index row = census_.dateOrders.ambiguousRow;
        choice.warning =
            Tr::tr("Column %1: the dates could have the day or the month first. %2 was read as %3; set "
                   "the date order if that is wrong.")
                .arg(name_, written(row), read(row, choice));
        return choice;
    }

    /// A spreadsheet that expects the other order converts the dates whose day could be a month, and leaves
    /// the rest as text.
    bool isHalfConverted() const {
        if (census_.storedDates == 0 || !census_.dateOrders.decides() || census_.dateOrders.ambiguous > 0) {
            return false;
        }
        for (Index row = 0; row < sheet_.rowCount(); ++row) {
            if (sheet_.cell(row, column_).tag == CellTag::DateTime &&
                std::isnan(stampAt(row, {.swapsStored = true}))) {
                return false;
            }
        }
        return true;
    }

    DateChoice mended(DateChoice choice) const {
        choice.swapsStored = distance({choice.order, true}) < distance(choice);
        choice.warning =
            (choice.swapsStored
                 ? Tr::tr("Column %1 mixes dates with text, as when a spreadsheet takes days for months. Day "
                          "and "
                          "month were swapped back in %Ln {cell|cells}; set the date order to keep {it|them} "
                          "as stored.",
                          nullptr, census_.storedDates)
                 : Tr::tr(
                       "Column %1 mixes dates with text, as when a spreadsheet takes days for months. Check "
                       "the %Ln {date|dates} in the first twelve days of a month.",
                       nullptr, census_.storedDates))
                .arg(name_);
        return choice;
    }

    const RawSheet& sheet_;
    Index column_;
    QString name_;
    const ColumnCensus& census_;
};

}  // namespace

DateChoice chooseDateOrder(const RawSheet& sheet, Index column, const QString& name,
                           const ColumnCensus& census, const Clues& others) {
    return DateJudge(sheet, column, name, census).choose(others);
}

}  // namespace covaria::io
