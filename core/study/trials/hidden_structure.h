#pragma once

#include "core/data/table.h"

/// What a trial's table shows of its plan, though no heading says it.
namespace covaria::study {

/// The columns whose values are 1, 2, 3 and so on, each several times. They number machines or batches, and
/// measure nothing.
Indices numberedCategories(const Table& table, const Indices& columns);

Table withColumnsAsText(Table table, const Indices& columns);

/// Those of the columns that add up to the same total in every row, at few settings each. There may be none.
Indices mixtureAmong(const Table& table, const Indices& columns);

/// Missing unless they have one total.
double totalOfMixture(const Table& table, const Indices& components);

/// Whether the column puts the rows in equal groups, within which some factors are held while others vary.
bool marksWholePlots(const Table& table, Index column, const Indices& factors);

/// The row in which a factor lies so far from all its other settings that it must be mistyped.
std::optional<Index> mistypedRow(const Column& factor);

}  // namespace covaria::study
