#include "core/stats/drivers/term_screen.h"

#include "core/base/moments.h"
#include "core/stats/drivers/basis_search.h"
#include "core/stats/drivers/calibration.h"
#include "core/stats/drivers/fitted_basis.h"

namespace covaria::drivers {
namespace {

/// A term's plain product with the residuals must reach this z-score before it gets the slower, robust test.
constexpr double leastPlainZ = 1.5;

/// For one standard deviation of a term: in those of the response, and on a link's scale.
constexpr double leastScreenedEffect = 0.1;
constexpr double leastScreenedEffectWithLink = 0.2;

/// Of the z-score that a term needs. Controls resemble it, and so cost even a true one some of its evidence.
constexpr double leastShareBesideControls = 0.8;

constexpr Index cutsOfPeriods = 24;
constexpr double fewestTurnsInPeriod = 12;

/// With a mean of 0, which the gaps get too, and a deviation of 1. A constant becomes 0.
Vector standardizedTerm(const Vector& values) {
    const auto known = !values.array().isNaN();
    const double mean =
        known.select(values, 0).sum() / static_cast<double>(std::max<Index>(known.count(), 1));
    const Vector filled = known.select(values, mean);
    const double deviation = columnScales(filled).deviations[0];
    return (filled.array() - mean) * (deviation > 0 ? 1 / deviation : 0);
}

/// Steps and hinges can single out the value that fills a column's gaps, and levels that come in turn can
/// take the place of an age.
bool mimicsDerivedTerm(const BasisFunction& function, const Matrix& x, const DriverOptions& options,
                       const RowDependence& dependence) {
    const Index term = function.column();
    if (function.kind == BasisFunction::Kind::Step || function.kind == BasisFunction::Kind::Hinge) {
        return options.unknown != nullptr &&
               (options.unknown->col(term).array() > 0).count() >= fewestEmptyCells;
    }
    return dependence.ordered() && options.scales[term] == TermScale::Nominal &&
           levelsComeInTurn(x.col(term));
}

Matrix withFurtherColumn(Matrix columns, const Vector& values) {
    if (!values.isZero(0)) {
        columns.conservativeResize(Eigen::NoChange, columns.cols() + 1);
        columns.rightCols(1) = values;
    }
    return columns;
}

}  // namespace

TermScreen::TermScreen(const Matrix& x, const Vector& y, const RowDependence& dependence,
                       const DriverOptions& options, const RunContext& context)
    : model_(y, options.family, dependence, true) {
    Selection selection = selectBasis(x, Dictionary(x, options), model_, roughRounds, context);
    const BasisFunctions basis = without(selection.basis, [&](const BasisFunction& function) {
        return mimicsDerivedTerm(function, x, options, dependence);
    });
    columns_ = columnsOf(basis, x);
    fit_ = basis.size() == selection.basis.size() ? std::move(selection.fit)
                                                  : model_.fit(columns_, nullptr, context);
    allowances_.clusterings = clusteringsOf(model_, blocksOfTime(model_, fit_));
    adjusted_ = std::make_unique<Adjusted>(fit_, columns_, allowances_);
}

double TermScreen::zScoreOf(const Vector& values) const {
    const Vector term = standardizedTerm(values);
    const Vector whitened = fit_.whitener(term);
    const double noise = std::sqrt(adjusted_->noiseVariance(adjusted_->residuals(), 0));
    return std::abs(whitened.dot(adjusted_->residuals())) > leastPlainZ * noise * whitened.norm()
               ? adjusted_->adding(term).zScore()
               : 0;
}

bool TermScreen::isWorthHaving(const Vector& values, double coefficient) const {
    const double least = model_.family().isGaussian()
                             ? leastScreenedEffect * columnScales(model_.y()).deviations[0]
                             : leastScreenedEffectWithLink;
    const double range = values.maxCoeff() - values.minCoeff();
    const bool isFlag = (values.array() == values.minCoeff() || values.array() == values.maxCoeff()).all();
    return std::abs(coefficient) * (isFlag ? range / DecisionThresholds::relevantLevelDifference : 1) >=
           least;
}

bool TermScreen::admit(const Vector& values, const std::vector<Vector>& controls, double level,
                       const RunContext& context) {
    const Vector term = standardizedTerm(values);
    Matrix extended = withFurtherColumn(columns_, term);
    MixedFit fit = model_.fit(extended, &fit_, context);
    const auto passesBeside = [&](const Matrix& columns, double share) {
        const MixedFit without = model_.family().isGaussian() ? fit : model_.refit(columns, fit, context);
        const ScoreTest test = Adjusted(without, columns, allowances_).adding(term);
        return test.zScore() >= share * criticalZ(level) && isWorthHaving(term, test.estimate);
    };
    Matrix controlled = columns_;
    for (const Vector& control : controls) {
        controlled = withFurtherColumn(std::move(controlled), standardizedTerm(control));
    }
    if (!passesBeside(columns_, 1) ||
        (!controls.empty() && !passesBeside(controlled, leastShareBesideControls))) {
        return false;
    }
    columns_ = std::move(extended);
    fit_ = std::move(fit);
    adjusted_ = std::make_unique<Adjusted>(fit_, columns_, allowances_);
    return true;
}

Period periodOfLevel(const Vector& inLevel, const Vector& gradient) {
    const Index rows = inLevel.size();
    enum Sum : Index { Rows, Own, All, Turns };
    Eigen::Array4Xd sums = Eigen::Array4Xd::Zero(4, rows + 1);
    for (Index row = 0; row < rows; ++row) {
        sums.col(row + 1) =
            sums.col(row) + Eigen::Array4d(inLevel[row], inLevel[row] * gradient[row], gradient[row],
                                           std::abs(inLevel[row] - inLevel[std::max<Index>(row - 1, 0)]));
    }
    Period best;
    double strongest = 0;
    const auto consider = [&](Index first, Index end) {
        if (first < 0 || end > rows || end <= first || 2 * (end - first) > rows) {
            return;
        }
        const Eigen::Array4d within = sums.col(end) - sums.col(first);
        const double share = within[Rows] / static_cast<double>(end - first);
        const double strength = std::pow(within[Own] - share * within[All], 2) / (within[Rows] * (1 - share));
        if (within[Turns] >= fewestTurnsInPeriod && strength > strongest) {
            strongest = strength;
            best = {first, end};
        }
    };
    for (Index k = 0; k < cutsOfPeriods * cutsOfPeriods; ++k) {
        consider(k / cutsOfPeriods * rows / cutsOfPeriods, (k % cutsOfPeriods + 1) * rows / cutsOfPeriods);
    }
    for (int pass = 0; pass < 4 && strongest > 0; ++pass) {
        const Period start = best;
        for (Index shift = -rows / cutsOfPeriods; shift <= rows / cutsOfPeriods; ++shift) {
            consider(start.first + (pass % 2 == 0 ? shift : 0), start.end + (pass % 2 == 0 ? 0 : shift));
        }
    }
    return best;
}

}  // namespace covaria::drivers
