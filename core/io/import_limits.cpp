#include "core/io/import_limits.h"

#include "core/text/format.h"
#include "core/text/tr.h"

namespace covaria::io {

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

void checkResultSize(Index rows, Index columns) {
    if (columns > limits::columns || rows * columns > limits::cells) {
        throw dataError(
            Tr::tr("The result would have %1 rows and %2 columns, and Covaria holds at most %3 cells "
                   "and %4 columns. Take fewer rows, columns or summaries.")
                .arg(formatCount(rows), formatCount(columns), formatCount(limits::cells),
                     formatCount(limits::columns)));
    }
}

void checkUnpackedSize(Index bytes, Index packedBytes) {
    if (bytes > limits::unpackedBytes) {
        throw dataError(Tr::tr(
            "It unpacks to more than 4 GB, the most that Covaria opens. Export fewer rows or columns."));
    }
    if (bytes > std::max(limits::inflationFloor, limits::inflationRatio * packedBytes)) {
        throw dataError(Tr::tr("It would swell to more than %1 times its size, as no real export does. If "
                               "you trust it, unpack it first.")
                            .arg(formatCount(limits::inflationRatio)));
    }
}

DataError lineTooLong() {
    return dataError(
        Tr::tr("A line is longer than 32 MB. The file is not a table, or a quotation mark is never closed."));
}

}  // namespace covaria::io
