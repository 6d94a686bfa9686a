#include "core/study/driver_result.h"

#include "core/stats/drivers/drivers.h"
#include "core/study/marks.h"
#include "core/study/settings_first.h"
#include "core/study/subjects.h"
#include "core/text/tr.h"

#include <algorithm>

namespace covaria::study {
namespace {

/// A term stands in for a driver if it shares more than half of its variance with it.
constexpr double leastCorrelationOfStandIn = 0.75;
/// Less will do if the driver is also in its sub-regression.
constexpr double leastCorrelationInEquation = 0.4;
/// Of a rough test, which only needs the largest drivers.
constexpr int roughRounds = 2;

/// What stands for a driver when it is compared with other terms: a level's indicator, or a category's
/// effects.
Vector profileOf(const DriverResult& result, const Matrix& x, Index subject) {
    const Subject& own = result.subjects[subject];
    const std::vector<drivers::LevelVerdict>& levels = result[own.term].comparison.levels;
    Eigen::ArrayXd profile = Eigen::ArrayXd::Zero(x.rows());
    for (const drivers::LevelVerdict& level : levels) {
        const bool counts = own.kind != Subject::Kind::Level ||
                            result.subjects[own.term].valueText(level.value) == own.levels.first();
        profile +=
            (counts ? level.height().value : 0) * (x.col(own.term).array() == level.value).cast<double>();
    }
    return levels.empty() ? x.col(own.term) : Vector(profile);
}

}  // namespace

bool DriverResult::findsDelays() const {
    return std::ranges::any_of(firstIndices(deviations.size()),
                               [&](Index j) { return test.terms[j].proven && timings[j].delay.latest > 0; });
}

std::vector<double> DriverResult::sizes() const {
    std::vector<double> sizes;
    for (Index term = 0; term < termCount; ++term) {
        sizes.resize(sizes.size() + subjects[term].columns.size(),
                     test.terms[term].verdict == drivers::Verdict::Driver ? test.terms[term].size : 0);
    }
    return sizes;
}

DriverResult testDrivers(const PreparedData& data, const ColumnModel& columns, double familywiseErrorRate,
                         const RunContext& context) {
    context.setStage(Tr::tr("Testing the drivers").toStdString());
    const Design& design = data.design;
    const Matrix filled = design.x.hasNaN() ? columns.gaps.fill(design.x, context.part(0, 0)) : Matrix();
    const auto [lots, codes] = lotsToTest(data);
    const drivers::TermMatrix terms(filled.size() > 0 ? filled : design.x, design.x,
                                    design.terms.termOfColumn(), codes);
    const Matrix& x = terms.values();
    const RowDependence dependence = design.dependence.of(firstIndices(x.rows()));
    const drivers::DriverOptions options{
        .family = design.response.family(),
        .familywiseErrorRate = familywiseErrorRate,
        .recorded = terms.recorded(),
        .mostRounds = data.request.depth == Depth::Glance ? roughRounds : drivers::DriverOptions().mostRounds,
        .scales = terms.scales()};
    DriverResult result{
        data.past.searched()
            ? delays::testDelayedDrivers(x, design.y, dependence, historyOfTerms(data.past.history, terms),
                                         options, context)
            : delays::TimedDriverTest{drivers::testDrivers(x, design.y, dependence, options, context),
                                      std::vector<delays::Timing>(x.cols())},
        concatenated<Subject>({subjectsOf(data.rows.table, design), lots}), x.cols(), familywiseErrorRate};
    const Vector deviations = columnScales(x).deviations;
    result.deviations = deviations;
    nameSettingsBeforeCopies(result, marksOf(data.rows.table, data.request.settings), x);
    nameLevels(result);

    result.associations.resize(x.cols(), std::ssize(result.drivers));
    for (Index k = 0; k < result.associations.cols(); ++k) {
        result.associations.col(k) =
            drivers::associationsWith(x, terms.scales(), deviations, profileOf(result, x, result.drivers[k]));
    }
    result.withResponse = drivers::associationsWith(x, terms.scales(), deviations, design.y);
    // Products can differ by far more than anything varies within them, and are no second measurement for
    // that.
    for (Index term = 0; term < x.cols() && !design.response.isBinary(); ++term) {
        result.withResponse[term] *= terms.scales()[term] == drivers::TermScale::Numeric ? 1 : 0;
    }
    return result;
}

Indices leadersOf(const DriverResult& result, const std::vector<correg::SubRegression>& equations) {
    Indices leaders(result.deviations.size(), -1);
    for (Index j = 0; j < result.termCount; ++j) {
        if (const drivers::TermVerdict& verdict = result[j]; verdict.verdict == drivers::Verdict::Driver ||
                                                             verdict.copyOf >= 0 || verdict.hint ||
                                                             verdict.reason == drivers::Reason::Reaction) {
            continue;
        }
        const Indices& own = result.subjects[j].columns;
        const auto equation =
            std::ranges::find_first_of(equations, own, {}, &correg::SubRegression::response);
        double strongest = 0;
        for (Index k = 0; k < std::ssize(result.drivers); ++k) {
            const Index driver = result.drivers[k];
            const bool explains =
                equation != equations.end() &&
                std::ranges::find_first_of(equation->predictors,
                                           result.subjects[result.subjects[driver].term].columns) !=
                    equation->predictors.end();
            if (result.associations(j, k) >
                std::max(strongest, explains ? leastCorrelationInEquation : leastCorrelationOfStandIn)) {
                strongest = result.associations(j, k);
                leaders[j] = driver;
            }
        }
        if (const Index echoed = result.timings[j].echoOf;
            echoed >= 0 && result[echoed].verdict == drivers::Verdict::Driver) {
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
    const Vector means = missing::observedScales(recorded).means;
    const Matrix x = recorded.array().isNaN().select(means.transpose().replicate(rows, 1), recorded);
    Indices termOfColumn = design.terms.termOfColumn();
    termOfColumn.resize(present);
    const drivers::TermMatrix terms(x, recorded, termOfColumn);
    const drivers::DriverTest test =
        drivers::testDrivers(terms.values(), y, design.dependence.of(firstIndices(rows)),
                             {.family = design.response.family(),
                              .recorded = terms.recorded(),
                              .mostRounds = roughRounds,
                              .scales = terms.scales()},
                             context);
    return mapped(termOfColumn, [&](Index term) {
        return test.terms[term].verdict == drivers::Verdict::Driver ? test.terms[term].size : 0;
    });
}

correg::SearchOptions searchKeepingDriversFree(const PreparedData& data, const RunContext& context) {
    if (!data.request.settings.flag("drivers-free") || data.rules.reusesStructure()) {
        return searchOptionsFor(data);
    }
    context.setStage(Tr::tr("Testing the drivers").toStdString());
    return searchOptionsFor(data, roughDriverSizes(data.design, context));
}

}  // namespace covaria::study
