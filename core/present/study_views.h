#pragma once

#include "core/methods/method.h"
#include "core/simulation/study.h"

namespace covaria {

/// The results of a study, at each value of the setting that it sweeps.
struct StudyView {
    std::vector<Method> methods;
    std::vector<ModelKind> models;
    Axis swept;  ///< Without a label if nothing is swept.
    std::vector<double> values;
    std::vector<StudyResult> results;  ///< May be fewer than the values, while the study runs.

    QString finding() const;
    Document figures() const;
    /// "results" and "structures".
    QJsonObject json() const;
};

}  // namespace covaria
