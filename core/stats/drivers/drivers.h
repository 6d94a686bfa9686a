#pragma once

#include "core/base/row_dependence.h"
#include "core/base/run_context.h"
#include "core/stats/drivers/seasonality.h"
#include "core/stats/drivers/verdict.h"
#include "core/stats/estimation/family.h"

#include <optional>

/// Which columns drive a response. It is a test, apart from the contest for the best predictor: that may lean
/// on a column that only drifts alike, while a true cause may show although nothing predicts.
namespace covaria {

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

struct TermVerdict : TermEvidence, Decision {
    Indices copies;  ///< Near copies, which the data cannot tell from it and which count with it.
    Index copyOf = -1;
    Indices moderators;  ///< The terms on whose level its effect depends.
    std::optional<Threshold> threshold;
    EffectCurve curve;  ///< Empty if a straight line says it all.
};

struct DriverTest {
    std::vector<TermVerdict> columns;
    double minimumRelevantEffect = 0;  ///< The least effect worth having, in the response's unit.
    bool filtered = false;  ///< The noise is autocorrelated, so the effects rest on short-term changes.
    bool lotsShift = false;

    /// Largest first.
    Indices drivers() const;
    Indices hints() const;
};

struct DriverOptions {
    Family family;
    /// The chance that any column without an effect is named a driver.
    double familywiseErrorRate = 0.05;
    /// x with its gaps still open, if it had any. A column must prove itself where it was measured.
    const Matrix* recorded = nullptr;
    int mostRounds = 8;  ///< Of choosing the shapes and learning the noise.
    /// If not empty: for each column, the most lenient level that a test of it may have.
    Vector mostLenient;
    Seasonality seasonality;
    /// What a search for delays found: the terms whose effect fades again, and those that follow the
    /// response.
    Indices transient;
    Indices followers;
};

struct Selection;

/// x has no gaps, and y is not constant. `selection`, if given, gets the fit that the verdicts rest on.
DriverTest testDrivers(const Matrix& x, const Vector& y, const RowDependence& dependence,
                       const DriverOptions& options, const RunContext& context,
                       Selection* selection = nullptr);

}  // namespace covaria
