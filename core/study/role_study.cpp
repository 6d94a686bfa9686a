#include "core/study/role_study.h"

#include "core/base/moments.h"
#include "core/stats/drivers/dictionary.h"
#include "core/study/subjects.h"
#include "core/text/tr.h"

#include <algorithm>
#include <cmath>
#include <map>

namespace covaria::study {
namespace {

/// Fewer rows cannot tell one pattern of correlations from another.
constexpr Index fewestRowsForRoles = 30;
/// A column that accounts for this share of who is in which group makes the groups.
constexpr double leastShareOfOneColumn = 0.9;

/// Of the rarer outcome. A column that puts no more rows on the wrong side of a cut separates the response.
constexpr double mostOverlap = 0.05;

/// A column that shares a quarter of its variance with a damaged one can carry much of its effect.
constexpr double leastCorrelationOfNeighbour = 0.5;

ProcessRole markOfSubject(const PreparedData& data, const Subject& subject) {
    return subject.columns.empty() ? ProcessRole::None : data.rules.marks()[subject.columns.front()];
}

roles::Prior priorOf(const PreparedData& data, const Subject& subject) {
    const Indices& stages = data.rules.knowledge().plantStages;
    const ProcessRole mark = markOfSubject(data, subject);
    return {mark == ProcessRole::Setting || mark == ProcessRole::Controlled,
            mark == ProcessRole::Beforehand || subject.isDerived,
            subject.columns.empty() || stages.empty() ? -1 : stages[subject.columns.front()],
            subject.isDerived};
}

/// The same past, with one term's series changed.
delays::History withSeries(delays::History history, Index term, Vector series) {
    history.seriesOf = [others = history.seriesOf, term, own = std::move(series)](Index j) {
        return j == term ? own : others(j);
    };
    return history;
}

}  // namespace

RoleStudy::RoleStudy(const PreparedData& data, const Indices& rows, drivers::TermMatrix& terms,
                     const Vector& y, const RowDependence& dependence, DriverResult& result)
    : data_(data), rows_(rows), terms_(terms), result_(result),
      plant_{terms,
             y,
             dependence,
             mapped(result.subjects, [&](const Subject& subject) { return priorOf(data, subject); }),
             {},
             data.past.searched() ? historyOfTerms(data.past.history, result.subjects) : delays::History()} {}

void RoleStudy::screen(const RunContext& context) {
    if (plant_.y.size() < fewestRowsForRoles) {
        return;
    }
    findGrades(context);
    const roles::Prewhitening ofResponse(plant_, plant_.y, context);
    result_.damages = roles::findDamage(plant_, ofResponse, context);
    for (const roles::Damage& damage : result_.damages) {
        mend(damage);
    }
    dependencies_ = roles::findFollowers(plant_, ofResponse, context);
    result_.followers = dependencies_.followers;
    result_.giveaways = indicesWhere(terms_.values.cols(), [&](Index j) {
        return (plant_.priors[j].isReading() || data_.design.response.isBinary()) &&
               std::ranges::count(result_.followers, j, &roles::Follower::term) == 0 && givesResponseAway(j);
    });
}

void RoleStudy::findGrades(const RunContext& context) {
    roles::Grades& grades = result_.grades;
    for (Index j = 0; j < terms_.values.cols(); ++j) {
        if (terms_.scales[j] == drivers::TermScale::Nominal) {
            if (roles::Grades named = roles::gradesNamedBy(plant_, j);
                named.setPoints.size() > grades.setPoints.size()) {
                grades = std::move(named);
                result_.gradeTerm = j;
            }
        }
    }
    if (result_.gradeTerm < 0) {
        roles::Grades hidden = roles::findHiddenGrades(plant_, context);
        if (hidden.labels.empty() || isSetByOneColumn(hidden)) {
            return;
        }
        grades = std::move(hidden);
        result_.gradeTerm = terms_.values.cols();
        terms_.addCategory(grades.labels);
        plant_.priors.push_back({.given = true});
        result_.subjects.push_back(
            {Subject::Kind::HiddenGrades,
             Tr::tr("Group"),
             result_.subjects[grades.setPoints.front()].source,
             {},
             mapped<QList>(firstIndices(grades.count()), [](Index k) { return QString::number(k + 1); })});
        if (plant_.history.reach > 0) {
            plant_.history = withSeries(plant_.history, result_.gradeTerm,
                                        plant_.history.seriesFrom(terms_.values.rightCols(1)));
        }
    }
    plant_.grades = grades.labels;
    for (Index k = 0; k < std::ssize(rows_); ++k) {
        grades.labels[rows_[k]] = plant_.grades[k];
    }
}

bool RoleStudy::isSetByOneColumn(const roles::Grades& grades) const {
    const auto makesThem = [&](Index term) {
        const Indices positions = roles::labelsOf(terms_.values.col(term));
        if (labelCount(positions) > drivers::mostValuesOfASetting ||
            rows::isCode(data_.rows.table.columns[result_.subjects[term].source])) {
            return false;
        }
        double agreeing = 0;
        for (const Indices& alike : rowsByLabel(positions)) {
            agreeing += static_cast<double>(
                std::ranges::max(mapped(rowsByLabel(renumbered(grades.labels, alike)), &Indices::size)));
        }
        const auto ofLargest = static_cast<double>(std::ranges::count(grades.labels, 0));
        return agreeing - ofLargest >=
               leastShareOfOneColumn * (static_cast<double>(positions.size()) - ofLargest);
    };
    return std::ranges::any_of(plant_.numericTerms(), makesThem);
}

void RoleStudy::mend(const roles::Damage& damage) {
    if (damage.mended.size() == 0) {
        return;
    }
    if (const delays::History& history = plant_.history; history.reach > 0) {
        const Vector series = history.seriesOf(damage.term);
        const Vector recorded = lagged(series, history.timePoints, {});
        plant_.history =
            withSeries(history, damage.term, series + history.seriesFrom(damage.mended - recorded));
    }
    terms_.values.col(damage.term) = damage.mended;
}

bool RoleStudy::givesResponseAway(Index term) const {
    const Vector values = terms_.values.col(term);
    const Vector& y = plant_.y;
    if (terms_.scales[term] != drivers::TermScale::Numeric) {
        return terms_.scales[term] == drivers::TermScale::Nominal && data_.design.response.isBinary() &&
               roles::shareBetween(y, roles::labelsOf(values)) > leastCorrelationOfCopy;
    }
    if (!data_.design.response.isBinary()) {
        return std::abs(correlationsWith(values, columnScales(values).deviations, y)[0]) >
               leastCorrelationOfCopy;
    }
    const double events = y.sum();
    const double others = static_cast<double>(y.size()) - events;
    // The fewest rows that one cut gets wrong, with the events on either side of it.
    double fewestWrong = infinity;
    double eventsBelow = 0;
    const Indices order = ascendingOrder(y.size(), [&](Index row) { return values[row]; });
    for (Index below = 1; below < y.size(); ++below) {
        eventsBelow += y[order[below - 1]];
        const double wrong = eventsBelow + others - (static_cast<double>(below) - eventsBelow);
        if (values[order[below - 1]] < values[order[below]]) {
            fewestWrong = std::min({fewestWrong, wrong, events + others - wrong});
        }
    }
    return fewestWrong <= mostOverlap * std::min(events, others);
}

std::vector<drivers::Reason> RoleStudy::doubts() const {
    using drivers::Reason;
    std::vector<Reason> doubts(terms_.values.cols(),
                               result_.giveaways.empty() ? Reason::None : Reason::Masked);
    for (const roles::Damage& damage : result_.damages) {
        doubts[damage.term] = Reason::Damaged;
    }
    for (const roles::Follower& follower : result_.followers) {
        doubts[follower.term] = follower.role;
    }
    for (Index j = 0; j < std::ssize(doubts); ++j) {
        doubts[j] = markOfSubject(data_, result_.subjects[j]) == ProcessRole::Controlled ? Reason::Feedback
                                                                                         : doubts[j];
    }
    return doubts;
}

bool RoleStudy::findsMoreCompanions() {
    const std::size_t before = result_.followers.size();
    for (const auto& [term, parents] : dependencies_.parents) {
        const double size = result_[term].size;
        if (plant_.priors[term].isReading() && result_[term].verdict == drivers::Verdict::Driver &&
            std::ranges::all_of(parents, [&](Index j) {
                return result_[j].verdict == drivers::Verdict::Driver && result_[j].size > size;
            })) {
            result_.followers.push_back({term, drivers::Reason::Companion, parents});
        }
    }
    // How a reading of the outcome moves is no more a lever than its value is.
    for (const Index driver : result_.test.drivers()) {
        const DerivedTerm* derived = data_.derivedTermAt(result_.subjects[driver].source);
        const Index source =
            std::ranges::find(result_.subjects, derived ? derived->source : -1, &Subject::source) -
            result_.subjects.begin();
        if (source < result_.termCount && drivers::isFollower(result_[source].reason)) {
            result_.followers.push_back({driver, drivers::Reason::Companion, {source}});
        }
    }
    return result_.followers.size() > before;
}

void RoleStudy::doubtNeighboursOfDamage() {
    for (const roles::Damage& damage : result_.damages) {
        if (damage.neighbours.empty() || !result_[damage.term].proven) {
            continue;
        }
        const Vector closeness =
            correlationsWith(terms_.values, result_.deviations, damage.mended).cwiseAbs();
        for (const Index j : result_.test.drivers()) {
            drivers::TermVerdict& verdict = result_.test.terms[j];
            if (closeness[j] > leastCorrelationOfNeighbour && verdict.comparison.levels.empty() &&
                verdict.size < result_[damage.term].size) {
                verdict.alternatives = {damage.term};
                static_cast<drivers::Decision&>(verdict) = drivers::decide(verdict, result_.test.thresholds);
            }
        }
    }
}

void RoleStudy::linkCopies() {
    for (const Index driver : result_.test.drivers()) {
        const Vector centred = terms_.values.col(driver).array() - terms_.values.col(driver).mean();
        for (const Index copy : result_[driver].copies) {
            if (terms_.scales[driver] == drivers::TermScale::Numeric &&
                terms_.scales[copy] == drivers::TermScale::Numeric) {
                result_.copyPaths.push_back(
                    {driver, copy, {centred.dot(terms_.values.col(copy)) / centred.squaredNorm(), 0}});
            }
        }
    }
}

void RoleStudy::traceUpstream(const RunContext& context) {
    doubtNeighboursOfDamage();
    linkCopies();
    if (plant_.y.size() < fewestRowsForRoles) {
        return;
    }
    std::map<Index, std::vector<roles::Path>> pathsFrom;
    for (const roles::Path& path :
         roles::findPaths(plant_, result_.test, dependencies_, result_.familywiseErrorRate, context)) {
        pathsFrom[path.from].push_back(path);
    }
    for (const auto& [term, paths] : pathsFrom) {
        drivers::TermVerdict total{{.effect = {0, 0}, .doubt = drivers::Reason::Upstream}};
        for (const roles::Path& path : paths) {
            const drivers::TermVerdict& driver = result_[path.to];
            const drivers::IntervalEstimate moved =
                path.slope.times(result_.deviations[term] / result_.deviations[path.to]);
            total.effect = {total.effect.value + moved.value * driver.effect.value,
                            std::hypot(total.effect.margin, moved.value * driver.effect.margin,
                                       moved.margin * driver.size)};
            total.size += std::abs(moved.value) * driver.size;
            total.zScore = std::max(total.zScore, std::min(path.zScore, driver.zScore));
        }
        // One with an effect of its own that is not settled has no total effect that could be stood behind.
        drivers::TermVerdict& verdict = result_.test.terms[term];
        const bool isUpstream = verdict.verdict != drivers::Verdict::Driver && !verdict.hint &&
                                verdict.comparison.levels.empty() &&
                                total.size >= result_.test.thresholds.minimumRelevantEffect;
        if (isUpstream) {
            static_cast<drivers::Decision&>(total) = drivers::decide(total, result_.test.thresholds);
            verdict = total;
            const roles::Path& first = paths.front();
            const delays::Delay& onward = result_.timings[first.to].delay;
            result_.timings[term] = {
                {first.delay + onward.typical, first.delay + onward.earliest, first.delay + onward.latest}};
            result_.upstream.push_back(term);
        }
        if (isUpstream || verdict.verdict == drivers::Verdict::Driver) {
            result_.paths.insert(result_.paths.end(), paths.begin(), paths.end());
        }
    }
    std::ranges::stable_sort(result_.upstream, std::greater(), [&](Index j) { return result_[j].size; });
}

}  // namespace covaria::study
