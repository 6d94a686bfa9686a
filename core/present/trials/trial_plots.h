#pragma once

#include "core/document/document.h"
#include "core/stats/capability/indices.h"
#include "core/study/trials/trial_reading.h"

namespace covaria::present {

/// What the model predicts for each row of coded settings of some factors, on average over the settings that
/// the others had in the runs.
Vector meansAt(const study::TrialReading& reading, const Indices& factors, const Matrix& settings);

/// The largest effects, with their intervals.
BarPlot trialEffectsPlot(const study::TrialReading& reading, Index most);

/// For each factor, the runs and their fitted means, on one scale.
PlotGallery mainEffectPlots(const study::TrialReading& reading);

/// Of the active ones.
std::vector<Plot> interactionPlots(const study::TrialReading& reading);

/// Nothing unless enough effects were judged.
std::optional<XyPlot> halfNormalPlot(const study::TrialReading& reading);

/// Over the two amounts that matter most, if two do.
std::optional<XyPlot> contourPlot(const study::TrialReading& reading, const capability::Limits& limits);

}  // namespace covaria::present
