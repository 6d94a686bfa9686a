#pragma once

#include "core/options/options.h"
#include "core/views/row_plots.h"

/// A stretch of time, written FROM..TO.
namespace covaria::study {

OptionSpec periodOption(const QString& key, const QString& label, const QString& help);

/// The places on the axis, from the first up to and not including the second. Throws a UsageError if the
/// setting cannot be read, and a DataError if it holds no row.
std::pair<Index, Index> periodOf(const Settings& settings, const QString& key, const views::TimeAxis& time);

}  // namespace covaria::study
