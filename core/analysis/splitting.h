#pragma once

#include "core/analysis/analysis.h"
#include "core/base/folds.h"
#include "core/data/design.h"

/// How an analysis holds rows out to test on.
namespace covaria {

OptionSpecs splitOptionSpecs();

/// Those, with repeats and a validation file.
OptionSpecs comparisonSplitOptionSpecs();

/// The request's roles, without the column that only groups the rows.
Roles rolesForValidation(const AnalysisRequest& request);

struct Split {
    Folds folds;
    QString key;          ///< As the option spells it; never "auto".
    QString description;  ///< A sentence.
    QStringList warnings;
    Matrix outsideX;  ///< A validation file's rows, which the folds number after the design's.
    Vector outsideY;
};

/// How the methods' own tuning cuts the rows.
FoldOrder tuningOrder(const Settings& settings, const Design& design);

/// The seed alone decides, so that every analysis tests on the same folds.
Split splitRows(const AnalysisRequest& request, const Design& design, const RunContext& context);

}  // namespace covaria
