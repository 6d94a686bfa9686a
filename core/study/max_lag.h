#pragma once

#include "core/data/design.h"
#include "core/options/options.h"
#include "core/rows/description.h"

/// How far back an analysis looks for delays.
namespace covaria {

/// Whether an analysis looks for delays unless it is told.
enum class Looks { OnlyIfAsked, Always };

OptionSpec maxDelayOption(Looks looks);

/// Whether the settings and the rows allow any delay.
bool looksBack(const Settings& settings, const RowDescription& rows, QStringList& warnings);

/// The longest delay to try, in steps. `timePoints` are those of the design's rows. Throws a UsageError if
/// the setting cannot be read.
Index maxLag(const Settings& settings, const RowDescription& rows, const Design& design,
             const SamplingInterval& sampling, const std::vector<TimePoint>& timePoints,
             QStringList& warnings);

}  // namespace covaria
