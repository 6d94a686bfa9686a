#pragma once

#include "core/model/factor.h"
#include "core/model/prediction.h"

namespace covaria::model {

/// A value for each factor.
struct OperatingPoint {
    Vector values;
    bool linked = true;
    Indices chosen;  ///< The factors that were set, and so follow no other.
    Vector origin;   ///< The values before that. Empty for the typical ones.

    void set(Index factor, double value);
};

/// Tells what a model predicts at an operating point, once the tied columns have followed. If the model knows
/// its levers, it predicts only the origin, and they give the change from there. Of a joint model it predicts
/// the first member, and lists the drivers of all.
class Profiler {
public:
    /// Throws a DataError if the model does not know the range of its columns.
    explicit Profiler(std::shared_ptr<const SavedModel> model);

    const SavedModel& model() const { return *model_; }
    const validation::ApplicabilityDomain& domain() const { return domain_; }
    const std::vector<Factor>& factors() const { return factors_; }
    const Factor& factorOf(Index column) const { return factors_[factorOfColumn_[column]]; }

    /// Null if the model has none.
    const LeverModel* levers() const {
        const std::optional<LeverModel>& known = model_->levers;
        return known ? &*known : nullptr;
    }
    /// For how many steps a move goes on acting.
    Index reach() const;
    /// Whether the linear predictor is a straight line along every factor.
    bool isStraight() const;

    /// Every free column at its median or its commonest level.
    OperatingPoint typical() const { return {typical_}; }
    /// That of a row, given its columns that are not delayed.
    OperatingPoint pointIn(const Vector& x) const;
    /// Those that the rows lack are typical.
    Vector factorValuesIn(const RealRows& rows, Index row) const;
    /// Before anything was set.
    OperatingPoint originOf(const OperatingPoint& point) const;

    /// With the values that the links give.
    OperatingPoint settled(const OperatingPoint& point) const;

    /// The factors that can be set and that bear on the prediction: Findings' drivers, and then the most
    /// influential.
    const Indices& drivers(bool linked) const { return linked ? linkedDrivers_ : unlinkedDrivers_; }

    /// For each row of factors' values, linked as the point is and held for as long as any delay.
    Matrix designRows(const Matrix& values, const OperatingPoint& point) const;
    Vector designRows(const OperatingPoint& point) const;
    /// A row for each value that one factor is set to at the point.
    Matrix designAlong(OperatingPoint point, Index factor, const Vector& tried) const;
    std::vector<Estimate> estimatesAlong(const OperatingPoint& point, Index factor,
                                         const Vector& tried) const;
    std::vector<Estimate> estimates(const Matrix& values, const OperatingPoint& point) const;
    Estimate estimate(const OperatingPoint& point) const;
    /// For rows of the design that were reached from the point's origin.
    std::vector<Estimate> estimatesAt(const Matrix& x, const OperatingPoint& point) const;
    /// Only the predictions, which is quicker.
    Vector predictionsAt(const Matrix& x, const OperatingPoint& point) const;
    /// For each row of `origins`, were its factors moved to those of `values`. Nothing follows.
    std::vector<Estimate> estimatesAfter(const Matrix& origins, const Matrix& values) const;
    /// The change in the mean response from one point to another of the same origin, with its 95% interval.
    /// The model must have levers.
    Estimate gain(const OperatingPoint& from, const OperatingPoint& to) const;

private:
    void listFactors();
    void linkEquations();
    Matrix unlinkedDesign(const Matrix& values) const;
    Matrix valuesIn(const Matrix& x) const;

    /// For rows of the design, from one origin or from one each. The spread drivers widen or narrow the
    /// intervals.
    std::vector<Estimate> estimatesByLevers(const Matrix& origins, const Matrix& x) const;
    /// A column that is no lever may follow or not, and nothing rests on it. So only the sub-regressions
    /// among levers bind a change, and the exact ones.
    void keepEquationsOfLevers();
    std::set<Index> involvedFactors(bool linked) const;
    Indices rankedDrivers(bool linked) const;

    std::shared_ptr<const SavedModel> model_;
    validation::ApplicabilityDomain domain_;
    std::vector<Factor> factors_;
    Indices factorOfColumn_;
    DerivedLinks derived_;
    std::vector<correg::SubRegression> equationLinks_;
    Vector typical_;
    Indices linkedDrivers_;
    Indices unlinkedDrivers_;
};

}  // namespace covaria::model
