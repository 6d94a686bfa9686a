#include "core/study/driver_result.h"

#include "core/study/settings_first.h"
#include "core/text/tr.h"

#include <algorithm>

namespace covaria {
namespace {

/// A term stands in for a driver if it shares more than half of its variance with it.
constexpr double leastCorrelationOfStandIn = 0.75;
/// Less will do if the driver is also in its sub-regression.
constexpr double leastCorrelationInEquation = 0.4;
/// Of a rough test, which only needs the largest drivers.
constexpr int roughRounds = 2;

std::vector<double> sizesIn(const DriverTest& test) {
    std::vector<double> sizes(test.columns.size());
    for (const Index j : test.drivers()) {
        sizes[j] = test.columns[j].size;
    }
    return sizes;
}

}  // namespace

bool DriverResult::findsDelays() const {
    return std::ranges::any_of(firstIndices(deviations.size()), [&](Index j) {
        return test.columns[j].proven && timings[j].delay.latest > 0;
    });
}

std::vector<double> DriverResult::sizes() const {
    return sizesIn(test);
}

DriverResult testDrivers(const PreparedData& data, const ColumnModel& columns, double familywiseErrorRate,
                         const RunContext& context) {
    context.setStage(Tr::tr("Testing the drivers").toStdString());
    const Design& design = data.design;
    const Matrix filled = design.x.hasNaN() ? columns.gaps.fill(design.x, context.part(0, 0)) : Matrix();
    const Matrix& x = filled.size() > 0 ? filled : design.x;
    const RowDependence dependence = design.dependence.of(firstIndices(x.rows()));
    const DriverOptions options{design.response.family(), familywiseErrorRate, &design.x,
                                data.request.depth == Depth::Glance ? roughRounds
                                                                    : DriverOptions().mostRounds};
    DriverResult result{data.past.searched()
                            ? testDelayedDrivers(x, design.y, dependence, data.past.history, options, context)
                            : TimedDriverTest{testDrivers(x, design.y, dependence, options, context),
                                              std::vector<Timing>(x.cols())},
                        familywiseErrorRate};
    result.deviations = columnScales(x).deviations;
    nameSettingsBeforeCopies(result, data.rules.marks(), x);
    result.drivers = result.test.drivers();
    result.hints = result.test.hints();
    result.withResponse = correlationsWith(x, result.deviations, design.y).cwiseAbs();
    result.correlations.resize(x.cols(), std::ssize(result.drivers));
    for (Index k = 0; k < result.correlations.cols(); ++k) {
        result.correlations.col(k) =
            correlationsWith(x, result.deviations, x.col(result.drivers[k])).cwiseAbs();
    }
    return result;
}

Indices leadersOf(const Design& design, const DriverResult& result,
                  const std::vector<SubRegression>& equations) {
    Indices leaders(result.deviations.size(), -1);
    for (Index j = 0; j < std::ssize(leaders); ++j) {
        if (const TermVerdict& verdict = result[j]; verdict.verdict == Verdict::Driver ||
                                                    verdict.copyOf >= 0 || verdict.hint ||
                                                    verdict.reason == Reason::Reaction) {
            continue;
        }
        const auto equation = std::ranges::find(equations, j, &SubRegression::response);
        double strongest = 0;
        for (Index k = 0; k < std::ssize(result.drivers); ++k) {
            const Index driver = result.drivers[k];
            const bool explains =
                equation != equations.end() && std::ranges::count(equation->predictors, driver) > 0;
            if (design.sources[j] != design.sources[driver] &&
                result.correlations(j, k) >
                    std::max(strongest, explains ? leastCorrelationInEquation : leastCorrelationOfStandIn)) {
                strongest = result.correlations(j, k);
                leaders[j] = driver;
            }
        }
        if (const Index echoed = result.timings[j].echoOf;
            echoed >= 0 && result[echoed].verdict == Verdict::Driver) {
            leaders[j] = echoed;
        }
    }
    return leaders;
}

std::vector<double> roughDriverSizes(const Design& design, const RunContext& context) {
    const Index present = design.terms.present();
    const Index rows = std::min(design.x.rows(), std::clamp<Index>(200'000 / present, 1000, 3000));
    const Vector y = design.y.head(rows);
    if (y.minCoeff() == y.maxCoeff()) {
        return {};
    }
    const Matrix recorded = design.x.topLeftCorner(rows, present);
    const Vector means = observedScales(recorded).means;
    const Matrix x = recorded.array().isNaN().select(means.transpose().replicate(rows, 1), recorded);
    return sizesIn(testDrivers(
        x, y, design.dependence.of(firstIndices(rows)),
        {.family = design.response.family(), .recorded = &recorded, .mostRounds = roughRounds}, context));
}

SearchOptions searchKeepingDriversFree(const PreparedData& data, const RunContext& context) {
    if (!data.request.settings.flag("drivers-free") || data.rules.reusesStructure()) {
        return searchOptionsFor(data);
    }
    context.setStage(Tr::tr("Testing the drivers").toStdString());
    return searchOptionsFor(data, roughDriverSizes(data.design, context));
}

}  // namespace covaria
