#pragma once

#include "core/analysis/analysis.h"
#include "core/data/design.h"
#include "core/validation/folds.h"

/// How an analysis holds rows out to test on.
namespace covaria {

OptionSpecs splitOptionSpecs();

/// The request's roles, without the column that only groups the rows.
Roles rolesForValidation(const AnalysisRequest& request);

struct Split {
    Folds folds;
    QString key;          ///< As the option spells it; never "auto".
    QString description;  ///< A sentence.
    QStringList warnings;
};

/// The seed alone decides, so that every analysis tests on the same folds.
Split splitRows(const AnalysisRequest& request, const Design& design);

}  // namespace covaria
