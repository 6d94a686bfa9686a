#pragma once

#include "core/present/findings/verdicts.h"

/// The measured points behind a verdict.
namespace covaria::present {

/// The response against a term as it was measured and, where that can be drawn, the partial residual plot
/// with the fitted effect. Levels get box plots, and a yes/no response gets rates. It may be empty.
std::vector<Plot> evidenceFor(const Verdicts& verdicts, Index term);

/// The rows in which a column of numbers was measured: its values and the response, from which the other
/// drivers are taken out where that can be done.
struct MeasuredPoints {
    std::vector<double> x;
    std::vector<double> y;
};
MeasuredPoints measuredPointsOf(const Verdicts& verdicts, Index term);

/// Whether the plain correlation of a straight driver with the response clearly contradicts its effect.
bool looksReversed(const Verdicts& verdicts, Index term);

/// The terms whose evidence is worth a look, largest first: the main drivers or, without any, the hints.
Indices termsWithEvidence(const Verdicts& verdicts);

/// A row of plots for each term, under a heading, and how to read them.
Document evidenceSection(const Verdicts& verdicts, const Indices& terms, const QString& heading);

/// One plot for each of many smaller drivers.
Document evidenceGallery(const Verdicts& verdicts, const Indices& terms);

/// For a table in which nothing stands out.
XyPlot responseInOrder(const Verdicts& verdicts);

/// At most a plot's worth of the design's rows. `x` and `y` have a value for each row of the design.
Series pointsOf(const Verdicts& verdicts, const Indices& rows, const std::vector<double>& x, const Vector& y,
                const QString& name, Hue hue);

}  // namespace covaria::present
