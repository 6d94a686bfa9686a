#include "core/present/findings/move_advice.h"

#include "core/base/statistics.h"
#include "core/present/findings/evidence.h"
#include "core/present/findings/verdict_sentences.h"
#include "core/text/format.h"
#include "core/text/tr.h"

#include <span>

namespace covaria::present {
namespace {

/// No move is proposed into the rarest values at either end, of which the data say little.
constexpr double shareAtEachEnd = 0.05;
/// A tenth of all that a curve offers is not worth a longer move, or a limit.
constexpr double negligibleShareOfCurve = 0.1;
/// The rows nearest to a value stand for it: this share of them, and at least so many.
constexpr double shareOfNearRows = 0.1;
constexpr Index fewestNearRows = 5;
/// The rows confirm a move if they show this share of its gain. Their means are noisy, so not all is asked.
constexpr double confirmingShare = 0.5;
/// A limit is the best of a dozen tried, so the rows beyond it must be worse by more than the usual two
/// standard errors.
constexpr double leastScoreOfLimit = 3;

/// A curve is described between these ends. A rare defect often lies in the last few percent.
constexpr double shareOutsideContrast = 0.02;
/// A curve that goes back by this share of its range has no one direction.
constexpr double shareOfTurn = 0.25;

double heightAt(const drivers::EffectCurve& curve, double value) {
    const Index next = std::ranges::lower_bound(curve.at, value) - curve.at.begin();
    if (next == 0 || next == std::ssize(curve.at)) {
        return (next == 0 ? curve.heights.front() : curve.heights.back()).value;
    }
    return std::lerp(curve.heights[next - 1].value, curve.heights[next].value,
                     (value - curve.at[next - 1]) / (curve.at[next] - curve.at[next - 1]));
}

/// The advice on a column of numbers.
class AmountAdviser {
public:
    AmountAdviser(const Verdicts& verdicts, Index term, int direction)
        : verdicts_(verdicts), term_(term), direction_(direction), step_(verdicts.stepOf(term)),
          rows_(measuredPointsOf(verdicts, term)), low_(quantile(rows_.x, shareAtEachEnd)),
          usual_(quantile(rows_.x, 0.5)), high_(quantile(rows_.x, 1 - shareAtEachEnd)) {}

    QString advice() const {
        if (curve().at.empty() && !verdicts_.hasDirection(term_)) {
            return {};
        }
        // The mean slope of a chance comes from its riskiest rows, and says little of the usual ones.
        const std::optional<double> target = verdicts_.response.isBinary() ? std::nullopt : bestTarget();
        return target ? moveTo(*target) : limits();
    }

    QString typicalValues() const {
        QStringList values{valueText(low_), valueText(usual_), valueText(high_)};
        values.removeDuplicates();
        return formatList(values);
    }

    /// It needs a curve, and the direction 1.
    CurveContrast contrast() const {
        const double first = quantile(rows_.x, shareOutsideContrast);
        const double last = quantile(rows_.x, 1 - shareOutsideContrast);
        const std::vector<double> at =
            mapped(curve().at, [&](double value) { return std::clamp(value, first, last); });
        const std::vector<double> heights = mapped(at, [this](double value) { return gainAt(value); });
        const auto [lowest, highest] = std::ranges::minmax(heights);
        // On a plateau, the end that is nearest to the usual value.
        const auto nearestTo = [&, range = highest - lowest](double height) {
            return std::ranges::min(firstIndices(std::ssize(at)), {}, [&](Index k) {
                return std::pair(std::abs(heights[k] - height) > negligibleShareOfCurve * range / 2,
                                 std::abs(at[k] - usual_));
            });
        };
        const Index from = std::min(nearestTo(lowest), nearestTo(highest));
        const Index to = std::max(nearestTo(lowest), nearestTo(highest));
        double rise = 0;
        double fall = 0;
        for (Index k = 1; k < std::ssize(heights); ++k) {
            const auto [least, most] = std::ranges::minmax(std::span(heights).first(k));
            rise = std::max(rise, heights[k] - least);
            fall = std::max(fall, most - heights[k]);
        }
        return {valueText(at[from]),
                valueText(at[to]),
                {heights[to] - heights[from],
                 std::hypot(curve().heights[from].margin, curve().heights[to].margin)},
                std::min(rise, fall) > shareOfTurn * (highest - lowest)};
    }

private:
    const drivers::EffectCurve& curve() const { return verdicts_[term_].curve; }

    QString valueText(double value) const {
        return withUnit(formatRounded(value, step_), verdicts_.columnOf(term_).unit);
    }

