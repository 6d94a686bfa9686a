#pragma once

#include "core/base/folds.h"
#include "core/study/prepared_data.h"

namespace covaria::study {

/// How an analysis holds rows out to test on.

OptionSpecs splitOptionSpecs();
/// Those, with repeats and a validation file.
OptionSpecs comparisonSplitOptionSpecs();

struct Split {
    /// In the order of the setting "split".
    enum class Kind { Automatic, Random, Blocked, Group, LeaveOneOut, File };

    Kind kind = Kind::Automatic;  ///< Never automatic once there are folds.
    Folds folds;
    Index repeats = 1;    ///< That were asked for. Only random folds and groups are drawn again.
    QString by;           ///< The name of the lots' column, or of the validation file.
    double lotShare = 0;  ///< Of the response's variance, that lies between lots that should stay together.
    Indices clusters;     ///< If the errors of some rows go together: a label for each row.
    Folds embargoes;      ///< As in a ValidationPlan.
    /// Of repeating the response's last value; missing unless the folds are blocks of a log.
    double lastValueMse = missingValue;

    Matrix outsideX;  ///< A validation file's rows, which the folds number after the design's.
    Vector outsideY;
    QStringList fileWarnings;

    bool isBlocked() const { return kind == Kind::Blocked; }
    /// As the setting spells it.
    QString key() const { return comparisonSplitOptionSpecs()[1].choices[static_cast<int>(kind)].key; }
};

/// Which rows stay together, in the methods' own tuning and in an automatic split. Delayed terms call for
/// blocks.
FoldScheme foldSchemeOf(const PreparedData& data, bool delayed);

/// The seed alone decides, so that every analysis tests on the same folds.
Split splitRows(const PreparedData& data, bool delayed, const RunContext& context);

}  // namespace covaria::study
