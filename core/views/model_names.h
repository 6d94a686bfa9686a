#pragma once

#include "core/options/options.h"
#include "core/stats/correg/models.h"

/// CorReg's three models, as users name them.
namespace covaria::views {

/// In the order of ModelKind.
std::vector<OptionSpec::Choice> modelChoices();
OptionSpec::Choice modelChoice(correg::ModelKind model);

}  // namespace covaria::views
