#include "core/study/driver_result.h"

#include "core/stats/drivers/sparse_terms.h"
#include "core/stats/drivers/steadiness.h"
#include "core/study/canonical_order.h"
#include "core/study/marks.h"
#include "core/study/role_study.h"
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

/// Of the familywise error rate.
constexpr double shareOfSpread = 0.1;

/// Once one companion is set aside, the next may take its place.
constexpr Index mostTests = 3;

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

bool fillsWithMeans(const PreparedData& data) {
    return data.request.depth == Depth::Glance ||
           data.request.settings.choice<missing::GapMethod>("gaps") == missing::GapMethod::Mean;
}

drivers::TermMatrix termMatrixOf(const PreparedData& data, const CanonicalOrder& order,
                                 const std::vector<Vector>& lots, const RunContext& context) {
    const Indices& columns = order.columns;
    Matrix x = data.design.x(order.rows, columns);
    missing::GapModel gaps;
    if (x.hasNaN()) {
        gaps = fillsWithMeans(data)
                   ? missing::meanModel(x)
                   : missing::withAllRows(
                         x, 0, data.design.unlabelled(Eigen::indexing::all, columns),
                         [&](const Matrix& all) { return missing::untunedModel(all, context); });
    }
    return {std::move(x), order.termOfColumn, gaps, context, lots};
}

drivers::DriverOptions optionsOf(const PreparedData& data, const drivers::TermMatrix& terms,
                                 const DriverResult& result) {
    drivers::DriverOptions options = drivers::optionsFor(terms, data.design.response.family());
    options.reruns = data.request.depth != Depth::Glance;
    options.mostRounds = options.reruns ? options.mostRounds : drivers::roughRounds;
    options.grades = result.gradeTerm;
    options.mostLenient = Vector::Ones(result.termCount);
    options.derived = indicesWhere(result.termCount, [&](Index j) { return result.subjects[j].isDerived; });
    for (Index j = 0; j < result.termCount; ++j) {
        if (const DerivedTerm* derived = data.derivedTermAt(result.subjects[j].source);
            derived != nullptr && j != result.gradeTerm) {
            options.mostLenient[j] = derived->level;
        }
    }
    return options;
}

delays::TimedDriverTest testWithoutDelays(const Matrix& x, const Vector& y, const RowDependence& dependence,
                                          const drivers::DriverOptions& options, const RunContext& context) {
    drivers::DriverTest test = drivers::testDrivers(x, y, dependence, options, context.part(1, 0.4));
    drivers::checkSteadiness(test, x, y, dependence, options, context.part(2, 0.6));
    return {std::move(test), std::vector<delays::Timing>(x.cols())};
}

}  // namespace

bool DriverResult::findsDelays() const {
    return std::ranges::any_of(firstIndices(deviations.size()),
                               [&](Index j) { return test.terms[j].proven && timings[j].delay.latest > 0; });
}

std::vector<double> DriverResult::sizes(const Design& design) const {
    std::vector<double> sizes(design.terms.present());
    for (const Index term : test.drivers()) {
        std::ranges::for_each(subjects[term].columns, [&](Index j) { sizes[j] = test.terms[term].size; });
    }
    return sizes;
}

