#pragma once

#include "core/present/findings/verdicts.h"

namespace covaria::present {

/// How to set one driver so that the response goes down (-1) or up (1), as a sentence in the imperative. The
/// fit proposes it, and the measured rows check it. It is empty if the data show no safe move.
QString moveAdvice(const Verdicts& verdicts, Index term, int direction);

/// What a curved effect is quoted as, since its mean slope can point the wrong way: the change between the
/// values at which the response is lowest and highest.
struct CurveContrast {
    QString from;  ///< The smaller of those values, with its unit.
    QString to;
    drivers::IntervalEstimate change;
    bool turns = false;  ///< The curve also goes a good way in the other direction.
};
/// Nothing unless the term is a column of numbers with a curve.
std::optional<CurveContrast> contrastOf(const Verdicts& verdicts, Index term);

/// "a, b and c": a low, the usual and a high value of a column of numbers.
QString typicalValuesText(const Verdicts& verdicts, Index term);

}  // namespace covaria::present
