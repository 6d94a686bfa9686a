#include "core/io/import_limits.h"

#include "core/text/format.h"
#include "core/text/tr.h"

namespace covaria {

void checkTableSize(Index rows, Index columns) {
    if (columns > limits::columns) {
        throw dataError(Tr::tr("The table has more than %1 columns, the most that Covaria opens.")
                            .arg(formatCount(limits::columns)));
    }
    if (rows * columns > limits::cells) {
        throw dataError(Tr::tr("The table has more than %1 cells, the most that Covaria opens. Export fewer "
                               "rows or columns.")
                            .arg(formatCount(limits::cells)));
    }
}

DataError lineTooLong() {
    return dataError(
        Tr::tr("A line is longer than 32 MB. The file is not a table, or a quotation mark is never closed."));
}

}  // namespace covaria
