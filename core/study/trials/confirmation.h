#pragma once

#include "core/model/model_file.h"
#include "core/study/trials/trial_reading.h"

#include <cmath>

namespace covaria::study {

/// What a trial says of one column of earlier findings.
struct Confirmation {
    enum class Outcome {
        Confirmed,
        Reversed,
        Refuted,  ///< The trial rules out the effect that was expected.
        Unsettled,
        New,      ///< It acts, though the findings did not name it.
        Cleared,  ///< The findings could not tell, and it has no effect worth having.
        Untried,
    };

    QString name;
    Outcome outcome = Outcome::Untried;
    drivers::IntervalEstimate expected{
        missingValue};  ///< Over the trial's range; missing if the two are not on one scale.
    drivers::IntervalEstimate measured{missingValue};

    /// By more than their intervals allow.
    bool sizesDiffer() const {
        return std::abs(measured.value - expected.value) > std::hypot(measured.margin, expected.margin);
    }
};

/// Whether a model holds findings on the same response, from other rows.
bool holdsEarlierFindings(const model::SavedModel* earlier, const TrialReading& reading);

/// The factors that either of the two names or leaves open, and then the earlier levers that were not tried.
/// The model holds earlier findings.
std::vector<Confirmation> confirmFindings(const std::shared_ptr<const model::SavedModel>& earlier,
                                          const TrialReading& reading);

}  // namespace covaria::study
