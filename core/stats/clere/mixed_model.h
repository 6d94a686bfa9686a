#pragma once

#include "core/stats/clere/parameters.h"
#include "core/stats/clere/rotated_data.h"

#include <span>

namespace covaria::clere {

/// The linear mixed model that CLERE is once the groups are given (equation 11), and its M step.
/// A design is the paper's M: U'1, then the sum of each group's columns.
class MixedModel {
public:
    /// With `sparse`, the first group's mean stays at 0. σ² stays above `noiseFloor` of the response's
    /// variance.
    MixedModel(const RotatedData& data, const ClereParameters& theta, bool sparse, double noiseFloor);

    /// Its intercept is relative to the response's mean.
    const ClereParameters& theta() const { return theta_; }
    void setTheta(const ClereParameters& theta);
    void setProportions(const Vector& sizes) { theta_.proportions = sizes / sizes.sum(); }
    const Vector& precisions() const { return precisions_; }  ///< The diagonal of R⁻¹.
    /// At its floor γ² stands for 0, and must not turn zero effects into specks.
    double effectVariance() const {
        return theta_.effectVariance < 2 * effectFloor_ ? 0 : theta_.effectVariance;
    }

    void residuals(const Matrix& design, const Vector& y, Eigen::Ref<Vector> into) const;
    double logLikelihood(const Vector& residuals) const;

    /// Climbs the mean of log p(y | Z) over the designs until a step gains less than `tolerance`.
    void maximize(std::span<const Matrix> designs, const Vector& y, int maxSteps, double tolerance);

    /// A step of sampling θ given the design, with flat priors on β₀, b, σ and γ. Proposals are scaled to
    /// `estimate`, and π stays.
    void redraw(const Matrix& design, const Vector& y, const ClereParameters& estimate, bool noiseIsKnown,
                Random& random);

private:
    using SmallMatrix = Eigen::Matrix<double, Eigen::Dynamic, Eigen::Dynamic, Eigen::ColMajor,
                                      maxClereGroups + 1, maxClereGroups + 1>;

    SmallMatrix normalMatrix(std::span<const Matrix> designs) const;
    void updateMeans(std::span<const Matrix> designs);
    void shiftMeans(const Eigen::Ref<const Vector>& change);
    double updateVariances();
    void setVariances(double residualVariance, double effectVariance);

    const RotatedData* data_;
    bool sparse_;
    ClereParameters theta_;
    double residualFloor_;
    double effectFloor_;
    Vector precisions_;
    double logDeterminant_ = 0;  ///< Of 2πR.
    Matrix residuals_;           ///< One column per design.
    Vector squares_;             ///< Their mean squares.
    Vector scratch_;
};

}  // namespace covaria::clere
