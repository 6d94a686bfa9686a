#pragma once

#include "core/methods/method.h"
#include "core/simulation/study.h"

namespace covaria::present {

/// The results of a study, at each value of the setting that it sweeps.
struct StudyView {
    std::vector<methods::Method> methods;
    std::vector<correg::ModelKind> models;
    Axis swept;  ///< Without a label if nothing is swept.
    std::vector<double> values;
    std::vector<simulation::StudyResult> results;  ///< May be fewer than the values, while the study runs.

    QString finding() const;
    Document figures() const;
    /// "results" and "structures".
    QJsonObject json() const;
};

}  // namespace covaria::present
