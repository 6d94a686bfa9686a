#pragma once

#include "core/analyses/findings/verdicts.h"

/// The test of the drivers, as an engineer would say it. A sentence with nothing to say is empty.
namespace covaria {

/// Which columns drive the response, and which way.
QString driversHeadline(const Verdicts& verdicts);

/// For each main driver: by how much, from where on, and with what. Then how they were tested.
QStringList driverDetails(const Verdicts& verdicts);

/// A warning, if large effects mostly cancel.
QString cancellationWarning(const Verdicts& verdicts);

/// The hints one by one, then the other doubtful columns by their kind of doubt, with what would settle it.
QStringList doubtSentences(const Verdicts& verdicts);

QStringList standInSentences(const Verdicts& verdicts);
QString noEffectSentence(const Verdicts& verdicts);

/// What would settle a column's doubt, in a few words.
QString remedyOf(const ColumnVerdict& verdict);

}  // namespace covaria
