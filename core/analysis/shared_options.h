#pragma once

#include "core/analysis/options.h"
#include "core/correg/models.h"
#include "core/data/design.h"

/// The settings, and the remarks on the data, that several analyses have in common.
namespace covaria {

OptionSpec seedOption();
OptionSpec standardizeOption();
Scaling scalingOf(const Settings& settings);

/// Beside a method, whose own flag is --starts, the search's is --search-starts.
OptionSpecs searchOptionSpecs(const QString& startsKey);
SearchOptions searchOptionsOf(const Settings& settings, const QString& startsKey);

/// In the order of ModelKind.
std::vector<OptionSpec::Choice> modelChoices();
OptionSpec::Choice modelChoice(ModelKind model);

/// The design's own warnings, and one that says how its gaps are filled.
QStringList designWarnings(const Design& design);

}  // namespace covaria
