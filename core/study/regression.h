#pragma once

#include "core/methods/method.h"
#include "core/stats/drivers/drivers.h"
#include "core/stats/validation/cross_validation.h"
#include "core/study/delays.h"
#include "core/study/imputation_choice.h"
#include "core/study/rows.h"
#include "core/study/rules.h"
#include "core/study/splitting.h"

namespace covaria {

inline constexpr Index mostColumnsOfANarrowTable = 60;

/// What every analysis of a response starts from. The request must outlive it.
struct Regression {
    /// Takes the share 1 - `remaining` of the context. For `dropsMarkers`, see Rows::design().
    Regression(const AnalysisRequest& asked, const RunContext& context, bool dropsMarkers = false);
    Q_DISABLE_COPY_MOVE(Regression)
    ~Regression() = default;

    MethodSetup setup() const;
    Split split(const RunContext& context) const {
        return splitRows(request, rows.description(), design, context);
    }
    /// The same, but if delays are searched for, the design gets its delayed terms. Without `folds` they are
    /// only chosen from all rows, and the split is void.
    Split splitWithDelays(const RunContext& context, bool folds = true);
    /// Takes the share of the progress that choosing those terms needs from what remains.
    double takeShareForDelays();
    /// From now on, every structure keeps the drivers free where it can, unless the settings say not to.
    void findDriversToFree(const RunContext& context);
    /// The model of the gaps and, if asked, the structure, from all rows.
    LearnedColumns learn(bool searches, const RunContext& context) const;
    /// Does that for a structure already learned, with drivers already tested.
    void freeTheseDrivers(const DriverTest& test, FoundStructure& found, const RunContext& context);

    /// Whether the table is large, and the settings allow it short cuts.
    bool isQuick() const;
    /// If so, every later validation takes the gaps and the structure from here, and learns from fewer rows.
    void shareWithFolds(const LearnedColumns& learned, const RunContext& context);
    /// The share of a fold's training rows that is enough to judge a model by.
    double shareToLearnFrom(const Split& split) const;

    /// Completes the plan, which names the estimators and models, and carries it out. `pasts`, if any,
    /// says what each estimator may read.
    ValidationResult validate(ValidationPlan plan, const Split& split, const RunContext& context,
                              const std::vector<Past>& pasts = {}) const;

    QStringList warnings() const { return delays.warnings() + rules.warnings() + gaps.warnings(); }

    /// For the end of a page: how the rows hang together, how they were split, and what was recoded or
    /// filled.
    QStringList notes(const Split& split) const;

    /// What the names of the delayed terms mean; empty if there are none.
    QString delayedTermsNote() const;

    const AnalysisRequest& request;
    Rows rows;
    Design design;
    const Column& response;
    Rules rules;
    double remaining;
    ImputationChoice gaps;
    Delays delays;

private:
    SearchOptions search() const;

    std::vector<double> effects_;
    bool shares_ = false;
    Matrix filled_;  ///< Only if it shares, and there are gaps.
    std::vector<SubRegression> equations_;
};

/// Without the columns that are measured afterwards. For `dropsMarkers`, see Rows::design().
Design explainingDesign(const Rows& rows, const AnalysisRequest& request, bool dropsMarkers);

/// The options that a Regression reads, beyond those of the split and the methods.
OptionSpecs regressionOptionSpecs(const QString& modelKey);

}  // namespace covaria
