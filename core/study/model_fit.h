#pragma once

#include "core/methods/ready_method.h"
#include "core/model/model_file.h"
#include "core/study/regression.h"
#include "core/views/coefficients.h"

namespace covaria {

/// One method in one of CorReg's models, fitted to all rows.
class ModelFit {
public:
    ModelFit(const Regression& regression, const QString& method, ModelKind kind);
    ModelFit(const Regression& regression, ReadyMethod method, ModelKind kind);

    const ReadyMethod& method() const { return method_; }
    const Fit& fit() const { return fit_; }

    /// `x` is the design's matrix with its gaps filled. A complete model only notes the sub-regressions.
    void estimate(Matrix x, const std::vector<SubRegression>& subRegressions, const RunContext& context);

    /// Adds how the same model did on held-out rows.
    void setValidation(const Validated& validated, double baselineMse, const Split& split);

    /// Adds plots to those that the page opens with.
    void lead(Document plots) { details_.lead.append(std::move(plots)); }

    QString title() const;
    CoefficientView coefficients() const;
    QString effectsSentence() const;
    /// Empty until there is a validation.
    QString accuracy() const;
    /// The other baseline. Empty unless the rows are a log.
    QString lastValueSentence() const;
    Document checks() const;
    const MethodDetails& details() const { return details_; }
    Document document() const;
    QJsonObject json() const;

    /// Needs a validation. `drivers` are those of Findings, if it has tested them.
    std::shared_ptr<const SavedModel> saved(const LearnedColumns& learned, const RunContext& context,
                                            std::optional<Indices> drivers = {}) const;

private:
    void takeNotes(const Indices& columns);
    void explain(const RunContext& context);
    ColumnGroups groups() const;

    const Regression& regression_;
    const Design& design_;
    ReadyMethod method_;
    ModelKind kind_;
    Vector deviations_;
    std::vector<SubRegression> subRegressions_;
    FilledRows sample_;  ///< A few of the rows, spread over all.
    Fit fit_;
    MethodDetails details_;
    CoefficientNotes notes_;
    Split split_;
    std::optional<Validated> validated_;
    double baselineMse_ = 0;
};

/// Beyond this, the structure is searched for only if a model needs it.
inline constexpr Index mostColumnsSearchedUnasked = 1000;

}  // namespace covaria
