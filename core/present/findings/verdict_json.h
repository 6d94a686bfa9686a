#pragma once

#include "core/present/findings/verdicts.h"

#include <QJsonObject>

namespace covaria::present {

/// Adds the keys "drivers", "hints", "reactions", "verdicts", "false_rate" and "worthwhile_effect".
void addVerdictsJson(const Verdicts& verdicts, QJsonObject& json);

/// As JSON spells them, in the order of Verdict and of Reason.
QStringList verdictKeys();
QStringList reasonKeys();

/// Its two ends, or null if it has none.
QJsonValue intervalJson(const drivers::IntervalEstimate& effect);

}  // namespace covaria::present
