#include "core/stats/drivers/slight_effects.h"

#include "core/base/moments.h"
#include "core/base/products.h"

#include <algorithm>

namespace covaria {
namespace {

/// The least effect that shows from row to row, beside the noise that is new in each.
double noticeableEffect(const FittedFeatures& fitted, double worthwhile) {
    const Autoregression& memory = fitted.fit.noise.memory;
    const double noise = std::sqrt(fitted.adjusted.noiseVariance(fitted.adjusted.residuals(), 0)) /
                         memory.filter(memory.order())[0];
    return fitted.model.link() == Link::Identity ? std::min(noise / 4, worthwhile) : worthwhile / 2;
}

}  // namespace

double worthwhileEffect(const FittedFeatures& fitted) {
    const Vector& y = fitted.model.y();
    if (fitted.model.link() != Link::Identity) {
        return 0.2 * slopesOf(fitted.model.link(), Vector::Constant(1, y.mean()))[0];
    }
    const double scatter = columnScales(y).deviations[0];
    const Vector left = y - combineColumns(columnsOf(fitted.features, fitted.x), fitted.fit.coefficients);
    return std::clamp(columnScales(left).deviations[0] / 4, 0.03 * scatter, 0.1 * scatter);
}

void setSlightOnesAside(const FittedFeatures& fitted, DriverTest& test) {
    const double noticeable = noticeableEffect(fitted, test.worthwhile);
    for (ColumnVerdict& verdict : test.columns) {
        const double most = verdict.size + verdict.effect.margin;
        if (!verdict.proven || most >= test.worthwhile) {
            continue;
        }
        // A small effect from row to row only counts if where the response settles does not belie it.
        const Bounded longRun = verdict.longRun.value_or(verdict.effect);
        const bool belied =
            std::copysign(1, verdict.effect.value) * longRun.value + longRun.margin < verdict.size / 2;
        if (verdict.reach() < test.worthwhile) {
            verdict = {.verdict = Verdict::NoEffect,
                       .doubt = Doubt::None,
                       .proven = true,
                       .effect = verdict.effect,
                       .size = verdict.size,
                       .longRun = verdict.longRun,
                       .deviate = verdict.deviate};
        } else if (belied || (most < noticeable && !verdict.lasts())) {
            verdict.verdict = Verdict::CannotTell;
            verdict.hint = most >= noticeable;
            verdict.doubt = verdict.hint && verdict.doubt == Doubt::Reversal ? verdict.doubt : Doubt::Slow;
            verdict.rivals.clear();
        }
    }
}

}  // namespace covaria
