#pragma once

#include "core/stats/delays/delayed_drivers.h"
#include "core/study/regression.h"

namespace covaria {

/// The test of the drivers, with the names, units and sub-regressions that it is told in.
struct Verdicts {
    /// `x` is the design's matrix with its gaps filled.
    Verdicts(const Regression& analysed, const Matrix& x, double rate, const RunContext& context);

    /// They tell the stand-ins better than correlations alone.
    void takeEquations(std::vector<SubRegression> subRegressions, const Matrix& x);

    const ColumnVerdict& operator[](Index term) const { return test.columns[term]; }
    const Column& columnOf(Index term) const;
    /// In quotes.
    QString name(Index term) const;
    QString names(const Indices& terms, Index most = 4) const;
    /// A category or a flag, whose effect is that of being it rather than that of a standard deviation.
    bool isFlag(Index term) const;
    /// One standard deviation, with its unit.
    QString stepText(Index term) const;
    ProcessRole markOf(Index term) const { return regression.rules.marks()[term]; }
    /// Whether its mean effect has a sign that can be stood behind.
    bool hasDirection(Index term) const;
    const SubRegression* equationOf(Index term) const;
    /// The response or, if it is yes or no, its chance.
    QString subject() const;
    QString unitOfEffects() const;
    /// The columns that follow the response.
    Indices reactions() const;
    /// Whether a driver or a hint acts late.
    bool findsDelays() const;

    const Regression& regression;
    std::vector<SubRegression> equations;
    double familywiseErrorRate;
    Link link;
    Vector deviations;
    DriverTest test;
    std::vector<Timing> timings;  ///< For each term.
    double period = 0;            ///< Of the response's largest cycle, in steps; 0 if it has none.
    Indices drivers;
    Indices hints;
    Indices leaders;  ///< For each term, the driver that it mostly follows; -1 if none.
};

/// Those that the findings speak of one by one.
Indices mainOnes(Indices terms);

/// The keys "drivers", "hints", "reactions", "verdicts", "false_rate" and "worthwhile_effect".
QJsonObject verdictsJson(const Verdicts& verdicts);

}  // namespace covaria
