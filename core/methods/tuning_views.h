#pragma once

#include "core/methods/method.h"

namespace covaria::methods {

/// What a method calls one of its tuned settings.
struct TunedName {
    QString key;  ///< In JSON.
    QString label;
};

TunedName penaltyName();

/// The values of one setting against their errors, with the chosen one marked.
XyPlot tuningPlot(const Axis& axis, const TuningCurve& curve, double chosen);

/// Each coefficient along the tuned values. The largest at the chosen value are named.
XyPlot pathPlot(const QString& title, const Axis& axis, const TunedFit& tuned, const QStringList& names);

/// Adds the tuning curves, the paths and the chosen settings to the details, if any. Returns the fit.
Fit describeTuning(const TunedFit& tuned, const MethodInput& input, MethodDetails* details,
                   const TunedName& main = penaltyName(), const std::vector<TunedName>& others = {});

}  // namespace covaria::methods
