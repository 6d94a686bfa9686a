#include "core/stats/drivers/slight_effects.h"

#include "core/base/moments.h"
#include "core/base/products.h"

#include <algorithm>

namespace covaria {
namespace {

/// The least effect that shows from row to row, beside the noise that is new in each.
double noticeableEffect(const FittedBasis& fitted, double minimumRelevantEffect) {
    const Autoregression& autoregression = fitted.fit.noise.autoregression;
    const double noise = std::sqrt(fitted.adjusted.noiseVariance(fitted.adjusted.residuals(), 0)) /
                         autoregression.filter(autoregression.order())[0];
    return fitted.model.link() == Link::Identity ? std::min(noise / 4, minimumRelevantEffect)
                                                 : minimumRelevantEffect / 2;
}

}  // namespace

double minimumRelevantEffectOf(const FittedBasis& fitted) {
    const Vector& y = fitted.model.y();
    if (fitted.model.link() != Link::Identity) {
        return 0.2 * slopesOf(fitted.model.link(), Vector::Constant(1, y.mean()))[0];
    }
    const double scatter = columnScales(y).deviations[0];
    const Vector left = y - combineColumns(columnsOf(fitted.basis, fitted.x), fitted.fit.coefficients);
    return std::clamp(columnScales(left).deviations[0] / 4, 0.03 * scatter, 0.1 * scatter);
}

void setSlightOnesAside(const FittedBasis& fitted, DriverTest& test) {
    const double noticeable = noticeableEffect(fitted, test.minimumRelevantEffect);
    for (ColumnVerdict& verdict : test.columns) {
        const double most = verdict.size + verdict.effect.margin;
        if (!verdict.proven || most >= test.minimumRelevantEffect) {
            continue;
        }
        // A small effect from row to row only counts if where the response settles does not belie it.
        const IntervalEstimate longRun = verdict.longRun.value_or(verdict.effect);
        const bool belied =
            std::copysign(1, verdict.effect.value) * longRun.value + longRun.margin < verdict.size / 2;
        if (verdict.reach() < test.minimumRelevantEffect) {
            verdict = {.verdict = Verdict::NoEffect,
                       .reason = Reason::None,
                       .proven = true,
                       .effect = verdict.effect,
                       .size = verdict.size,
                       .longRun = verdict.longRun,
                       .zScore = verdict.zScore};
        } else if (belied || (most < noticeable && !verdict.lasts())) {
            verdict.verdict = Verdict::CannotTell;
            verdict.hint = most >= noticeable;
            verdict.reason =
                verdict.hint && verdict.reason == Reason::Reversal ? verdict.reason : Reason::Slow;
            verdict.alternatives.clear();
        }
    }
}

}  // namespace covaria
