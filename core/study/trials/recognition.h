#pragma once

#include "core/study/request.h"

namespace covaria::study {

/// What each column of a trial's table is.
struct TrialColumns {
    Indices factors;   ///< In the order of their names.
    Indices numbered;  ///< The factors that hold numbers, and yet are read as categories.
    Indices results;   ///< Their values are too many for settings, so they are taken for other results of the
                       ///< runs.
    std::optional<Index> run;
    std::optional<Index> standardOrder;
    std::optional<Index> block;
    std::optional<Index> wholePlot;
};

/// Those of reading a trial, apart from whether a table is one.
OptionSpecs trialOptionSpecs();
OptionSpec trialOption();

/// Of a table that is known to be a trial. There may be no factor. `marks` are those of its columns.
TrialColumns trialColumns(const Table& table, const Roles& roles, const std::vector<ProcessRole>& marks);

/// Nothing unless the table is a run sheet, or its settings are too well balanced to have only been observed.
std::optional<TrialColumns> recogniseTrial(const Table& given, const Roles& roles,
                                           const std::vector<ProcessRole>& marks);

/// As the settings of Analyse decide.
std::optional<TrialColumns> trialIn(const AnalysisRequest& request);

}  // namespace covaria::study
