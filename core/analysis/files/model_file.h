#pragma once

#include "core/analysis/term_values.h"
#include "core/linear/estimator.h"
#include "core/missing/gap_model.h"

namespace covaria {

/// All that predicting new rows needs. docs/formats.md describes its file.
struct SavedModel {
    QString method;
    QString model;
    QString response;
    QString unit;
    TermList terms;
    LinearFit fit;      ///< With a link, it and the margin are on the link's scale.
    double margin = 0;  ///< Half the width of the 95% prediction interval of a row without gaps.
    GapModel gaps;
};

/// As in JSON.
QString linkKey(Link link);

/// Both throw a DataError that names the file and the cause.
void saveModel(const SavedModel& model, const QString& path);
SavedModel loadModel(const QString& path);

}  // namespace covaria
