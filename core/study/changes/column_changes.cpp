#include "core/study/changes/column_changes.h"

#include "core/rows/readings.h"

#include <algorithm>
#include <map>

namespace covaria::study {
namespace {

/// A column is empty from so many rows on, and from so many times its longest gap in the reference.
constexpr Index shortestEmptiness = 20;
constexpr Index timesTheLongestGap = 3;
/// A new level in fewer rows may be a typing error, so it does not lead the page.
constexpr Index fewestRowsOfClearLevel = 5;
/// Of one category. More are the names of lots or of periods.
constexpr std::size_t mostNewLevels = 3;

bool isInReference(const SavedReference& reference, const Term& term, const QString& level) {
    const Vector shares = reference.plant.scales.means(term.columns);
    const Index code = reference.terms.codedLevels(term).indexOf(level);
    return code > 0
               ? shares[code - 1] > 0
               : std::get<Term::Categorical>(term.recipe).levels.contains(level) && shares.sum() < 1 - 1e-9;
}

/// `values` are the column's, from where the search begins. What came before the reference is not new.
std::vector<monitoring::ChangeOrigin> newLevels(const Watch& watch, const Term& term, const Column& column,
                                                const std::vector<double>& values) {
    std::map<double, Indices> placesOf;
    for (Index place = 0; place < std::ssize(values); ++place) {
        if (!std::isnan(values[place])) {
            placesOf[values[place]].push_back(place);
        }
    }
    std::vector<monitoring::ChangeOrigin> origins;
    for (const auto& [value, places] : placesOf) {
        const Index first = places.front();
        if (watch.searchedFrom + first >= watch.own.second &&
            !isInReference(watch.reference, term, column.text(watch.time.rows[watch.searchedFrom + first]))) {
            origins.push_back({monitoring::ChangeOrigin::Kind::NewLevel,
                               term.columns.front(),
                               {0, first, first, std::ssize(values)},
                               std::ssize(places) >= fewestRowsOfClearLevel ? clearChange : 1});
        }
    }
    std::ranges::sort(origins, {}, [](const monitoring::ChangeOrigin& origin) {
        return std::pair(-origin.size, origin.span.onset);
    });
    origins.resize(std::min(origins.size(), mostNewLevels));
    return origins;
}

/// The longest run of gaps, if it is long.
std::optional<monitoring::ChangeOrigin> emptiness(const Watch& watch, const Term& term,
                                                  const std::vector<double>& values) {
    const auto runs = rows::runsOf(mapped(values, [](double value) { return std::isnan(value); }));
    const auto longest =
        std::ranges::max_element(runs, {}, [](const auto& run) { return run.second - run.first; });
    const Index needed = std::max(
        shortestEmptiness, timesTheLongestGap * watch.reference.plant.longestGaps[term.columns.front()]);
    if (longest == runs.end() || longest->second - longest->first < needed) {
        return std::nullopt;
    }
    const auto [first, end] = *longest;
    return monitoring::ChangeOrigin{
        monitoring::ChangeOrigin::Kind::Empty,
        term.columns.front(),
        {.onset = first, .settled = first, .end = end, .returns = end < std::ssize(values)},
        clearChange};
}

bool beginsWith(const monitoring::Shift& span, Index onset) {
    return static_cast<double>(std::abs(span.onset - onset)) <= 2 * span.onsetError + fewestRowsOfClearLevel;
}

/// It takes the place of what the indicators show of the same event. One that the reference never had at 1
/// would seem to move with each of its runs.
void add(monitoring::ChangeOrigin origin, const Term& term, const Vector& referenceShares,
         std::vector<monitoring::Change>& changes) {
    for (monitoring::Change& change : changes) {
        std::erase_if(change.origins, [&](const monitoring::ChangeOrigin& known) {
            const bool replaced = known.kind < monitoring::ChangeOrigin::Kind::NewLevel &&
                                  std::ranges::count(term.columns, known.column) > 0 &&
                                  (beginsWith(known.span, origin.span.onset) ||
                                   (origin.kind == monitoring::ChangeOrigin::Kind::NewLevel &&
                                    referenceShares[known.column] == 0));
            if (replaced) {
                std::ranges::copy_if(known.followers, std::back_inserter(origin.followers), [&](Index j) {
                    return std::ranges::count(term.columns, j) + std::ranges::count(origin.followers, j) == 0;
                });
            }
            return replaced;
        });
    }
    std::erase_if(changes, [](const monitoring::Change& change) { return change.origins.empty(); });
    auto change = std::ranges::find_if(changes, [&](const monitoring::Change& known) {
        return static_cast<double>(std::abs(known.onset - origin.span.onset)) <=
               std::min<double>(2 * known.onsetError, fewestRowsOfClearLevel);
    });
    if (change == changes.end()) {
        change = changes.insert(
            std::ranges::upper_bound(changes, origin.span.onset, {}, &monitoring::Change::onset),
            {origin.span.onset});
    }
    const bool leads = origin.kind == monitoring::ChangeOrigin::Kind::NewLevel && origin.size >= clearChange;
    change->origins.insert(leads ? change->origins.begin() : change->origins.end(), std::move(origin));
}

}  // namespace

void addColumnChanges(const Watch& watch, std::vector<monitoring::Change>& changes) {
    const Indices rows(watch.time.rows.begin() + watch.searchedFrom, watch.time.rows.end());
    for (const Term& term : watch.reference.terms.all()) {
        const std::optional<Index> source = watch.request.table.find(term.source);
        // An indicator is also a gap where the level is unknown, so a category is read from the table.
        const Column* column =
            term.isCategorical() && source ? &watch.request.table.columns[*source] : nullptr;
        const std::vector<double> values =
            column ? elementsAt(column->values, rows)
                   : toStdVector(watch.x.col(term.columns.front()).tail(std::ssize(rows)));
        for (const monitoring::ChangeOrigin& origin :
             column ? newLevels(watch, term, *column, values) : std::vector<monitoring::ChangeOrigin>()) {
            add(origin, term, watch.reference.plant.scales.means, changes);
        }
        if (const std::optional<monitoring::ChangeOrigin> origin = emptiness(watch, term, values)) {
            add(*origin, term, watch.reference.plant.scales.means, changes);
        }
    }
}

}  // namespace covaria::study
