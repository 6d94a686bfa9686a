#include "core/stats/drivers/verdict.h"

#include "core/stats/drivers/calibration.h"

#include <algorithm>

namespace covaria::drivers {
namespace {

using Limits = DecisionThresholds;

/// The normal quantile for a power of 80%.
constexpr double zOfPower = 0.84;
/// An interval must be this many times narrower than the relevant effect to rule that out as a rule, since
/// the estimate is not exactly 0.
constexpr double roomToRuleOut = 1.5;
constexpr double leastMoreData = 1.5;

/// The reruns keep the estimates of a damaged or largely empty record, and so flatter it. This share of them
/// must name it.
constexpr double minNamedShareIfDamaged = 0.75;

bool isSteady(const TermEvidence& evidence) {
    const Steadiness& steadiness = evidence.steadiness;
    return steadiness.upholdsDriver() &&
           (evidence.doubt != Reason::Damaged ||
            static_cast<double>(steadiness.named) >=
                minNamedShareIfDamaged * static_cast<double>(steadiness.reruns));
}

Decision decideUnproven(const TermEvidence& evidence, double relevant) {
    if (std::max({evidence.reach(), evidence.size + evidence.effect.margin, evidence.unprovenEffect}) <
        relevant * std::sqrt(evidence.knownShare)) {
        return {Verdict::NoEffect, Reason::None};
    }
    Decision decision{.hint = hintsAtEffect(evidence.zScore, evidence.level)};
    const double longMargin = evidence.longRun ? evidence.longRun->margin : 0;
    if (evidence.betweenLotShare > Limits::maxBetweenLotShare) {
        decision.reason = Reason::FewLots;
    } else if (evidence.tolerance < Limits::minTolerance) {
        decision.reason = Reason::Collinear;
    } else if (evidence.driftShare > Limits::maxDriftShare ||
               (longMargin > Limits::maxLongRunWidening * evidence.effect.margin && !decision.hint)) {
        decision.reason = Reason::Slow;
    }
    // Enough to prove a hint, or else to rule out an effect worth having.
    const double shortfall = decision.hint
                                 ? (criticalZ(evidence.level) + zOfPower) / evidence.zScore
                                 : roomToRuleOut * std::max(evidence.effect.margin, longMargin) / relevant;
    decision.moreData = std::max(shortfall * shortfall, leastMoreData);
    if (!decision.hint && hintsAtEffect(evidence.longRunZScore, evidence.level)) {
        decision.hint = true;
        decision.reason = Reason::Slow;
    }
    return decision;
}

Decision decideProven(const TermEvidence& evidence, const DecisionThresholds& thresholds) {
    const IntervalEstimate longRun = evidence.longRun.value_or(evidence.effect);
    const bool reverses =
        !evidence.actsBothWays() && longRun.value * evidence.effect.value < 0 && longRun.excludesZero();
    // With many rows, an effect can be certain and still too small to act on.
    if (const double most = evidence.size + evidence.effect.margin;
        std::max(most, evidence.levelDifference / Limits::relevantLevelDifference) <
        thresholds.minimumRelevantEffect) {
        if (evidence.reach() < thresholds.minimumRelevantEffect * std::sqrt(evidence.knownShare)) {
            return {.verdict = Verdict::NoEffect, .reason = Reason::None, .proven = true, .slight = true};
        }
        // A small effect from row to row only counts if where the response settles does not belie it.
        const bool belied =
            std::copysign(1, evidence.effect.value) * longRun.value + longRun.margin < evidence.size / 2;
        const bool shows = most >= thresholds.noticeableEffect;
        if (belied || (!shows && !evidence.lasts())) {
            return {.reason = shows && reverses ? Reason::Reversal : Reason::Slow,
                    .hint = shows,
                    .proven = true,
                    .slight = true};
        }
    }
    if (reverses || !evidence.alternatives.empty()) {
        return {.reason = reverses ? Reason::Reversal : Reason::Collinear, .hint = true, .proven = true};
    }
    return {.verdict = Verdict::Driver, .reason = Reason::None, .proven = true};
}

}  // namespace

bool hintsAtEffect(double zScore, double level) {
    return zScore > criticalZ(std::min(Limits::hintLenience * level, Limits::mostLenientHint));
}

bool Steadiness::upholdsDriver() const {
    return reversed + cleared == 0 &&
           static_cast<double>(named) >=
               (actsBothWays ? 1 : Limits::minNamedShare) * static_cast<double>(reruns);
}

bool TermEvidence::passesTest() const {
    return selected && zScore >= criticalZ(level);
}

Decision decide(const TermEvidence& evidence, const DecisionThresholds& thresholds) {
    Decision decision{.reason = Reason::Collinear};
    if (!evidence.ofOriginal) {
        decision = evidence.passesTest() ? decideProven(evidence, thresholds)
                                         : decideUnproven(evidence, thresholds.minimumRelevantEffect);
    } else if (evidence.ofOriginal == Verdict::NoEffect) {
        decision = {Verdict::NoEffect, Reason::None};
    }
    if (decision.verdict == Verdict::NoEffect ? evidence.steadiness.named > 0
                                              : decision.verdict == Verdict::Driver && !isSteady(evidence)) {
        decision = {Verdict::CannotTell, Reason::Unsteady, decision.verdict == Verdict::Driver,
                    decision.proven, decision.slight};
    }
    if (evidence.transient && (decision.verdict == Verdict::Driver || decision.hint)) {
        decision = {Verdict::CannotTell, Reason::Transient, true,
                    decision.proven,     decision.slight,   decision.moreData};
    }
    const bool isDriver = decision.verdict == Verdict::Driver;
    if (evidence.doubt == Reason::Feedback ||
        (!isDriver && (isFollower(evidence.doubt) || evidence.doubt == Reason::Upstream)) ||
        (decision.verdict == Verdict::NoEffect && evidence.doubt != Reason::None)) {
        return {.reason = evidence.doubt};
    }
    return decision;
}

}  // namespace covaria::drivers
