#pragma once

#include "core/present/findings/verdicts.h"

/// Why each column has its role. A sentence with nothing to say is empty.
namespace covaria::present {

/// Whether such a column is told of by its role, rather than as one more doubt.
inline bool hasRoleOfItsOwn(drivers::Reason reason) {
    return drivers::rulesOutLever(reason) || reason == drivers::Reason::Upstream;
}

/// For tables, of a column with a role of its own.
QString roleWord(drivers::Reason reason);
QString roleRemark(const Verdicts& verdicts, Index term);

/// The drivers that a term moves.
Indices pathsFrom(const Verdicts& verdicts, Index term);

/// Of any column but a reaction, which the delays tell of.
QString roleSentence(const Verdicts& verdicts, Index term);
/// For the top of the page: what moves with the response, and is no lever.
QString nonLeversSentence(const Verdicts& verdicts);

double robustnessOf(const Verdicts& verdicts, Index driver);
QString robustnessSentence(const Verdicts& verdicts);

/// Of the damaged records that were mended, or that bear on a driver.
QStringList damageWarnings(const Verdicts& verdicts);

}  // namespace covaria::present
