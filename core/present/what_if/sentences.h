#pragma once

#include "core/model/goal.h"
#include "core/model/operating_region.h"

/// What What-if says. A sentence with nothing to say is empty.
namespace covaria::present {

/// The prediction and the ends of its interval, rounded alike.
std::array<QString, 3> estimateTexts(const model::SavedModel& model, const model::Estimate& estimate);
QString predictionSentence(const model::SavedModel& model, const model::Estimate& estimate);

/// "“A” from 1 to 2 and “B” from 3 to 4", of the factors that were chosen and differ.
QString movesBetween(const model::Profiler& profiler, const model::OperatingPoint& start,
                     const model::OperatingPoint& end);
/// Which columns have moved along since the origin.
QString followersSentence(const model::Profiler& profiler, const model::OperatingPoint& point);

/// Where the operating point leaves what the plant has run.
QStringList extrapolationWarnings(const model::Profiler& profiler, const model::OperatingPoint& point,
                                  const model::OperatingRegion& region);
/// Which of the columns that were moved Findings does not stand behind.
QString nonDriverWarning(const model::Profiler& profiler, const model::OperatingPoint& point);

/// The drivers of Findings that leave this model's prediction where it is, over their whole range.
Indices unfeltDrivers(const model::Profiler& profiler, const model::OperatingPoint& point);
QString unfeltSentence(const model::Profiler& profiler, const Indices& drivers);

/// Which drivers act the other way once their followers move along.
QString reversalSentence(const model::Profiler& profiler, const model::OperatingPoint& point);

/// A share too small to be estimated is only bounded.
QString shareText(double share);

/// The shares out of specification, at the operating point's origin and at it; empty without limits. Those
/// over the real rows are added to the JSON.
QString describeShares(const model::Profiler& profiler, const model::OperatingPoint& point,
                       const model::SpecificationLimits& limits, QJsonObject& json);

}  // namespace covaria::present