DriverResult testDrivers(const PreparedData& data, double familywiseErrorRate, const RunContext& context) {
    context.setStage(Tr::tr("Testing the drivers").toStdString());
    const Design& design = data.design;
    const CanonicalOrder order = canonicalOrderOf(data);
    const Indices& rows = order.rows;
    const RowDependence& dependence = order.dependence;
    std::vector<Subject> subjects = order.subjects;
    const auto [lots, codes] = lotsToTest(data, rows);
    drivers::TermMatrix terms = termMatrixOf(data, order, codes, context.part(0, 0));
    std::ranges::copy(lots, std::back_inserter(subjects));

    const Matrix& x = terms.values;
    const Vector y = design.y(rows);
    DriverResult result{{}, std::move(subjects), 0, familywiseErrorRate};
    if (!fillsWithMeans(data)) {
        drivers::unfillIdleTerms(terms, y, design.response.family(), dependence, context.part(0, 0));
    }
    RoleStudy study(data, rows, terms, y, dependence, result);
    study.screen(context.part(0, 0));
    result.termCount = x.cols();
    const Vector deviations = columnScales(x).deviations;
    result.deviations = deviations;

    drivers::DriverOptions options = optionsOf(data, terms, result);
    const double rateOfSpread = options.family.isGaussian() ? shareOfSpread * familywiseErrorRate : 0;
    options.familywiseErrorRate = familywiseErrorRate - rateOfSpread;
    for (Index round = 0; round == 0 || (round < mostTests && study.findsMoreCompanions()); ++round) {
        const RunContext own = round == 0 ? context : context.part(round, 0);
        const Indices followers = mapped(result.followers, &roles::Follower::term);
        const Matrix setAside = x(Eigen::indexing::all, followers);
        options.doubts = study.doubts();
        terms.values(Eigen::indexing::all, followers).setZero();
        static_cast<delays::TimedDriverTest&>(result) =
            data.past.searched() ? delays::testDelayedDrivers(x, y, dependence, study.history(), options, own)
                                 : testWithoutDelays(x, y, dependence, options, own);
        terms.values(Eigen::indexing::all, followers) = setAside;
    }
    std::erase_if(result.followers,
                  [&](const roles::Follower& one) { return result[one.term].reason != one.role; });
    options.familywiseErrorRate = rateOfSpread;
    result.spreadDrivers = without(
        drivers::findSpreadDrivers(x, y, dependence, result.test, options, context.part(mostTests, 0)),
        [&](const drivers::SpreadDriver& driver) {
            return result.subjects[driver.term].kind == Subject::Kind::HiddenGrades;
        });
    if (!result.spreadDrivers.empty()) {
        result.residuals.resize(y.size());
        result.residuals(rows) = result.test.residuals;
    }
    if (result.test.explained.size() == y.size()) {
        result.unexplained.resize(y.size());
        result.unexplained(rows) = y - result.test.explained;
    }
    nameSettingsBeforeCopies(result, marksOf(data.rows.table, data.request.settings), x);
    study.traceUpstream(context.part(0, 0));
    nameLevels(result);

    result.associations.resize(x.cols(), std::ssize(result.drivers));
    for (Index k = 0; k < result.associations.cols(); ++k) {
        result.associations.col(k) =
            drivers::associationsWith(x, terms.scales, deviations, profileOf(result, x, result.drivers[k]));
    }
    result.withResponse = drivers::associationsWith(x, terms.scales, deviations, y);
    // Products can differ by far more than anything varies within them, and are no second measurement for
    // that.
    for (Index term = 0; term < x.cols() && !design.response.isBinary(); ++term) {
        result.withResponse[term] *= terms.scales[term] == drivers::TermScale::Numeric ? 1 : 0;
    }
    return result;
}

Indices leadersOf(const DriverResult& result, const std::vector<correg::SubRegression>& equations) {
    Indices leaders(result.deviations.size(), -1);
    for (Index j = 0; j < result.termCount; ++j) {
        if (const drivers::TermVerdict& verdict = result[j];
            verdict.verdict == drivers::Verdict::Driver || verdict.copyOf >= 0 || verdict.hint ||
            drivers::rulesOutLever(verdict.reason) || verdict.reason == drivers::Reason::Upstream) {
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
    Indices termOfColumn = design.terms.termOfColumn();
    termOfColumn.resize(present);
    const drivers::TermMatrix terms(recorded, termOfColumn, missing::meanModel(recorded), context);
    drivers::DriverOptions options = drivers::optionsFor(terms, design.response.family());
    options.mostRounds = drivers::roughRounds;
    const drivers::DriverTest test =
        drivers::testDrivers(terms.values, y, design.dependence.of(firstIndices(rows)), options, context);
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
