#pragma once

#include "core/analysis/methods/method.h"

namespace covaria {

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
LinearFit describeTuning(const TunedFit& tuned, const MethodInput& input, MethodDetails* details,
                         const TunedName& main = penaltyName(), const std::vector<TunedName>& others = {});

/// Adds a table, a sentence and JSON on the sets of columns that act together.
void describeClusters(std::vector<Indices> clusters, const LinearFit& fit, const QStringList& names,
                      MethodDetails& details);

/// The sets of several columns whose coefficients have the same size, which is not zero.
std::vector<Indices> equalSizes(const Vector& coefficients);

}  // namespace covaria
