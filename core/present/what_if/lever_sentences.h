#pragma once

#include "core/model/profiler.h"

/// What What-if says when it works from levers. A sentence with nothing to say is empty.
namespace covaria::present {

/// The change since the origin, with its interval.
QString gainSentence(const model::Profiler& profiler, const model::OperatingPoint& point);

/// Why moving each of those factors promises nothing, unless it is a lever.
QStringList noPromiseWarnings(const model::Profiler& profiler, const Indices& factors, bool linked);
QString feedbackSentence(const QStringList& names);

/// What the answer rests on: the levers, and the group of rows that it starts in.
QString leversNote(const model::Profiler& profiler, const model::OperatingPoint& point);

}  // namespace covaria::present
