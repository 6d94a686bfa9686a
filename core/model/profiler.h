#pragma once

#include "core/document/plot.h"
#include "core/model/prediction.h"

namespace covaria {

/// A column as the user can set it.
struct Factor {
    QString name;
    QString unit;
    Indices terms;
    QStringList levels;  ///< Of a category or a flag, whose value is then a position in this list.
    double low = 0;
    double high = 0;
    double deviation = 0;
    bool follows = false;  ///< While linked, its sub-regression or its transform gives its value.

    QString text(double value) const;
};

/// A value for each factor.
struct Situation {
    Vector values;
    bool linked = true;
};

/// Tells what a model predicts in a situation, and how that changes with each column.
class Profiler {
public:
    /// Throws a DataError if the model does not know the range of its columns.
    explicit Profiler(std::shared_ptr<const SavedModel> model);

    const SavedModel& model() const { return *model_; }
    const std::vector<Factor>& factors() const { return factors_; }

    /// Whether the linear predictor is a straight line along every factor.
    bool isStraight() const { return model_->fit.shapes.empty() && transformLinks_.empty(); }

    /// Every column at its median or its commonest level.
    Situation typical() const;

    /// With the values that the links give.
    Situation settled(const Situation& situation) const;

    /// The factors that can be set and that the prediction depends on, the most influential first.
    Indices drivers(bool linked) const;

    /// For each row of factors' values, held for as long as any delay.
    Matrix termValues(const Matrix& values, bool linked) const;
    Vector linearPredictors(const Matrix& values, bool linked) const;
    Estimate estimate(const Situation& situation) const;
    QString sentence(const Situation& situation) const;
    QStringList warnings(const Situation& situation) const;

    /// Which columns have moved along with others since the typical situation; empty if none has.
    QString followersSentence(const Situation& situation) const;

    /// The prediction along each of the factors, all on one scale.
    std::vector<Plot> profiles(const Situation& situation, const Indices& factors) const;

private:
    /// A term that is computed from another, as x² is from x.
    struct TransformLink {
        Index term = 0;
        Index source = 0;
        std::vector<Transform> steps;
    };

    void linkTransforms();
    void linkEquations();
    void followLinks(Matrix& x) const;
    /// The values tried along a factor, and the estimates there.
    Series sweep(const Situation& situation, Index factor) const;

    std::shared_ptr<const SavedModel> model_;
    Domain domain_;
    std::vector<Factor> factors_;
    Indices factorOfTerm_;
    std::vector<TransformLink> transformLinks_;
    std::vector<SubRegression> equationLinks_;
};

}  // namespace covaria
