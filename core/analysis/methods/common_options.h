#pragma once

#include "core/analysis/methods/method.h"

namespace covaria {

OptionSpec penaltyOption();
OptionSpec tuningFoldsOption();
OptionSpec refitOption();
OptionSpec logisticOption();
OptionSpec criterionOption();
OptionSpec startsOption();

/// The exact number of groups, and the most to choose among.
OptionSpecs groupCountOptions();

/// Those of a penalised method that selects columns.
OptionSpecs selectionOptions();

/// The input's tuning, with the value of that setting if the user gave one.
TuningOptions tuningBy(const MethodInput& input, const QString& key);

/// Logit for a yes/no response, unless the user turned that off.
Link logisticLinkFor(const MethodInput& input);

}  // namespace covaria
