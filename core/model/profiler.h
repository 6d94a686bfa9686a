#pragma once

#include "core/model/factor.h"
#include "core/model/prediction.h"

namespace covaria {

/// A value for each factor.
struct OperatingPoint {
    Vector values;
    bool linked = true;
    Indices chosen;  ///< The factors that were set, and so follow no other.
    Vector origin;   ///< The values before that. Empty for the typical ones.

    void set(Index factor, double value);
};

/// Tells what a model predicts in a situation, once the tied columns have followed.
class Profiler {
public:
    /// Throws a DataError if the model does not know the range of its columns.
    explicit Profiler(std::shared_ptr<const SavedModel> model);

    const SavedModel& model() const { return *model_; }
    const ApplicabilityDomain& domain() const { return domain_; }
    const std::vector<Factor>& factors() const { return factors_; }
    const Factor& factorOf(Index term) const { return factors_[factorOfTerm_[term]]; }

    /// Whether the linear predictor is a straight line along every factor.
    bool isStraight() const { return model_->fit.nonlinear.empty() && derived_.links().empty(); }

    /// Every free column at its median or its commonest level.
    OperatingPoint typical() const { return {typical_}; }
    /// That of a row, given its terms that are not delayed.
    OperatingPoint situationIn(const Vector& terms) const;
    /// Those that the rows lack are typical.
    Vector factorValuesIn(const RealRows& rows, Index row) const;
    /// Before anything was set.
    OperatingPoint originOf(const OperatingPoint& situation) const;

    /// With the values that the links give.
    OperatingPoint settled(const OperatingPoint& situation) const;

    /// The factors that can be set and that bear on the prediction: Findings' drivers, and then the most
    /// influential.
    const Indices& drivers(bool linked) const { return linked ? linkedDrivers_ : unlinkedDrivers_; }

    /// For each row of factors' values, linked as in the situation and held for as long as any delay.
    Matrix termValues(const Matrix& values, const OperatingPoint& situation) const;
    Vector termValues(const OperatingPoint& situation) const;
    /// A row for each value that one factor is set to in the situation.
    Matrix termsAlong(OperatingPoint situation, Index factor, const Vector& tried) const;
    std::vector<Estimate> estimatesAlong(const OperatingPoint& situation, Index factor,
                                         const Vector& tried) const;
    std::vector<Estimate> estimates(const Matrix& values, const OperatingPoint& situation) const;
    Estimate estimate(const OperatingPoint& situation) const;

private:
    void listFactors();
    void linkEquations();
    Matrix unlinkedTerms(const Matrix& values) const;
    std::set<Index> involvedFactors(bool linked) const;
    Indices rankedDrivers(bool linked) const;

    std::shared_ptr<const SavedModel> model_;
    ApplicabilityDomain domain_;
    std::vector<Factor> factors_;
    Indices factorOfTerm_;
    DerivedLinks derived_;
    std::vector<SubRegression> equationLinks_;
    Vector typical_;
    Indices linkedDrivers_;
    Indices unlinkedDrivers_;
};

}  // namespace covaria
