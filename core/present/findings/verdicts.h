#pragma once

#include "core/study/driver_result.h"

namespace covaria {

/// The test of the drivers, with the names, units and sub-regressions that it is told in. What it refers to
/// must outlive it.
struct Verdicts {
    const PreparedData& data;
    const DriverResult& result;
    const std::vector<SubRegression>& equations;

    const Response& response = data.design.response;
    const Indices& drivers = result.drivers;
    const Indices& hints = result.hints;
    Indices leaders = leadersOf(data.design, result, equations);

    const TermVerdict& operator[](Index term) const { return result[term]; }
    const Timing& timing(Index term) const { return result.timings[term]; }
    Indices all() const { return firstIndices(result.deviations.size()); }
    /// The terms that follow the response.
    Indices reactions() const;

    const Column& columnOf(Index term) const { return data.request.table.columns[data.design.sources[term]]; }
    const QString& label(Index term) const { return data.design.terms.column(term).name; }
    /// In quotes.
    QString name(Index term) const;
    QString names(const Indices& terms, Index most = 4) const;
    /// A category or a flag, whose effect is that of being it rather than that of a standard deviation.
    bool isFlag(Index term) const;
    /// One standard deviation, with its unit.
    QString stepText(Index term) const;
    ProcessRole markOf(Index term) const { return data.rules.marks()[term]; }
    /// Whether its mean effect has a sign that can be stood behind.
    bool hasDirection(Index term) const;
    const SubRegression* equationOf(Index term) const;

    /// The response or, if it is yes or no, its chance.
    QString subject() const;
    QString unitOfEffects() const;
};

/// Those that the findings speak of one by one.
Indices mainOnes(Indices terms);

}  // namespace covaria
