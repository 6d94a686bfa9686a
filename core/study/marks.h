#pragma once

#include "core/data/design.h"
#include "core/data/process_role.h"
#include "core/options/options.h"
#include "core/stats/correg/knowledge.h"

namespace covaria::study {

/// A list of columns for each mark, in the order of ProcessRole, and then the stages and the specification
/// limits.
OptionSpecs markOptionSpecs();
/// A few words, such as "setting"; empty for no mark.
QString markLabel(ProcessRole mark);

/// For each column of the table. A computed column has the mark that all its sources share, and is measured
/// afterwards if any of them is. So is a column of a later stage than the response's. Throws for an unknown
/// name, or a column with two marks.
std::vector<ProcessRole> marksOf(const Table& table, const Settings& settings,
                                 std::optional<Index> response = std::nullopt);

/// The plant's stages, in the order of the process.
struct PlantStages {
    QStringList names;
    Indices ofColumns;  ///< Of the table; -1 for one that is in none.
};

/// From lines such as "Oven = A, B". A computed column is in the last stage of its sources. Throws a
/// UsageError for any other line, or a column in two stages.
PlantStages stagesOf(const Table& table, const QStringList& lines);
/// The reverse, without stages that have no column.
QStringList stageLines(const Table& table, const PlantStages& stages);

/// The roles, with the columns that are measured afterwards ignored.
Roles withoutOutcomes(Roles roles, const std::vector<ProcessRole>& marks);

/// Keeps the settings free, and lets no column explain one that comes before it.
void addMarks(const std::vector<ProcessRole>& ofColumns, correg::Knowledge& knowledge);

}  // namespace covaria::study
