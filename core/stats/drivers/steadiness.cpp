#include "core/stats/drivers/steadiness.h"

#include "core/base/freed_memory.h"
#include "core/base/parallel.h"

#include <algorithm>
#include <set>

namespace covaria::drivers {
namespace {

/// A rerun leaves out one group in so many: a small change, and yet more than most exports of one plant
/// differ by.
constexpr Index groupCount = 20;
/// The reruns read about so many cells in all. A long table gets fewer, and is the steadier for its length.
constexpr Index cellsOfAllReruns = 300'000;
constexpr Index fewestReruns = 4;
/// A rerun holds several copies of its cells, so larger ones take turns.
constexpr Index mostCellsOfParallelRerun = 2'000'000;
/// Beside the selected terms and those that could take their place, a rerun offers the nearest misses, up to
/// so many terms.
constexpr Index fewestTermsOffered = 24;
/// A filter needs neighbours, so ordered rows are left out in about so many unbroken runs.
constexpr Index runsPerGroup = 10;
/// Each rerun must have as many rows as an analysis does.
constexpr Index fewestRowsToRerun = 4;

/// Each group gets one of every `count` consecutive runs. They take turns in a shuffled order, which no cycle
/// of cavities or shifts can match.
Indices groupsOfRows(Index rows, Index count, bool ordered) {
    const Index run = ordered ? std::max<Index>(rows / (count * runsPerGroup), 1) : 1;
    Random random(1);
    Indices groups;
    while (std::ssize(groups) < rows) {
        for (const Index group : random.permutation(count)) {
            groups.insert(groups.end(), run, group);
        }
    }
    groups.resize(rows);
    return groups;
}

Indices termsToOffer(const DriverTest& test, Index grades, Index rows) {
    const Index count = std::ssize(test.terms);
    std::set<Index> offered;
    for (Index j = 0; j < count; ++j) {
        if (const TermVerdict& term = test.terms[j]; term.selected || term.copyOf >= 0 ||
                                                     term.unprovenEffect > 0 || j == grades ||
                                                     term.doubt == Reason::Feedback) {
            offered.insert(j);
            offered.insert(term.alternatives.begin(), term.alternatives.end());
        }
    }
    const Index wanted = std::max(fewestTermsOffered, cellsOfAllReruns / (groupCount * rows));
    // A term that the drivers nearly determine shows little beside them, and may yet take their place.
    for (const Index j : descendingOrder(
             count, [&](Index k) { return test.terms[k].zScore + 3 * (1 - test.terms[k].tolerance); })) {
        if (std::ssize(offered) < wanted) {
            offered.insert(j);
        }
    }
    return {offered.begin(), offered.end()};
}

DriverTest rerunOn(const Indices& rows, const Indices& terms, const Matrix& x, const Vector& y,
                   const RowDependence& dependence, const DriverOptions& given, const RunContext& context) {
    const auto placesOf = [&](const Indices& listed) {
        return indicesWhere(std::ssize(terms),
                            [&](Index k) { return std::ranges::count(listed, terms[k]) > 0; });
    };
    const Matrix unknown = given.unknown ? Matrix((*given.unknown)(rows, terms)) : Matrix();
    DriverOptions options = given;
    options.unknown = given.unknown ? &unknown : nullptr;
    options.furtherTerms += x.cols() - std::ssize(terms);
    options.transient = placesOf(given.transient);
    options.derived = placesOf(given.derived);
    options.grades = given.grades < 0 ? -1 : placesOf({given.grades}).front();
    options.reruns = false;
    if (!given.doubts.empty()) {
        options.doubts = elementsAt(given.doubts, terms);
    }
    if (given.mostLenient.size() > 0) {
        options.mostLenient = given.mostLenient(terms);
    }
    if (!given.scales.empty()) {
        options.scales = elementsAt(given.scales, terms);
    }
    if (given.seasonality.waves.size() > 0) {
        options.seasonality.waves = given.seasonality.waves(rows, Eigen::indexing::all);
    }
    if (!given.seasonality.phases.empty()) {
        options.seasonality.phases = renumbered(given.seasonality.phases, rows);
    }
    return testDrivers(x(rows, terms), y(rows), dependence.of(rows), options, context);
}

void tally(Steadiness& steadiness, Verdict again, bool named, bool opposed) {
    ++steadiness.reruns;
    steadiness.named += named ? 1 : 0;

    steadiness.reversed += named && opposed ? 1 : 0;
    steadiness.cleared += again == Verdict::NoEffect ? 1 : 0;
}

void tallyTerm(TermVerdict& term, const DriverTest& rerun, Index place) {
    const TermVerdict& again = rerun.terms[place];
    const TermVerdict& leader = again.copyOf >= 0 ? rerun.terms[again.copyOf] : again;
    const bool opposed = term.comparison.levels.empty() && again.comparison.levels.empty() &&
                         term.effect.value * again.effect.value < 0;
    tally(term.steadiness, leader.verdict, leader.verdict == Verdict::Driver,
          opposed && !term.actsBothWays() && !again.actsBothWays());
    for (LevelVerdict& level : term.comparison.levels) {
        const auto same = std::ranges::find(again.comparison.levels, level.value, &LevelVerdict::value);
        if (same == again.comparison.levels.end()) {
            tally(level.steadiness, leader.verdict,
                  again.copyOf >= 0 && level.standsOut && leader.verdict == Verdict::Driver, false);
        } else {
            tally(level.steadiness, same->verdict, same->standsOut && same->verdict == Verdict::Driver,
                  level.effect.value * same->effect.value < 0);
        }
    }
}

void decideAgain(TermVerdict& term, const DecisionThresholds& thresholds) {
    if (term.verdict != Verdict::CannotTell) {
        static_cast<Decision&>(term) = decide(term, thresholds);
    }
    const bool isCategory =
        std::ranges::any_of(term.comparison.levels, std::logical_not(), &LevelVerdict::standsOut);
    for (LevelVerdict& level : term.comparison.levels) {
        if (level.standsOut && isCategory && term.verdict == Verdict::Driver &&
            !level.steadiness.upholdsDriver()) {
            // The levels do differ, but a few rows decide which of them stands out.
            level.standsOut = false;
            term.comparison.othersDiffer = true;
            static_cast<Decision&>(level) = {.reason = Reason::Unsteady};
        } else if (level.standsOut) {
            static_cast<Decision&>(level) = static_cast<const Decision&>(term);
        } else if (level.verdict == Verdict::NoEffect) {
            static_cast<Decision&>(level) = decide(level, thresholds);
        }
    }
}

}  // namespace

void checkSteadiness(DriverTest& test, const Matrix& x, const Vector& y, const RowDependence& dependence,
                     const DriverOptions& options, const RunContext& context) {
    if (!options.reruns || y.size() < fewestRowsToRerun) {
        context.advance(1);
        return;
    }
    const Indices terms = termsToOffer(test, options.grades, y.size());
    const Index count = std::min(groupCount, y.size());
    const Indices groups = groupsOfRows(y.size(), count, dependence.ordered());
    // Learning the noise takes most of the time where there are lots, and a few rows hardly change it.
    DriverOptions withNoise = options;
    withNoise.noises = test.noises;
    std::vector<std::optional<DriverTest>> reruns(
        std::min(count, std::max(cellsOfAllReruns / (y.size() * std::ssize(terms)), fewestReruns)));
    const auto rerunWithout = [&](Index k) {
        const Indices rows = indicesWhere(y.size(), [&](Index row) { return groups[row] != k; });
        if (y(rows).minCoeff() < y(rows).maxCoeff()) {
            reruns[k] = rerunOn(rows, terms, x, y, dependence, withNoise,
                                context.part(k, 1 / static_cast<double>(reruns.size())));
        }
    };
    if (y.size() * std::ssize(terms) <= mostCellsOfParallelRerun) {
        parallelFor(std::ssize(reruns), rerunWithout);
    } else {
        returnFreedMemory();
        std::ranges::for_each(firstIndices(std::ssize(reruns)), rerunWithout);
    }

    for (Index place = 0; place < std::ssize(terms); ++place) {
        TermVerdict& term = test.terms[terms[place]];
        term.steadiness.actsBothWays = term.comparison.levels.empty() && term.actsBothWays();
        for (const std::optional<DriverTest>& rerun : reruns) {
            if (rerun) {
                tallyTerm(term, *rerun, place);
            }
        }
        decideAgain(term, test.thresholds);
    }
}

}  // namespace covaria::drivers
