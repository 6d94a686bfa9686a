#pragma once

#include "core/present/findings/verdicts.h"

namespace covaria::present {

/// What to try next, the most promising first. `noise` is a prediction's typical error, or missing.
QStringList nextSteps(const Verdicts& verdicts, double noise);

}  // namespace covaria::present
