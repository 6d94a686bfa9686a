#include "core/prepare/stamp_styles.h"

#include "core/text/tr.h"

namespace covaria::prepare {

QStringList stampStyleWarnings(const Column& one, const QString& oneFile, const Column& other,
                               const QString& otherFile) {
    QStringList warnings;
    if (one.cells.zoned != other.cells.zoned && one.kind == other.kind) {
        warnings
            << Tr::tr(
                   "The stamps of %1 name their time zone and were turned into UTC, but those of %2 do not. "
                   "Unless they are in UTC too, the two clocks differ (--clock).")
                   .arg(one.cells.zoned ? oneFile : otherFile, one.cells.zoned ? otherFile : oneFile);
    }
    const bool orders = !one.cells.dateOrder.isEmpty() && !other.cells.dateOrder.isEmpty();
    if (orders && one.cells.dateOrder != other.cells.dateOrder &&
        (one.cells.orderGuessed || other.cells.orderGuessed)) {
        const bool doubtsOther = other.cells.orderGuessed;
        warnings
            << Tr::tr(
                   "Day and month of %1 were guessed, and the other way round from those of %2. If both are "
                   "written alike, set the date order (--date-order %3).")
                   .arg(doubtsOther ? otherFile : oneFile, doubtsOther ? oneFile : otherFile,
                        (doubtsOther ? one : other).cells.dateOrder);
    }
    return warnings;
}

}  // namespace covaria::prepare
