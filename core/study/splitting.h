#pragma once

#include "core/base/folds.h"
#include "core/data/design.h"
#include "core/rows/description.h"
#include "core/study/request.h"

/// How an analysis holds rows out to test on.
namespace covaria {

OptionSpecs splitOptionSpecs();

/// Those, with repeats and a validation file.
OptionSpecs comparisonSplitOptionSpecs();

struct Split {
    Folds folds;
    QString key;          ///< As the option spells it; never "auto".
    QString description;  ///< A sentence.
    QStringList warnings;
    Matrix outsideX;  ///< A validation file's rows, which the folds number after the design's.
    Vector outsideY;
    Indices clusters;  ///< If the errors of some rows go together: a label for each row.
    Folds embargoes;   ///< As in a ValidationPlan.
    /// Of repeating the response's last value; missing unless the folds are blocks of a log.
    double lastValueMse = missingValue;
};

/// Which rows stay together, in the methods' own tuning and in an automatic split.
FoldScheme foldSchemeOf(const Settings& settings, const RowDescription& rows, const Design& design);

/// The seed alone decides, so that every analysis tests on the same folds.
Split splitRows(const AnalysisRequest& request, const RowDescription& description, const Design& design,
                const RunContext& context);

}  // namespace covaria
