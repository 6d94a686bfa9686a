#pragma once

#include "core/study/derived/tested_data.h"
#include "core/study/driver_result.h"

#include <memory>

namespace covaria::study {

OptionSpec byOption();

/// The test of drivers on the rows at one level of a column.
struct Stratum {
    Stratum(const AnalysisRequest& whole, Index column, const Indices& rows, double familywiseErrorRate,
            bool derives, const RunContext& context);
    Q_DISABLE_COPY_MOVE(Stratum)
    ~Stratum() = default;

    QString level;
    Table table;
    AnalysisRequest request;
    TestedData tested;
};

/// How one driver fares from level to level.
struct StratifiedEffect {
    QString name;
    /// For each stratum: its subject there, or -1, and its effect for one step that is the same in all.
    Indices subjects;
    std::vector<drivers::IntervalEstimate> effects;
    double step = 1;    ///< The mean of the standard deviations in the strata; 1 for a level.
    double pValue = 1;  ///< Of Cochran's Q: that the effect is the same at every level.
    bool differs = false;
    bool compared = false;  ///< At least two levels give it an interval.
};

struct Strata {
    QString column;
    std::vector<std::unique_ptr<Stratum>> strata;
    std::vector<std::pair<QString, QString>> leftOut;  ///< Each level that could not be analysed, and why.
    std::vector<StratifiedEffect> effects;             ///< Of all that drives the response at any level.
};

/// The column that the option names, or nothing. Throws a UsageError if it cannot part the rows.
std::optional<Index> stratifyingColumn(const AnalysisRequest& request);

/// The levels share the rate of false drivers.
Strata analyseStrata(const AnalysisRequest& request, Index column, double familywiseErrorRate, bool derives,
                     const RunContext& context);

}  // namespace covaria::study
