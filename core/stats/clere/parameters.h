#pragma once

#include "core/base/matrix.h"

namespace covaria::clere {

inline constexpr int maxClereGroups = 20;

/// θ of CLERE's model (Yengo et al. 2016, equation 1).
struct ClereParameters {
    double intercept = 0;         ///< β₀
    Vector groupMeans;            ///< b
    Vector proportions;           ///< π
    double residualVariance = 1;  ///< σ²
    double effectVariance = 0;    ///< γ², the spread of the effects within a group

    Index groups() const { return groupMeans.size(); }

    /// For the response multiplied by `factor`.
    ClereParameters scaled(double factor) const {
        return {factor * intercept, factor * groupMeans, proportions, factor * factor * residualVariance,
                factor * factor * effectVariance};
    }
};

/// θ at each iteration of a chain, its groups ordered by b.
class ClereTrace {
public:
    ClereTrace() = default;
    ClereTrace(Index groups, Index burnIn) : groups_(groups), burnIn_(burnIn) {}

    Index groups() const { return groups_; }
    Index burnIn() const { return burnIn_; }
    void setBurnIn(Index burnIn) { burnIn_ = burnIn; }
    Index iterations() const { return std::ssize(values_) / width(); }

    void append(const ClereParameters& theta) {
        values_.insert(values_.end(), {theta.intercept, theta.residualVariance, theta.effectVariance});
        values_.insert(values_.end(), theta.groupMeans.begin(), theta.groupMeans.end());
        values_.insert(values_.end(), theta.proportions.begin(), theta.proportions.end());
    }

    ClereParameters at(Index iteration) const { return mean(iteration, iteration + 1); }

    /// Over the iterations from `first` up to, and not including, `last`.
    ClereParameters mean(Index first, Index last) const {
        const Eigen::Map<const Matrix> all(values_.data(), width(), iterations());
        const Vector means = all.middleCols(first, last - first).rowwise().mean();
        return {means[0], means.segment(3, groups_), means.tail(groups_), means[1], means[2]};
    }

    /// Whether no parameter's mean differs much, beside its spread, between the two halves after burn-in.
    bool settled() const {
        const Index half = (iterations() - burnIn_) / 2;
        if (half < 10) {
            return false;
        }
        const Eigen::Map<const Eigen::ArrayXXd> all(values_.data(), width(), iterations());
        const Eigen::ArrayXd early = all.middleCols(burnIn_, half).rowwise().mean();
        const Eigen::ArrayXd late = all.rightCols(half).rowwise().mean();
        const Eigen::ArrayXd spread =
            ((all.middleCols(burnIn_, half).colwise() - early).square().rowwise().mean() +
             (all.rightCols(half).colwise() - late).square().rowwise().mean()) /
            2;
        // A split R-hat below 1.1, or a change too small to show.
        return ((early - late).square() <= 0.42 * spread + 1e-6 * late.square()).all();
    }

private:
    Index width() const { return 3 + 2 * groups_; }

    Index groups_ = 0;
    Index burnIn_ = 0;
    std::vector<double> values_;
};

}  // namespace covaria::clere
