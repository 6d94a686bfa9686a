#pragma once

#include "core/model/model_file.h"
#include "core/study/trials/trial_reading.h"

namespace covaria::study {

/// The model of the active effects, for What-if and Predict.
std::shared_ptr<const model::SavedModel>
savedModelOf(const TrialReading& reading, const capability::Limits& limits, const RunContext& context);

}  // namespace covaria::study
