#pragma once

#include "core/analysis/options.h"
#include "core/correg/models.h"

/// The settings that several analyses have in common.
namespace covaria {

OptionSpec seedOption();
OptionSpec standardizeOption();
Scaling scalingOf(const Settings& settings);

/// In the order of ModelKind.
std::vector<OptionSpec::Choice> modelChoices();
OptionSpec::Choice modelChoice(ModelKind model);

}  // namespace covaria
