#pragma once

#include <QString>

namespace covaria::inline data {

/// Such as "OK", "pass" or "conforme".
bool meansGood(const QString& outcome);

/// Such as "NOK", "fail" or "rebut".
bool meansBad(const QString& outcome);

/// Whether a column of that name counts what nobody wants more of, as "Scale defects" does.
bool countsDefects(const QString& name);

/// Which of two outcomes is the defect: their words tell, and otherwise it is the rarer. `share` is that of
/// the first.
bool isDefect(const QString& outcome, const QString& other, double share);

}  // namespace covaria::inline data
