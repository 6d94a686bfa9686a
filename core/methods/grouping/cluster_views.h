#pragma once

#include "core/methods/method.h"

namespace covaria::methods {

/// Adds a table, a sentence and JSON on the sets of columns that act together.
void describeClusters(std::vector<Indices> clusters, const Fit& fit, const QStringList& names,
                      MethodDetails& details);

}  // namespace covaria::methods
