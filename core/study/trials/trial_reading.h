#pragma once

#include "core/data/design.h"
#include "core/stats/experiments/trial_model.h"
#include "core/study/trials/recognition.h"
#include "core/study/trials/trial_factor.h"

namespace covaria::study {

struct FactorVerdict : drivers::Decision {
    drivers::IntervalEstimate change;  ///< Its main effect.
    double size =
        0;  ///< The largest change of the effects that are credited to it, or else that of its main effect.
    double pValue = 1;   ///< The least of those effects.
    bool clear = false;  ///< One of them is.
    bool curved = false;
    double reach = 0;  ///< The largest effect that its slope and any square leave possible.
    Indices partners;  ///< The factors that it interacts with.
};

/// A cell whose setting is near one of its factor's levels, and yet differs from it.
struct MissedSetting {
    Index row = 0;  ///< Of the table.
    Index factor = 0;
    double value = 0;
    double meant = 0;
};

/// A trial's table, analysed. Nothing depends on the order of its rows or columns. The table must outlive it.
struct TrialReading {
    const Table& table;
    TrialColumns columns;
    TrialFactors factors;
    Design design;  ///< Of the rows that are used.

    Indices unfinishedRows;  ///< They lack the response or a setting.
    Index absentRuns = 0;    ///< The standard order skips their numbers.
    std::vector<MissedSetting> missedSettings;
    std::vector<MissedSetting> mistypedSettings;  ///< Their rows are left out.

    experiments::Trial trial;  ///< With any repeats averaged.
    Vector y;
    Indices rowOfRun;  ///< In the table; of repeats, the first.
    bool hasDuplicates = false;
    bool averaged = false;

    experiments::TestedEffects tested;
    experiments::TrialModel model;
    experiments::LackOfFit lackOfFit;
    std::optional<experiments::StationaryPoint> stationaryPoint;
    std::optional<Index> outlyingRun;
    bool prefersLogarithm = false;
    std::vector<experiments::EffectTest>
        spreadEffects;  ///< The clear ones, on the logarithm of the standard deviation.

    std::vector<FactorVerdict> verdicts;  ///< Of each factor.
    double relevantChange = 0;  ///< A factor has no effect worth having if its interval rules this out.

    /// Largest first.
    Indices factorsWith(drivers::Verdict verdict) const;
    std::vector<const experiments::EffectTest*> testsBySize() const;

    /// The columns of amounts that are better read as categories: in a full factorial with a category, where
    /// a curve misses the means of the cells.
    Indices amountsWithoutCurve() const;
};

/// The settings are those of trialOptionSpecs(). Throws a DataError if there are too few runs for the
/// factors.
TrialReading readTrial(const Table& table, Index response, TrialColumns columns, const Settings& settings,
                       const RunContext& context);

}  // namespace covaria::study