    /// Of the fit, from the usual value on. A plant holds a setting only so closely, and a narrow notch in a
    /// curve is seldom real, so a curve is averaged over half a step.
    double gainAt(double value) const {
        if (curve().at.empty()) {
            return direction_ * verdicts_[term_].effect.value * (value - usual_) /
                   verdicts_.result.deviations[term_];
        }
        constexpr std::array offsets{-0.25, -0.125, 0.0, 0.125, 0.25};
        return direction_ * summarize(mapped(offsets, [&](double offset) {
                                return heightAt(curve(), value + offset * step_) -
                                       heightAt(curve(), usual_ + offset * step_);
                            })).mean;
    }

    /// The values at which the fit can be best or worst.
    std::vector<double> corners() const {
        const Summary all = summarize(rows_.x);
        return curve().at.empty() ? std::vector{all.minimum, all.maximum} : curve().at;
    }

    /// A move of one step is tried first. A threshold may lie further away.
    std::optional<double> bestTarget() const {
        const auto gain = [this](double value) { return gainAt(value); };
        const double least =
            curve().at.empty()
                ? 0
                : std::max(-negligibleShareOfCurve * gain(std::ranges::min(corners(), {}, gain)),
                           verdicts_.result.test.thresholds.minimumRelevantEffect / 2);
        for (const double reach : {step_, infinity}) {
            const std::vector<double> within = mapped(corners(), [&](double value) {
                return std::clamp(value, std::max(low_, usual_ - reach), std::min(high_, usual_ + reach));
            });
            const double most = gain(std::ranges::max(within, {}, gain));
            const double target = std::ranges::min(within, {}, [&](double value) {
                return std::pair(gain(value) < (1 - negligibleShareOfCurve) * most, std::abs(value - usual_));
            });
            if (most > least && valueText(target) != valueText(usual_)) {
                return target;
            }
        }
        return std::nullopt;
    }

    double meanNear(double value) const {
        const auto count = static_cast<double>(rows_.x.size());
        const double share = std::min(1.0, std::max(shareOfNearRows, fewestNearRows / count));
        const double radius = quantile(mapped(rows_.x, [&](double x) { return std::abs(x - value); }), share);
        return responseWhere([&](double x) { return std::abs(x - value) <= radius; }).mean;
    }

    template <typename Test>
    Summary responseWhere(const Test& holds) const {
        return summarize(elementsAt(
            rows_.y, indicesWhere(std::ssize(rows_.x), [&](Index row) { return holds(rows_.x[row]); })));
    }

    QString moveTo(double target) const {
        const double gain = gainAt(target);
        const QString change = (direction_ < 0 ? Tr::tr("a fall of about %1") : Tr::tr("a rise of about %1"))
                                   .arg(amountOf(verdicts_, gain));
        const double seen = direction_ * (meanNear(target) - meanNear(usual_));
        QString outcome = Tr::tr("Expect %1.");
        if (seen < confirmingShare * gain) {
            outcome = seen > 0 ? Tr::tr("The fit gives %1, but the rows measured near these two values show "
                                        "less than half of that.")
                               : Tr::tr("Test this first: the fit gives %1, but the rows measured near these "
                                        "two values go the other way.");
        }
        return (target > usual_ ? Tr::tr("Raise %1 to %3, from its usual %2.")
                                : Tr::tr("Lower %1 to %3, from its usual %2."))
                   .arg(verdicts_.name(term_), valueText(usual_), valueText(target)) +
               u' ' + outcome.arg(change);
    }

    /// Where the measured rows begin to be clearly worse, below (-1) or above (1); infinite if they never
    /// are.
    /// The rows beyond the `opposite` limit do not count.
    double limitOn(int side, double opposite) const {
        const auto counts = [&](double x) { return side * (x - opposite) >= 0; };
        const double deviation = responseWhere(counts).deviation;
        const auto scoreBetween = [&](double cut, double end) {
            const Summary outside =
                responseWhere([&](double x) { return side * (x - cut) > 0 && side * (x - end) <= 0; });
            const Summary inside =
                responseWhere([&](double x) { return side * (x - cut) <= 0 && counts(x); });
            return outside.count < fewestNearRows ? 0
                                                  : direction_ * (inside.mean - outside.mean) / deviation /
                                                        std::sqrt(1 / static_cast<double>(inside.count) +
                                                                  1 / static_cast<double>(outside.count));
        };
        const double outermost = side * infinity;
        double onset = outermost;
        double clearest = outermost;
        double best = leastScoreOfLimit;
        double previous = outermost;
        for (const double beyond : {0.01, 0.02, 0.05, 0.1, 0.15, 0.2, 0.3, 0.4, 0.5, 0.65, 0.8}) {
            const double cut = quantile(rows_.x, side < 0 ? beyond : 1 - beyond);
            // The rows just beyond a limit must be worse, and not only those far out.
            onset = beyond < 0.5 && scoreBetween(cut, previous) > leastScoreOfLimit ? cut : onset;
            if (const double score = scoreBetween(cut, outermost); score > best) {
                best = score;
                clearest = cut;
            }
            previous = cut;
        }
        return side * std::min(side * onset, side * clearest);
    }

