#include "core/study/cautions.h"

#include "core/base/autocorrelation.h"
#include "core/base/products.h"
#include "core/base/statistics.h"
#include "core/study/role_study.h"

#include <algorithm>

namespace covaria::study {
namespace {

/// A drift is worth a word from half a standard deviation, or from half as many events again.
constexpr double leastDrift = 0.5;
constexpr double leastRatioOfRates = 1.5;
/// The usual rules of thumb for a regression.
constexpr Index fewestRowsForFindings = 30;
constexpr Index fewestRowsPerColumn = 3;

/// In standard deviations of the response. No effect can be this large unless another cancels it.
constexpr double cancellingEffect = 1.5;
/// A smaller one already does if the other drivers nearly determine its term: a variance inflation factor
/// of 10.
constexpr double cancellingCollinearEffect = 0.2;
constexpr double leastToleranceAlone = 0.1;

/// An outlier lies beyond so many robust standard deviations, and beyond what this share of normal samples
/// hold.
constexpr double leastZOfOutlier = 4;
constexpr double outlierLevel = 0.01;
/// Below this, the residuals' autocorrelation costs a prediction less than a tenth of its variance.
constexpr double leastResidualAutocorrelation = 0.3;

}  // namespace

Cautions cautionsOn(const PreparedData& data, const DriverResult& result) {
    const Vector& y = data.design.y;
    const double deviation = columnScales(y).deviations[0];
    Cautions cautions{.fewRows = y.size() < std::max(fewestRowsForFindings,
                                                     fewestRowsPerColumn * data.design.terms.present())};
    if (y.size() >= 10) {
        cautions.responseCopies =
            supportOf((result.withResponse.array() > leastCorrelationOfCopy).cast<double>());
    }

    const Index fifth = std::max<Index>(y.size() / 5, 1);
    const double first = y.head(fifth).mean();
    const double last = y.tail(fifth).mean();
    if (data.rows.description.drifts &&
        (data.design.response.isBinary() ? std::max(first, last) > leastRatioOfRates * std::min(first, last)
                                         : std::abs(last - first) > leastDrift * deviation)) {
        cautions.drift = {first, last};
    }

    const auto isCollinear = [&](Index j) { return result[j].tolerance < leastToleranceAlone; };
    std::ranges::copy_if(result.drivers, std::back_inserter(cautions.cancelling), [&](Index j) {
        return result[j].size > (isCollinear(j) ? cancellingCollinearEffect : cancellingEffect) * deviation;
    });
    // A steep curve is large by itself, but it can be what cancels a line.
    if (std::ranges::none_of(cautions.cancelling,
                             [&](Index j) { return isCollinear(j) || result[j].curve.at.empty(); })) {
        cautions.cancelling.clear();
    }
    // Set points move together only from grade to grade, and their effects were read within those.
    if (cautions.cancelling.size() < 2 || result.gradeTerm >= 0) {
        cautions.cancelling.clear();
    }
    return cautions;
}

ResidualCautions cautionsOnResiduals(const PreparedData& data, const Vector& predictions) {
    const Design& design = data.design;
    const Vector residuals = design.y - predictions;
    ResidualCautions cautions;
    if (design.response.kind == Response::Kind::Continuous) {
        const Vector sizes = (residuals.array() - quantile(toStdVector(residuals), 0.5)).abs();
        const double z = std::max(leastZOfOutlier,
                                  normalQuantile(1 - outlierLevel / 2 / static_cast<double>(sizes.size())));
        const double limit = z * quantile(toStdVector(sizes), 0.75) / normalQuantile(0.875);
        for (const Index row :
             supportOf((sizes.array() > std::max(limit, 1e-6 * columnScales(design.y).deviations[0]))
                           .cast<double>())) {
            cautions.outliers.push_back(design.rows[row]);
        }
    }
    const double autocorrelation = lag1Autocorrelation(
        spanOf(residuals), design.dependence.of(firstIndices(residuals.size())).stretches);
    cautions.autocorrelated = autocorrelation > leastResidualAutocorrelation &&
                              isAutocorrelated(autocorrelation, residuals.size()) &&
                              !data.rows.description.drifts;
    return cautions;
}

}  // namespace covaria::study
