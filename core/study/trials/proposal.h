#pragma once

#include "core/model/profiler.h"
#include "core/study/trials/trial_factor.h"

namespace covaria::study {

/// What earlier findings say of a trial that is still to be planned.
struct TrialProposal {
    /// Of what the plant has run: the range that holds nine rows in ten, or the levels. Nothing for a column
    /// that the model lacks.
    static std::optional<TrialFactor> factorNamed(const model::Profiler& profiler, const QString& name);

    /// The levers that can be set, and then the columns that only a trial can decide.
    static TrialFactors factors(const model::Profiler& profiler);

    TrialProposal() = default;
    TrialProposal(const model::Profiler& profiler, const TrialFactors& tried);

    /// The standard deviation of a run: the error on held-out rows, and what the levers outside the trial
    /// add.
    double noise = missingValue;

    /// The least change that is expected of a lever over its range, among those that matter.
    double effect = missingValue;

    bool ofSingleParts = false;  ///< The response is yes or no, so the noise is that of one part.
    QString wait;                ///< Until the slowest factor has had its effect; empty if none acts late.
    QStringList levers;
    QStringList curved;
};

}  // namespace covaria::study
