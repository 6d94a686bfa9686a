#pragma once

#include "core/stats/estimation/family.h"

#include <QString>

namespace covaria::views {

/// How a family's linear predictor is spoken of.
struct FamilyWords {
    QString unitOfPredictor;
    QString changeOfPredictor;  ///< The label of an axis.
    QString excelMean;          ///< The inverse link as a formula, of %1 and, if it counts, its SPREAD.
};

/// `unit` is the response's.
FamilyWords wordsFor(const Family& family, const QString& unit);

}  // namespace covaria::views