    /// The fit tells which ends are bad. It holds the other columns still, which the plant may never do, so
    /// the measured rows tell where.
    QString limits() const {
        const std::vector<double> gains = mapped(corners(), [this](double value) { return gainAt(value); });
        const auto [worst, best] = std::ranges::minmax(gains);
        const double bad = best - negligibleShareOfCurve * (best - worst);
        const bool lowIsBad = gains.front() < bad;
        // The bad rows at one end would hide where those at the other begin.
        const double roughLow = lowIsBad ? limitOn(-1, infinity) : -infinity;
        const double high = gains.back() < bad ? limitOn(1, roughLow) : infinity;
        const double low = lowIsBad ? limitOn(-1, high) : -infinity;
        const auto holds = [&](double x) { return low <= x && x <= high; };
        const Summary kept = summarize(without(rows_.x, std::not_fn(holds)));
        if (kept.count < fewestNearRows || kept.count == std::ssize(rows_.x)) {
            return {};
        }
        const QString name = verdicts_.name(term_);
        QString sentence;
        if (kept.minimum == kept.maximum) {
            sentence = Tr::tr("Keep %1 at %2.").arg(name, valueText(kept.minimum));
        } else if (std::isfinite(low) && std::isfinite(high)) {
            sentence = Tr::tr("Keep %1 between about %2 and %3.").arg(name, valueText(low), valueText(high));
        } else if (std::isfinite(low)) {
            sentence = Tr::tr("Keep %1 at about %2 or more.").arg(name, valueText(low));
        } else {
            sentence = Tr::tr("Keep %1 at about %2 or less.").arg(name, valueText(high));
        }
        const double inside = responseWhere(holds).mean;
        const double outside = responseWhere(std::not_fn(holds)).mean;
        return sentence + u' ' +
               (verdicts_.response.isBinary()
                    ? Tr::tr("The rate was %1 in such rows, and %2 in the others.")
                          .arg(formatPercent(inside), formatPercent(outside))
                    : (outside > inside ? Tr::tr("In the other rows, the response is higher by about %1.")
                                        : Tr::tr("In the other rows, the response is lower by about %1."))
                          .arg(amountOf(verdicts_, outside - inside)));
    }

    const Verdicts& verdicts_;
    Index term_;
    int direction_;
    double step_;
    MeasuredPoints rows_;
    double low_;
    double usual_;
    double high_;
};

}  // namespace

QString moveAdvice(const Verdicts& verdicts, Index term, int direction) {
    const drivers::TermVerdict& verdict = verdicts[term];
    if (verdicts.about(term).kind == study::Subject::Kind::Amount) {
        return AmountAdviser(verdicts, term, direction).advice();
    }
    if (verdicts.isCategory(term) && verdict.comparison.othersDiffer) {
        const auto [lowest, highest] = verdicts.extremeLevels(term);
        return Tr::tr("For %1, use %2 rather than %3, or copy what it does.")
            .arg(verdicts.name(term), direction < 0 ? lowest : highest, direction < 0 ? highest : lowest);
    }
    if (!verdicts.isFlag(term) || !verdicts.hasDirection(term)) {
        return {};
    }
    return (verdict.effect.value * direction > 0 ? Tr::tr("For %1, prefer %2.") : Tr::tr("For %1, avoid %2."))
        .arg(verdicts.sourceName(term), quoted(verdicts.about(term).levels.last()));
}

std::optional<CurveContrast> contrastOf(const Verdicts& verdicts, Index term) {
    if (verdicts.about(term).kind != study::Subject::Kind::Amount || verdicts[term].curve.at.empty()) {
        return std::nullopt;
    }
    const CurveContrast contrast = AmountAdviser(verdicts, term, 1).contrast();
    // A curve that only bends among the rarest values has nothing to compare.
    return contrast.from != contrast.to ? std::optional(contrast) : std::nullopt;
}

QString typicalValuesText(const Verdicts& verdicts, Index term) {
    return AmountAdviser(verdicts, term, 1).typicalValues();
}

}  // namespace covaria::present
