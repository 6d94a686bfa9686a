#pragma once

#include "core/data/table.h"

#include <QMap>

namespace covaria {

enum class DecimalMark { Point, Comma };
enum class DateOrder { DayFirst, MonthFirst };

/// How to read a file. Whatever is left unset is detected.
struct ImportOptions {
    QString sheet;
    QString encoding;
    std::optional<char> separator;  ///< ' ' stands for runs of spaces, and '\0' for one column only.
    std::optional<DecimalMark> decimalMark;
    std::optional<DateOrder> dateOrder;
};

}  // namespace covaria
