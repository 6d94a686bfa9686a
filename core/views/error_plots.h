#pragma once

#include "core/document/document.h"
#include "core/stats/correg/models.h"

namespace covaria::views {

/// An empty curve in the style of the thesis's figures.
Series modelCurve(correg::ModelKind model);

/// A point of a curve, in a ribbon that spans the middle half of the samples.
void addPoint(Series& series, double x, double y, const Vector& samples);

/// Gives the background the colour of the lowest curve. Errors that span decades get a logarithmic axis.
void colourByLowest(XyPlot& plot, bool showsErrors);

/// The quartiles of the samples, with whiskers to their extremes.
BarPlot::Bar boxOf(const QString& label, const Vector& samples, Index kind = 0);

/// Boxes that span decades get a logarithmic axis.
BarPlot boxPlot(const QString& title, const QString& axis, std::vector<BarPlot::Kind> kinds,
                std::vector<BarPlot::Bar> boxes);

}  // namespace covaria::views
