#include "core/prepare/stamp_styles.h"

#include "core/text/tr.h"

namespace covaria::prepare {

QStringList stampStyleWarnings(const Column& one, const QString& oneFile, const Column& other,
                               const QString& otherFile) {
    QStringList warnings;
    if (one.cells.zoned != other.cells.zoned && one.kind == other.kind) {
        warnings << Tr::tr("The time stamps of %1 name their time zone and were converted to UTC, but those "
                           "of %2 do not. Unless they are in UTC too, the two clocks differ (--clock).")
                        .arg(one.cells.zoned ? oneFile : otherFile, one.cells.zoned ? otherFile : oneFile);
    }
    const bool orders = !one.cells.dateOrder.isEmpty() && !other.cells.dateOrder.isEmpty();
    if (orders && one.cells.dateOrder != other.cells.dateOrder &&
        (one.cells.orderGuessed || other.cells.orderGuessed)) {
        const bool doubtsOther = other.cells.orderGuessed;
        warnings << Tr::tr("The order of day and month in %1 was guessed, and is the opposite of that in %2. "
                           "If both files write dates the same way, set the date order (--date-order %3).")
                        .arg(doubtsOther ? otherFile : oneFile, doubtsOther ? oneFile : otherFile,
                             (doubtsOther ? one : other).cells.dateOrder);
    }
    return warnings;
}

}  // namespace covaria::prepare
