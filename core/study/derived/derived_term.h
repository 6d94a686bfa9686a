#pragma once

#include "core/data/table.h"

namespace covaria::study {

/// A term that no column of the file holds. It joins the table as a column with a formula, so every later
/// stage, a saved model and What-if take it as they take the user's own formulas.
struct DerivedTerm {
    enum class Kind {
        SinceChange,
        SinceFlag,
        SinceStart,
        SizeOfChange,
        MovingDeviation,
        EmptyCell,
        LevelInPeriod,
        Phase,          ///< A join has made its column already.
        FirstOrderLag,  ///< It is only there for the models. Its source has the verdict.
    };

    Kind kind = Kind::SinceChange;
    Index source = 0;  ///< In the table.
    Index column = -1;
    double level = 1;  ///< Of the test that it must pass, for all the terms that were tried.

    QString value;   ///< The level, or the value of the flag.
    QString window;  ///< As people read it.
    QString from;    ///< The stamps of a period's first row and of its last; empty for one that is open.
    QString to;
    Indices alike;  ///< Other columns of the table that would give nearly the same term.
};

/// With the column that it is to get, unless the table has that.
struct NewTerm {
    DerivedTerm term;
    Column column;
};

}  // namespace covaria::study
