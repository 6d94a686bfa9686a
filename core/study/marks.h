#pragma once

#include "core/data/design.h"
#include "core/data/process_role.h"
#include "core/options/options.h"
#include "core/stats/correg/knowledge.h"

namespace covaria::study {

/// A list of columns for each mark, in the order of ProcessRole.
OptionSpecs markOptionSpecs();
/// A few words, such as "setting"; empty for no mark.
QString markLabel(ProcessRole mark);

/// For each column of the table. A computed column has the mark that all its sources share, and is measured
/// afterwards if any of them is. Throws for an unknown name, or a column with two marks.
std::vector<ProcessRole> marksOf(const Table& table, const Settings& settings);

/// The roles, with the columns that are measured afterwards ignored.
Roles withoutOutcomes(Roles roles, const std::vector<ProcessRole>& marks);

/// Keeps the settings free, and lets no column explain one that comes before it.
void addMarks(const std::vector<ProcessRole>& ofColumns, correg::Knowledge& knowledge);

}  // namespace covaria::study
