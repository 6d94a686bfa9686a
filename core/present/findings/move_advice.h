#pragma once

#include "core/present/findings/verdicts.h"

namespace covaria::present {

/// How to set one driver so that the response goes down (-1) or up (1), as a sentence in the imperative. The
/// fit proposes it, and the measured rows check it. It is empty if the data show no safe move.
QString moveAdvice(const Verdicts& verdicts, Index term, int direction);

/// "a, b and c": a low, the usual and a high value of a column of numbers.
QString typicalValuesText(const Verdicts& verdicts, Index term);

}  // namespace covaria::present
