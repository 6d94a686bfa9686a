#pragma once

#include "core/stats/clere/mixed_model.h"
#include "core/stats/clere/options.h"

#include <array>

namespace covaria::clere {

/// A partition Z of the columns and parameters θ, with the two steps that update them in turn.
class ClereChain {
public:
    /// Whether a sweep may take a group's last column. An M step cannot estimate an empty group.
    enum class Emptying { Allowed, Forbidden };

    ClereChain(const RotatedData& data, const ClereParameters& theta, Indices groupOf, bool sparse,
               double noiseFloor = usualNoiseFloor);

    const RotatedData& data() const { return *data_; }
    const MixedModel& model() const { return model_; }
    /// With the groups in order of their means, the zero group first.
    ClereParameters parameters() const;
    const Indices& groupOf() const { return groupOf_; }
    const Vector& response() const { return y_; }

    /// Takes another rotated response, and multiplies the response and θ alike by `scale`.
    void setResponse(const Vector& y, double scale);

    /// Redraws each column's group, in random order (equation 10).
    void sweep(Random& random, Emptying emptying);
    /// Sets the present partition aside for the next M step.
    void keepDraw();
    /// Climbs log p(y, Z) in θ, averaged over the present partition and those set aside.
    void maximize(int maxSteps, double tolerance);

    /// See MixedModel::redraw(). The groups keep their labels, and may fall out of order.
    void redrawParameters(const ClereParameters& estimate, bool noiseIsKnown, Random& random);

    /// M and y - M t, for the present partition.
    const Matrix& design();
    const Vector& residuals();
    /// log p(Z | θ)
    double logPrior() const;
    /// log p(y, Z | X; θ) (equation 9).
    double completeLogLikelihood() { return model_.logLikelihood(residuals()) + logPrior(); }

    /// E[β | y] when each column's group mean has the given expectation.
    Vector expectedEffects(const Vector& groupEffects) const;

private:
    void prepareSweeps();
    void orderGroups();

    const RotatedData* data_;
    bool sparse_;
    MixedModel model_;
    Vector y_;
    Indices groupOf_;
    Indices groupSizes_;
    std::vector<std::int32_t> visitOrder_;
    Index latestMoves_ = data_->columns;
    Index quietSweeps_ = 0;

    // Sweeps only move columns. The rest catches up when it is asked for.
    std::vector<std::uint8_t> summedGroupOf_;
    std::vector<Matrix> designs_;  ///< The present one, then those set aside.
    Vector keptSizes_;
    Vector residuals_;
    bool residualsStale_ = true;
    bool precisionsStale_ = true;
    bool weightedStale_ = true;

    // For the kernel, in units of the response's deviation and of the data's unit.
    AlignedVector<float> precisions_;
    AlignedVector<float> weightedResiduals_;
    std::vector<float> curvatures_;
    std::vector<float> slopes_;
    bool slopesKnown_ = false;
    std::array<double, maxClereGroups> means_{};
    std::array<double, maxClereGroups> logProportions_{};
};

}  // namespace covaria::clere
