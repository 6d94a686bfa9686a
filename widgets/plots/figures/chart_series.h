#pragma once

#include "widgets/plots/figures/scale.h"
#include "widgets/style/theme.h"

#include <QPen>

class QPainter;

namespace covaria::widgets {

QPen seriesPen(const Series& series, const Theme& theme);

/// Whether ribbons of several colours and few points are also drawn as bars side by side, which need a
/// margin.
bool hasRangeBars(const std::vector<Series>& series);

/// Draws lines, ribbons and points with Qt Charts. The chart lives only for this call, so no mouse event
/// ever reaches it, and series are thinned to what the pixels can show.
void drawSeries(QPainter& painter, const QRectF& area, const std::vector<Series>& series, const Scale& x,
                const Scale& y, const Theme& theme);

}  // namespace covaria::widgets
