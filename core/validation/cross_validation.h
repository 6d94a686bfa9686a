#pragma once

#include "core/correg/models.h"
#include "core/missing/learning.h"
#include "core/validation/folds.h"

namespace covaria {

/// Every estimator is tried in every model.
struct ValidationPlan {
    std::vector<Estimator> estimators;
    std::vector<ModelKind> models;
    Folds folds;
    SearchOptions search;
    Knowledge knowledge;
    GapPlan gaps;
    Matrix unlabelled;         ///< Rows without a response, which inform every fold's structure and filling.
    double trainingShare = 1;  ///< Of each fold's training rows; below 1 for a learning curve.
};

struct Validated {
    Vector predictions;   ///< For each row, by the fit that did not see it.
    Vector foldErrors;    ///< The mean squared error on each fold.
    Vector complexities;  ///< Of each fold's fit.
    double mse = 0;       ///< Over all rows.

    double standardError() const;
};

struct ValidationResult {
    std::vector<std::vector<Validated>> fits;  ///< By estimator, then by model.
    Validated baseline;                        ///< Guessing the training mean.
    double trainingRows = 0;                   ///< On average.
};

/// x may have gaps. Filling them, finding the structure and tuning all see the training rows alone.
ValidationResult crossValidate(const Matrix& x, const Vector& y, const ValidationPlan& plan,
                               const RunContext& context);

}  // namespace covaria
