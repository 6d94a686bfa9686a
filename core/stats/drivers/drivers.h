#pragma once

#include "core/base/row_dependence.h"
#include "core/base/run_context.h"
#include "core/stats/drivers/seasonality.h"
#include "core/stats/estimation/link.h"

#include <optional>

/// Which columns drive a response. It is a test, apart from the contest for the best predictor: that may lean
/// on a column that only drifts alike, while a true cause may show although nothing predicts.
namespace covaria {

enum class Verdict { Driver, CannotTell, NoEffect };

/// Why the data cannot tell, and so what data would.
enum class Reason {
    None,
    FewRows,
    FewLots,    ///< The column hardly varies inside a lot.
    Slow,       ///< It only moves slowly, as the unexplained part of the response does.
    Collinear,  ///< It moves with other columns, which account for the response as well.
    Reversal,   ///< It acts one way from row to row and the other way over long stretches.
    Transient,  ///< The response moves when it changes, and then comes back.
    Reaction,   ///< It follows the response.
};

/// With its 95% interval.
struct IntervalEstimate {
    double value = 0;
    double margin = infinity;

    double lower() const { return value - margin; }
    double upper() const { return value + margin; }
    /// The largest size that it does not rule out.
    double reach() const { return std::abs(value) + margin; }
};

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

struct ColumnVerdict {
    Verdict verdict = Verdict::CannotTell;
    Reason reason = Reason::FewRows;
    bool hint = false;    ///< Not a driver, but more than chance usually gives.
    bool proven = false;  ///< It passed its test, though it may be slight or have rivals.

    /// The other drivers nearly determine it, so the data never shows its effect alone.
    bool entangled = false;

    /// The mean change in the response for one standard deviation of the column, with the drivers held.
    IntervalEstimate effect;
    double size = 0;  ///< The mean of that change without its sign.
    /// The same effect from whole levels rather than from short-term changes, if the rows have memory.
    std::optional<IntervalEstimate> longRun;
    double zScore = 0;    ///< Of its test.
    double moreData = 1;  ///< How many times the rows or lots would settle a doubt.

    Indices copies;  ///< Near copies, which the data cannot tell from it and which count with it.
    Index copyOf = -1;
    Indices alternatives;  ///< The columns that could take its place.
    Indices moderators;    ///< Those on whose level its effect depends.
    std::optional<Threshold> threshold;
    EffectCurve curve;  ///< Empty if a straight line says it all.

    /// It raises the response in some rows and lowers it in others, so it has a size but no direction.
    bool actsBothWays() const { return std::abs(effect.value) < size / 2; }
    /// Its whole levels show an effect the same way.
    bool lasts() const {
        return longRun && longRun->value * effect.value > 0 && std::abs(longRun->value) > longRun->margin;
    }
    double reach() const { return std::max(effect.reach(), longRun ? longRun->reach() : 0); }
};

struct DriverTest {
    std::vector<ColumnVerdict> columns;
    double minimumRelevantEffect = 0;  ///< The least effect worth having, in the response's unit.
    bool filtered = false;             ///< The noise has memory, so the effects rest on short-term changes.
    bool lotsShift = false;

    /// Largest first.
    Indices drivers() const;
    Indices hints() const;
};

struct DriverOptions {
    Link link = Link::Identity;
    /// The chance that any column without an effect is named a driver.
    double familywiseErrorRate = 0.05;
    /// x with its gaps still open, if it had any. A column must prove itself where it was measured.
    const Matrix* recorded = nullptr;
    int mostRounds = 8;  ///< Of choosing the shapes and learning the noise.
    /// If not empty: for each column, the most lenient level that a test of it may have.
    Vector mostLenient;
    Seasonality seasonality;
};

/// A hint passes a test this many times more lenient than a driver's.
inline constexpr double hintLenience = 10;

struct Selection;

/// x has no gaps, and y is not constant. `selection`, if given, gets the fit that the verdicts rest on.
DriverTest testDrivers(const Matrix& x, const Vector& y, const RowDependence& dependence,
                       const DriverOptions& options, const RunContext& context,
                       Selection* selection = nullptr);

}  // namespace covaria
