#pragma once

#include "core/base/folds.h"
#include "core/base/time_grid.h"
#include "core/stats/missing/learning.h"
#include "core/stats/validation/contest.h"
#include "core/stats/validation/race.h"

namespace covaria::validation {

/// What the columns tell of each other, learned from all rows and not again in each fold. That saves most of
/// the time on a wide table, and owes next to nothing to the response.
struct LearnedOnce {
    const Matrix& filled;
    const std::vector<correg::SubRegression>& subRegressions;
};

/// Makes a cross-validation choose one model, or an average of a few, among many. Those that cannot be chosen
/// are dropped early.
struct Race {
    struct CandidateTraits {
        bool linear = true;
        bool completeOnly = false;
    };

    std::vector<CandidateTraits> traits;  ///< For each estimator.
    Indices clusters;                     ///< If the errors of some rows go together: a label for each row.
    /// The folds are periods. The latest then count most, and the models read their columns within bounds.
    bool drifting = false;
};

/// Every estimator is tried in every model.
struct ValidationPlan {
    std::vector<Estimator> estimators;
    std::vector<correg::ModelKind> models;
    Folds folds;  ///< They may hold a row out several times, or never.

    Family family;  ///< Whose deviance is the loss.

    correg::SearchOptions search;  ///< Its row dependence covers the labelled rows, then the unlabelled.
    correg::Knowledge knowledge;
    missing::GapPlan gaps;
    Matrix unlabelled;          ///< Rows without a response, which inform every fold's structure and filling.
    double trainingShare = 1;   ///< Of each fold's training rows; below 1 for a learning curve.
    double seconds = infinity;  ///< The computing time that each estimator may take.
    const Race* race = nullptr;
    const LearnedOnce* once = nullptr;
    Folds embargoes;  ///< If any: for each fold, all the rows that it must not learn from, with its own.
    std::vector<DelayedTerm> delayed;  ///< The last columns.
};

struct Validated {
    Vector predictions;   ///< For each row, by the first fit that did not see it; missing if none.
    Vector foldErrors;    ///< The mean squared error on each fold. A lone fold is cut into stretches.
    Vector complexities;  ///< Of each fold's fit.
    double mse = 0;       ///< Over all held-out rows.
    double standardError = 0;
    double seconds = 0;  ///< Of one fit, on average.
    Vector foldLosses;   ///< As the errors, but the mean deviance.
    double loss = 0;
    double lossError = 0;

    /// If it was dropped from a race. All its figures are then of the folds that it ran.
    struct Dropped {
        Index folds = 0;
        double pValue = 1;
    };
    std::optional<Dropped> dropped;

    bool ran() const { return foldLosses.size() > 0; }
};

/// A weighted mean of some models' predictions.
struct Average {
    struct Member {
        Index estimator = 0;  ///< Negative for guessing the mean.
        Index model = 0;
        double weight = 0;
    };

    std::vector<Member> members;  ///< The heaviest first. There are at least two.
    Validated fit;                ///< In each fold, with the weights that the other folds chose.
    double errorRatio = 1;        ///< As in a Stacking.
};

struct ValidationResult {
    std::vector<std::vector<Validated>> fits;  ///< By estimator, then by model.
    Validated baseline;                        ///< Guessing the training mean.
    std::vector<std::exception_ptr> failures;  ///< What stopped each estimator, whose fits are then void.
    std::optional<Average> average;            ///< Only after a race.
    Family family;
    double trainingRows = 0;  ///< On average.
    double overlap = 0;       ///< Held-out rows over training rows, if the folds share training rows; else 0.

    /// The one-sided p-value that `worse` is in truth no worse than `better`. It is a t test, paired by fold,
    /// with Nadeau and Bengio's (2003) correction for the rows that folds share.
    double tiePValue(const Validated& better, const Validated& worse) const;
};

/// Whether one fold alone makes `worse` much the worse. That inflates the t test's variance, and so would
/// pass for a tie.
bool failsInOneFold(const Validated& better, const Validated& worse);

/// x may have gaps. The gaps' model, the structure and the tuning are learned from the training rows alone.
/// Only the GapPlan comes from all rows, and it knows nothing of the response. LearnedOnce shares more.
ValidationResult crossValidate(const Matrix& x, const Vector& y, const ValidationPlan& plan,
                               const RunContext& context);

}  // namespace covaria::validation
