#pragma once

#include "core/analysis/columns/gap_handling.h"
#include "core/analysis/columns/rules.h"
#include "core/analysis/methods/method.h"
#include "core/analysis/splitting.h"
#include "core/validation/cross_validation.h"

namespace covaria {

/// What every analysis of a response starts from. The request must outlive it.
struct Regression {
    /// Takes the share 1 - `remaining` of the context.
    Regression(const AnalysisRequest& asked, const RunContext& context);
    Q_DISABLE_COPY_MOVE(Regression)
    ~Regression() = default;

    MethodSetup setup() const {
        return {request.settings, request.table, design, response, tuningOrder(request.settings, design)};
    }

    /// The model of the gaps and, if asked, the structure, from all rows.
    LearnedColumns learn(bool searches, const RunContext& context) const;

    /// Completes the plan, which names the estimators and models, and carries it out.
    ValidationResult validate(ValidationPlan plan, const Split& split, const RunContext& context) const;

    QStringList warnings() const { return rules.warnings() + gaps.warnings(); }

    const AnalysisRequest& request;
    Design design;
    const Column& response;
    Rules rules;
    double remaining;
    GapHandling gaps;
};

/// The options that a Regression reads, beyond those of the split and the methods.
OptionSpecs regressionOptionSpecs(const QString& modelKey);

}  // namespace covaria
