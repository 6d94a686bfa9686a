#pragma once

#include "core/base/types.h"

#include <cmath>
#include <optional>

namespace covaria::drivers {

enum class Verdict { Driver, CannotTell, NoEffect };

/// Why the data cannot tell, and so what data would.
enum class Reason {
    None,
    FewRows,
    FewLots,      ///< The term hardly varies inside a lot.
    Slow,         ///< It only moves slowly, as the unexplained part of the response does.
    Collinear,    ///< It moves with other terms, which account for the response as well.
    Reversal,     ///< It acts one way from row to row and the other way over long stretches.
    Transient,    ///< The response moves when it changes, and then comes back.
    Reaction,     ///< It follows the response.
    Unsteady,     ///< A few rows decide the verdict.
    Consequence,  ///< It follows the response within the row.
    Companion,    ///< It follows the same things as the response does.
    Feedback,     ///< It is moved in answer to the process, which hides or reverses its effect.
    Upstream,     ///< It acts through a driver.
    Damaged,      ///< Its record misses part of what the plant felt.
    Masked,       ///< Another term all but gives the response away, and leaves nothing to explain.
};

/// A term that follows the response or its causes is kept out of the test, where it would take their place.
inline bool isFollower(Reason doubt) {
    return doubt == Reason::Reaction || doubt == Reason::Consequence || doubt == Reason::Companion;
}

inline bool rulesOutLever(Reason doubt) {
    return isFollower(doubt) || doubt == Reason::Feedback;
}

/// With its 95% interval.
struct IntervalEstimate {
    double value = 0;
    double margin = infinity;

    double lower() const { return value - margin; }
    double upper() const { return value + margin; }
    /// The largest size that it does not rule out.
    double reach() const { return std::abs(value) + margin; }
    bool excludesZero() const { return std::abs(value) > margin; }
    IntervalEstimate times(double factor) const { return {factor * value, std::abs(factor) * margin}; }
};

/// How a term fared when the test was repeated, each time without a few of the rows.
struct Steadiness {
    Index reruns = 0;
    Index named = 0;  ///< As a driver, alone or with its near copies.

    Index reversed = 0;  ///< As a driver that acts the other way.
    Index cleared = 0;   ///< As having no effect.

    /// It has no sign that a rerun could reverse, so each must find it again.
    bool actsBothWays = false;

    bool upholdsDriver() const;
};

/// All that the verdict on one term rests on.
struct TermEvidence {
    /// The mean change in the response for one standard deviation of the term, with the drivers held.
    IntervalEstimate effect;
    double size = 0;  ///< The mean of that change without its sign.
    /// The same effect from whole levels rather than from short-term changes, if the noise is autocorrelated.
    std::optional<IntervalEstimate> longRun;

    bool selected = false;  ///< It is in the model that the search chose.
    double zScore = 0;      ///< Of the score test that it passes best.
    double level = 1;       ///< The significance level of that test, after the allowance for all the others.
    double longRunZScore = 0;
    double tolerance = 1;  ///< The share of its variance that the drivers do not explain.
    /// The shares of its information that lie between lots, and in the slow drift.
    double betweenLotShare = 0;
    double driftShare = 0;

    /// The largest effect that a curve, a level or an interaction of it hints at, on the same scale.
    double unprovenEffect = 0;
    /// The share of its variance that is known. A filled column varies less than the true one, and so does
    /// its effect.
    double knownShare = 1;
    /// The least difference that one of its levels surely makes, however few rows have that level.
    double levelDifference = 0;

    Indices alternatives;  ///< The terms that could take its place.
    /// If it is a near copy of a selected term: the verdict on that one.
    std::optional<Verdict> ofOriginal;
    bool transient = false;
    Reason doubt = Reason::None;  ///< What is known against it from outside the test.
    Steadiness steadiness;

    bool passesTest() const;
    /// It raises the response in some rows and lowers it in others, so it has a size but no direction.
    bool actsBothWays() const { return std::abs(effect.value) < size / 2; }
    /// Its whole levels show an effect the same way.
    bool lasts() const { return longRun && longRun->value * effect.value > 0 && longRun->excludesZero(); }
    double reach() const { return std::max(effect.reach(), longRun ? longRun->reach() : 0); }
};

struct DecisionThresholds {
    /// The least effect worth having, in the response's unit.
    double minimumRelevantEffect = 0;
    /// The least effect that shows from row to row, beside the noise that is new in each.
    double noticeableEffect = 0;

    /// A hint passes a test this many times more lenient than a driver's, but none more lenient than the
    /// usual 5%.
    static constexpr double hintLenience = 10;
    static constexpr double mostLenientHint = 0.05;
    static constexpr double maxBetweenLotShare = 0.5;  ///< Above this, only more lots add much information.
    static constexpr double maxDriftShare = 0.5;       ///< Likewise, only a longer record.
    static constexpr double minTolerance = 0.2;        ///< A variance inflation factor of 5.
    /// A long-run interval this many times wider than the short-term one means that the drift hides the
    /// effect.
    static constexpr double maxLongRunWidening = 2;
    /// A rare level explains little of the variance. It matters all the same from this many relevant effects,
    /// which is half a standard deviation or twice the rate.
    static constexpr double relevantLevelDifference = 5;
    /// A driver must be named in this share of the reruns. One that only just passes its test may well miss
    /// it on fewer rows.
    static constexpr double minNamedShare = 0.5;
};

struct Decision {
    Verdict verdict = Verdict::CannotTell;
    Reason reason = Reason::FewRows;
    bool hint = false;    ///< Not a driver, but more than chance usually gives.
    bool proven = false;  ///< It passed its test, though it may be slight or have alternatives.
    bool slight = false;  ///< It is proven, and yet too small to act on.
    double moreData = 1;  ///< How many times the rows or lots would settle a doubt.
};

bool hintsAtEffect(double zScore, double level);

/// The one place where a verdict is given.
Decision decide(const TermEvidence& evidence, const DecisionThresholds& thresholds);

}  // namespace covaria::drivers
