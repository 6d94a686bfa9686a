#pragma once

#include "core/stats/delays/delayed_drivers.h"
#include "core/study/column_model.h"

namespace covaria {

/// Stage 3: the verdict on each term.
struct DriverResult : TimedDriverTest {
    double familywiseErrorRate = 0;
    Indices drivers;  ///< Largest first, as the hints are.
    Indices hints;
    Vector deviations;    ///< Of each term.
    Matrix correlations;  ///< Of each term (a row) with each driver, without their signs.
    Vector withResponse;  ///< Likewise.

    const TermVerdict& operator[](Index term) const { return test.columns[term]; }
    /// Whether a term that passed its test acts late.
    bool findsDelays() const;
    /// For each column of the design, the size of its effect if it is a driver, and otherwise 0.
    std::vector<double> sizes() const;
};

/// Each term is tested at its own delay, if the data's past is searched.
DriverResult testDrivers(const PreparedData& data, const ColumnModel& columns, double familywiseErrorRate,
                         const RunContext& context);

/// For each term, the driver that it mostly follows, by its sub-regression or else by a strong correlation;
/// -1 if none.
Indices leadersOf(const Design& design, const DriverResult& result,
                  const std::vector<SubRegression>& equations);

/// As DriverResult::sizes(), by a brief test that looks for no delay. It only settles which columns stay
/// free, and is shown nowhere.
std::vector<double> roughDriverSizes(const Design& design, const RunContext& context);
/// With those, unless the settings say not to.
SearchOptions searchKeepingDriversFree(const PreparedData& data, const RunContext& context);

}  // namespace covaria
