#pragma once

#include "core/study/driver_result.h"

namespace covaria::study {

/// What gives reason to doubt the findings. Each member is empty or false if there is none.
struct Cautions {
    Indices responseCopies;  ///< The terms that are nearly the response itself.
    /// If the response drifts far: its mean in the first fifth of the rows, and in the last.
    std::optional<std::pair<double, double>> drift;
    bool fewRows = false;
    Indices cancelling;  ///< Drivers whose large effects mostly cancel.
};

Cautions cautionsOn(const PreparedData& data, const DriverResult& result);

/// The same, from the predictions of held-out rows.
struct ResidualCautions {
    Indices outliers;             ///< Rows of the table.
    bool autocorrelated = false;  ///< Although the response itself does not drift.
};

ResidualCautions cautionsOnResiduals(const PreparedData& data, const Vector& predictions);

}  // namespace covaria::study
