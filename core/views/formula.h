#pragma once

#include "core/data/design.h"
#include "core/stats/estimation/estimator.h"

#include <QLocale>

namespace covaria::views {

/// Either its text or its obstacle is empty.
struct ExcelFormula {
    QString text;
    QString obstacle;  ///< Why there is none.
    int row = 0;       ///< Of the file, which the text is for.
};

/// The fit as a spreadsheet formula for the table's first row, where its file has it. It is in English, with
/// decimal points. It gives an error in a row with a gap or an unknown category, which Covaria would have to
/// fill.
ExcelFormula excelFormula(const Fit& fit, const Design& design, const Table& table);

/// As a spreadsheet that is set to this locale wants it typed.
QString localFormula(const QString& formula, const QLocale& locale);

}  // namespace covaria::views
