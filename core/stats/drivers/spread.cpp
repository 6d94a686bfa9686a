#include "core/stats/drivers/spread.h"

#include "core/base/moments.h"
#include "core/stats/drivers/calibration.h"
#include "core/stats/drivers/steadiness.h"

namespace covaria::drivers {
namespace {

/// A variance takes far more rows to compare than a mean does.
constexpr Index fewestRowsForSpread = 60;
constexpr std::size_t mostTermsForSpread = 12;

/// The least ratios of standard deviations that are worth a word: for one standard deviation of a term, and
/// between levels.
constexpr double leastSpreadRatio = 1.2;
constexpr double leastSpreadRatioOfLevels = 1.5;

/// Such a ratio gives about twice this correlation with the roots.
constexpr double leastCorrelationWithSpread = 0.1;

/// In mean roots: about five standard deviations of normal residuals, so that no outlier decides.
constexpr double largestRoot = 2.7;

/// With a mean of 1.
Vector rootsOfResiduals(const Vector& y, const DriverTest& test) {
    const Eigen::ArrayXd plain = test.residuals.array().abs().sqrt();
    Vector roots = plain;
    if (y.minCoeff() >= 0) {
        const Vector means = test.fitted.cwiseMax(y.mean() / 10);
        const auto leaning = [&](const Vector& values) {
            return std::abs(correlationsWith(values, columnScales(values).deviations, means)[0]);
        };
        // The variance of a count grows as its mean, and that of a concentration as the square of it.
        for (const double power : {0.25, 0.5}) {
            const Vector scaled = plain / means.array().pow(power);
            roots = leaning(scaled) < leaning(roots) ? scaled : roots;
        }
    }
    return (roots / roots.mean()).cwiseMin(largestRoot);
}

/// Of the standard deviations, where the mean root moves from `from` by a change.
IntervalEstimate logRatioOf(const IntervalEstimate& change, double from) {
    const double to = std::max(from + change.value, 0.1);
    from = std::max(from, 0.1);
    return {2 * std::log(to / from), 2 * change.margin / std::sqrt(to * from)};
}

std::vector<SpreadDriver> spreadDriversOf(const TermVerdict& verdict, const Vector& values,
                                          const SpreadDriver& term) {
    std::vector<SpreadDriver> found;
    const auto add = [&](std::optional<double> level, const IntervalEstimate& change, double share,
                         double least) {
        SpreadDriver driver = term;
        driver.level = level;
        driver.logRatio = logRatioOf(change, 1 - share * change.value);
        if (std::abs(driver.logRatio.value) >= std::log(least) && driver.logRatio.excludesZero()) {
            found.push_back(std::move(driver));
        }
    };
    for (const LevelVerdict& level : verdict.comparison.levels) {
        if (level.standsOut) {
            add(level.value, level.difference(), level.share, leastSpreadRatioOfLevels);
        }
    }
    const double share = (values.array() == values.maxCoeff()).cast<double>().mean();
    if (!verdict.comparison.levels.empty()) {
        if (found.empty() && verdict.comparison.othersDiffer) {
            add(std::nullopt, verdict.comparison.range, 0.5, leastSpreadRatioOfLevels);
        }
    } else if ((values.array() == values.minCoeff() || values.array() == values.maxCoeff()).all()) {
        add(std::nullopt, verdict.effect.times(1 / std::sqrt(share * (1 - share))), share,
            leastSpreadRatioOfLevels);
    } else {
        add(std::nullopt, verdict.effect, 0.5, leastSpreadRatio);
    }
    return found;
}

}  // namespace

std::vector<SpreadDriver> findSpreadDrivers(const Matrix& x, const Vector& y, const RowDependence& dependence,
                                            const DriverTest& test, const DriverOptions& options,
                                            const RunContext& context) {
    if (!options.family.isGaussian() || test.residuals.size() < fewestRowsForSpread ||
        !(test.residuals.cwiseAbs().mean() > 1e-6 * columnScales(y).deviations[0])) {
        return {};
    }
    const Vector roots = rootsOfResiduals(y, test);
    const Vector closeness = associationsWith(x, options.scales, columnScales(x).deviations, roots);
    const Vector unscaled = test.residuals.cwiseAbs().cwiseSqrt();
    const auto showsUnscaled = [&](Index j) {
        const Vector centred = x.col(j).array() - x.col(j).mean();
        return options.scales[j] != TermScale::Numeric || centred.dot(roots) * centred.dot(unscaled) > 0;
    };
    Indices terms = without(descendingOrder(x.cols(), [&](Index j) { return closeness[j]; }), [&](Index j) {
        const TermVerdict& verdict = test.terms[j];
        // A column that the drivers nearly determine would only stand in for the level of the response.
        return closeness[j] == 0 || rulesOutLever(verdict.reason) || rulesOutLever(verdict.doubt) ||
               verdict.reason == Reason::Collinear || !showsUnscaled(j);
    });
    terms.resize(std::min(terms.size(), mostTermsForSpread));
    const double leastByChance = criticalZ(options.familywiseErrorRate / static_cast<double>(x.cols())) /
                                 std::sqrt(static_cast<double>(y.size()));
    if (terms.empty() || closeness[terms.front()] < std::max(leastCorrelationWithSpread, leastByChance)) {
        return {};
    }
    const Matrix offered = x(Eigen::indexing::all, terms);
    const Matrix unknown =
        options.unknown ? Matrix((*options.unknown)(Eigen::indexing::all, terms)) : Matrix();
    const DriverOptions own{.familywiseErrorRate = options.familywiseErrorRate,
                            .unknown = options.unknown ? &unknown : nullptr,
                            .mostRounds = roughRounds,
                            .scales = elementsAt(options.scales, terms),
                            .furtherTerms = x.cols() - std::ssize(terms),
                            .reruns = true};
    DriverTest ofSpread = testDrivers(offered, roots, dependence, own, context);
    if (!ofSpread.drivers().empty()) {
        checkSteadiness(ofSpread, offered, roots, dependence, own, context);
    }
    return concatenated(mapped(ofSpread.drivers(), [&](Index k) {
        const TermVerdict& verdict = ofSpread.terms[k];
        return spreadDriversOf(verdict, offered.col(k),
                               {terms[k], {}, {}, verdict.zScore, elementsAt(terms, verdict.copies)});
    }));
}

}  // namespace covaria::drivers
