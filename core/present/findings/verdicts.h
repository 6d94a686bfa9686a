#pragma once

#include "core/study/driver_result.h"

namespace covaria::present {

/// The test of the drivers, with the names, units and sub-regressions that it is told in. What it refers to
/// must outlive it.
struct Verdicts {
    const study::PreparedData& data;
    const study::DriverResult& result;
    const std::vector<correg::SubRegression>& equations;

    const Response& response = data.design.response;
    const Indices& drivers = result.drivers;
    const Indices& hints = result.hints;
    Indices leaders = study::leadersOf(result, equations);

    const drivers::TermVerdict& operator[](Index term) const { return result[term]; }
    const delays::Timing& timing(Index term) const { return result.timings[term]; }
    const study::Subject& about(Index term) const { return result.subjects[term]; }
    /// The terms in the order of the table, each followed by those of its levels that stand out or,
    /// `withEveryLevel`, by all. Lots are only listed if one stands out.
    Indices all(bool withEveryLevel = false) const;
    /// Of a category or of lots: the levels, or only those that stand out.
    Indices levelsOf(Index term, bool onlyStandingOut) const;
    /// The terms that the data cannot tell of, for that reason.
    Indices withReason(drivers::Reason reason) const;
    /// Those that were kept out of the test as such, and the stand-ins for a driver that are not cleared.
    Indices companions() const;

    /// The term that has a column of the design.
    Index termOfColumn(Index column) const;
    const Column& columnOf(Index term) const { return data.request.table.columns[about(term).source]; }
    /// Null unless Analyse derived it.
    const study::DerivedTerm* derived(Index term) const;

    /// The file's column behind it, even if it is derived or summarises a trace.
    QString origin(Index term) const;

    /// Whether a term derived from it is a driver, or it changes the scatter.
    bool actsOtherwise(Index term) const;

    const QString& label(Index term) const { return about(term).name; }
    /// In quotes.
    QString name(Index term) const;
    /// Likewise, that of its column.
    QString sourceName(Index term) const;
    QString names(const Indices& terms, Index most = 4) const;
    /// A level or a flag, whose effect is that of being it rather than that of a standard deviation.
    bool isFlag(Index term) const {
        return about(term).kind == study::Subject::Kind::Flag ||
               about(term).kind == study::Subject::Kind::Level;
    }
    bool isCategory(Index term) const { return about(term).kind == study::Subject::Kind::Category; }
    bool isLot(Index term) const { return about(about(term).term).kind == study::Subject::Kind::Lots; }
    /// Of a category that is selected: its lowest and its highest level, in quotes.
    std::pair<QString, QString> extremeLevels(Index term) const;

    /// The change that a term's effect is quoted for: a round number near one standard deviation, the
    /// difference of its only two values, or 1 for being at a level.
    double stepOf(Index term) const;
    /// What turns an effect for one standard deviation into one for that step.
    double divisorOf(Index term) const { return result.deviations[term] / stepOf(term); }
    /// That step, with its unit.
    QString stepText(Index term) const;
    ProcessRole markOf(Index term) const;
    /// Whether its mean effect has a sign that can be stood behind.
    bool hasDirection(Index term) const;
    const correg::SubRegression* equationOf(Index term) const;

    /// The response or, if it is yes or no, its chance.
    QString subject() const;
    QString unitOfEffects() const;
};

/// Those that the findings speak of one by one.
Indices mainOnes(Indices terms);

}  // namespace covaria::present
