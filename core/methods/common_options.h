#pragma once

#include "core/methods/method.h"

namespace covaria::methods {

/// An advanced setting that cross-validation chooses unless the user does.
OptionSpec tunedNumber(const QString& key, const QString& label, const QString& help, double least,
                       double most);

OptionSpec standardizeOption();
Scaling scalingOf(const Settings& settings);

OptionSpec penaltyOption();
OptionSpec tuningFoldsOption();
OptionSpec refitOption();
OptionSpec criterionOption();
OptionSpec startsOption();

/// The exact number of groups, and the most to choose among.
OptionSpecs groupCountOptions();

/// Those of a penalised method that selects columns.
OptionSpecs selectionOptions();

/// The input's tuning, with the value of that setting if the user gave one.
TuningOptions tuningBy(const MethodInput& input, const QString& key);

/// Those of a method that can fit a yes/no response or a count by its own likelihood.
OptionSpecs familyOptions();

/// The family that those settings give the input's response.
Family familyFor(const MethodInput& input);

}  // namespace covaria::methods
