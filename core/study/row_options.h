#pragma once

#include "core/options/options.h"
#include "core/rows/description.h"

namespace covaria::study {

/// What an analysis does with stops, gross errors and held responses, unless it is told.
enum class OddRows { Kept, SetAside };

/// The settings that overrule the guesses about the rows. They belong to the data, not to a page.
OptionSpecs rowOptionSpecs(OddRows usually);

/// Likewise, for the wild cells of the other columns.
OptionSpecs cellOptionSpecs(OddRows usually);
rows::RowChoices rowChoicesOf(const Table& table, const Settings& settings);

}  // namespace covaria::study
