#include "core/stats/drivers/smoothing.h"

#include <cmath>

namespace covaria::drivers {

namespace {

/// A knot that was searched for is worth three to four parameters (Friedman 1991), and these were kept for
/// standing out.
constexpr double freedomOfKnot = 4;

/// One knot alone is a threshold, of which the findings speak. A parabola must beat it as clearly as at the
/// 5% level.
constexpr double leadOverThreshold = 3.84 + 2 * (freedomOfKnot - 2);

bool hasKnot(const BasisFunction& function) {
    return function.kind == BasisFunction::Kind::Hinge || function.kind == BasisFunction::Kind::Step;
}

double akaikeCriterion(const FittedBasis& fitted, const BasisFunctions& basis) {
    const Vector residuals = Adjusted(fitted.fit, columnsOf(basis, fitted.x), fitted.allowances).residuals();
    const double freedom = static_cast<double>(basis.size()) +
                           (freedomOfKnot - 1) * static_cast<double>(std::ranges::count_if(basis, hasKnot));
    return static_cast<double>(fitted.x.rows()) * std::log(residuals.squaredNorm()) + 2 * freedom;
}

}  // namespace

BasisFunctions withParabolas(const FittedBasis& fitted) {
    BasisFunctions basis = fitted.basis;
    for (Index term = 0; term < fitted.x.cols(); ++term) {
        const BasisFunctions own = without(basis, [term](const BasisFunction& function) {
            return function.isInteraction() || !function.reads(term);
        });
        if (std::ranges::none_of(own, hasKnot)) {
            continue;
        }
        const BasisFactor centred{{term, -infinity, infinity, fitted.x.col(term).mean()}};
        const std::optional<BasisFunction> line =
            BasisFunction::scaled(BasisFunction::Kind::Line, {centred}, fitted.x);
        std::optional<BasisFunction> square =
            BasisFunction::scaled(BasisFunction::Kind::Interaction, {centred, centred}, fitted.x);
        if (line && square) {
            // It is the term's own function, and no interaction with another.
            square->kind = BasisFunction::Kind::Line;
            const BasisFunctions smooth =
                concatenated<BasisFunction>({basisWithout(basis, term, true), {*line, *square}});
            basis = akaikeCriterion(fitted, smooth) + (own.size() == 1 ? leadOverThreshold : 0) <
                            akaikeCriterion(fitted, basis)
                        ? smooth
                        : basis;
        }
    }
    return basis;
}

}  // namespace covaria::drivers
