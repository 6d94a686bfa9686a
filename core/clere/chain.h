#pragma once

#include "core/base/random.h"
#include "core/clere/parameters.h"
#include "core/clere/rotated_data.h"

namespace covaria {

/// A partition Z of the columns and parameters θ, with the two steps that update them in turn.
class ClereChain {
public:
    /// Whether a sweep may take a group's last column. An M step cannot estimate an empty group.
    enum class Emptying { Allowed, Forbidden };

    /// With `sparse`, the first group's mean stays at 0.
    ClereChain(const RotatedData& data, const ClereParameters& theta, Indices groupOf, bool sparse);

    /// With the groups in order of their means, the zero group first.
    ClereParameters parameters() const;
    const Indices& groupOf() const { return groupOf_; }

    /// Redraws each column's group, in random order (equation 10).
    void sweep(Random& random, Emptying emptying);

    /// Climbs log p(y, Z) in θ until it gains less than `tolerance`, in `maxSteps` steps at most.
    void maximize(int maxSteps, double tolerance);

    /// log p(y, Z | X; θ) (equation 9).
    double completeLogLikelihood() const;

    /// E[β | y] when each column's group mean has the given expectation.
    Vector expectedEffects(const Vector& groupEffects) const;

private:
    void moveColumn(Index column, Index group);
    void updateMeans();
    double updateVariances();
    void orderGroups();
    void setVariances(double residualVariance, double effectVariance);
    void refreshResiduals();
    double gaussianLogLikelihood() const;

    const RotatedData* data_;
    bool sparse_;
    ClereParameters theta_;  ///< Its intercept is relative to the response's mean.
    Indices groupOf_;
    Indices groupSizes_;
    Indices visitOrder_;
    Matrix design_;             ///< M: U'1, then the sum of each group's columns.
    Vector precisions_;         ///< The diagonal of R⁻¹.
    Vector residuals_;          ///< As of the last M step.
    Vector weightedResiduals_;  ///< R⁻¹ (y - M t), kept current so that an update is one dot product.
    Vector curvatures_;         ///< x'R⁻¹x of each column.
    Vector scratch_;
    bool curvaturesStale_ = true;
    double logDeterminant_ = 0;  ///< Of 2πR.
    double residualFloor_;
    double effectFloor_;
};

}  // namespace covaria
