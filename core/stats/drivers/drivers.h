#pragma once

#include "core/base/row_dependence.h"
#include "core/base/run_context.h"
#include "core/stats/drivers/basis_functions.h"
#include "core/stats/drivers/seasonality.h"
#include "core/stats/drivers/term_matrix.h"
#include "core/stats/drivers/verdict.h"
#include "core/stats/estimation/family.h"

#include <memory>
#include <optional>

/// Which columns drive a response. It is a test, apart from the contest for the best predictor: that may lean
/// on a column that only drifts alike, while a true cause may show although nothing predicts.
namespace covaria::drivers {

/// The mean response as a column runs through its range, while the others keep their values.
struct EffectCurve {
    std::vector<double> at;
    std::vector<IntervalEstimate> heights;
};

struct Threshold {
    double at = 0;
    bool above = true;  ///< The side on which the column acts.
    bool sudden = false;
    bool raises = true;  ///< The response is higher on that side.
};

/// The effect of a term where a category or a switch makes it least, and where greatest.
struct Moderation {
    Index moderator = 0;
    std::pair<double, double> values;   ///< Of the moderator.
    std::pair<double, double> effects;  ///< For one standard deviation.
};

/// One level against the other levels that do not stand out. Its effect is for one standard deviation of its
/// indicator.
struct LevelVerdict : TermEvidence, Decision {
    double value = 0;
    double share = 0;  ///< Of the rows.
    bool standsOut = false;
    double ordinaryShare = 1;  ///< Of the rows, those at levels that do not stand out.

    double deviation() const { return std::sqrt(share * (1 - share)); }
    IntervalEstimate difference() const { return effect.times(1 / deviation()); }
    /// Its difference from the mean of all the levels that do not stand out, itself included if it is one.
    IntervalEstimate height() const { return difference().times(standsOut ? 1 : 1 - share / ordinaryShare); }
};

/// How the levels of a term differ. Of lots and of numbered values, it lists only those that stand out.
struct LevelComparison {
    std::vector<LevelVerdict> levels;
    bool othersDiffer = false;  ///< Among those that do not stand out.
    /// If they do, or any stands out: the highest level less the lowest, and their positions.
    IntervalEstimate range;
    Index highest = 0;
    Index lowest = 0;
};

/// A category's effect is that of one of its levels: the clearest if the term is selected, and else the one
/// that could be largest. Its size is the standard deviation of what it adds to the response.
struct TermVerdict : TermEvidence, Decision {
    Indices copies;  ///< Near copies, which the data cannot tell from it and which count with it.
    Index copyOf = -1;
    Indices moderators;  ///< The terms on whose level its effect depends.
    std::optional<Threshold> threshold;
    EffectCurve curve;  ///< Empty if a straight line says it all.
    std::optional<Moderation> moderation;
    LevelComparison comparison;
};

struct Noise;

/// What a test learned of the noise: from row to row and, if that is autocorrelated, in the long run.
struct LearnedNoises {
    std::shared_ptr<const Noise> shortTerm;
    std::shared_ptr<const Noise> longRun;
};

/// The fit that the verdicts rest on, without its intercept. Its functions read terms by their positions.
struct EffectModel {
    BasisFunctions basis;
    Vector coefficients;
    Matrix covariance;  ///< Its variances are those of the intervals, which allow for drift and lots.
};

struct DriverTest {
    std::vector<TermVerdict> terms;
    DecisionThresholds thresholds;
    bool filtered = false;  ///< The noise is autocorrelated, so the effects rest on short-term changes.
    bool lotsShift = false;
    LearnedNoises noises;

    // These are only there after a test with reruns.
    EffectModel model;
    Vector fitted;     ///< The linear predictor.
    Vector explained;  ///< The mean that the terms alone give each row, without the shifts of lots or drift.
    Vector residuals;  ///< Whitened.

    /// Largest first.
    Indices drivers() const;
    Indices hints() const;
};

/// Of a rough test, which only needs the largest drivers.
inline constexpr int roughRounds = 2;

struct DriverOptions {
    Family family;
    /// The chance that any column without an effect is named a driver.
    double familywiseErrorRate = 0.05;
    /// As a TermMatrix has it, if there were gaps. A column must prove itself where it was measured, and the
    /// doubt about the filled cells widens every test and interval.
    const Matrix* unknown = nullptr;
    int mostRounds = 8;  ///< Of choosing the shapes and learning the noise.
    /// If not empty: for each column, the most lenient level that a test of it may have.
    Vector mostLenient;
    Indices derived;  ///< The terms that a search of the past has made, and that get no delay of their own.
    Seasonality seasonality;
    Indices transient;           ///< The terms whose effect fades again, as a search for delays found.
    std::vector<Reason> doubts;  ///< As TermEvidence has them, for each term; or empty.
    /// A category of grades, whose levels are always in the model; or -1.
    Index grades = -1;
    std::vector<TermScale> scales;  ///< Of each term; all are numeric if it is empty.
    /// Terms that x leaves out, and that take their share of the error rate all the same.
    Index furtherTerms = 0;
    LearnedNoises noises;  ///< Any that is given is not learned again.
    bool reruns = false;   ///< Whether checkSteadiness() does anything.
};

/// For a TermMatrix, which must outlive them.
DriverOptions optionsFor(const TermMatrix& terms, const Family& family);

struct Selection;

/// x has no gaps, and y is not constant. `selection`, if given, gets the fit that the verdicts rest on.
DriverTest testDrivers(const Matrix& x, const Vector& y, const RowDependence& dependence,
                       const DriverOptions& options, const RunContext& context,
                       Selection* selection = nullptr);

}  // namespace covaria::drivers
