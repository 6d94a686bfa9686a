#pragma once

#include "core/data/table.h"
#include "core/document/document.h"

namespace covaria::views {

/// A few lines on a column's values.
QStringList columnFacts(const Column& column);

/// A histogram of numbers or dates, or the commonest categories.
Plot columnPlot(const Column& column);

}  // namespace covaria::views
