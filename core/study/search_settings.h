#pragma once

#include "core/options/options.h"
#include "core/stats/correg/search_options.h"

namespace covaria::study {

/// The search's settings and the expert's rules. Beside a method, whose own flag is --starts, the search's is
/// --search-starts.
OptionSpecs searchOptionSpecs(const QString& startsKey);
correg::SearchOptions searchOptionsOf(const Settings& settings, const QString& startsKey);

/// The search's settings as an analysis of the response has them: advanced and, but for the rules, only for
/// some models.
OptionSpecs searchOptionSpecsWhen(const QString& modelKey);

/// The search's options beside a method. If no chosen method has starts of its own, --starts is the search's.
correg::SearchOptions searchOptionsBesideMethods(const Settings& settings);

}  // namespace covaria::study
