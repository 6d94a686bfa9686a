#include "core/rows/description.h"

#include "core/base/autocorrelation.h"
#include "core/base/folds.h"
#include "core/base/statistics.h"
#include "core/data/join_record.h"
#include "core/rows/held_response.h"
#include "core/rows/readings.h"
#include "core/text/format.h"
#include "core/text/tr.h"

#include <algorithm>

namespace covaria::rows {
namespace {

constexpr double lotLevel = 0.01;          // Of the F test that the response differs between lots.
constexpr double periodLevel = 1e-4;       // Between periods. Stricter, since it assumes independent rows.
constexpr double leastPeriodShare = 0.01;  // Of the variance. In a long table any difference is significant.
constexpr double clearAutocorrelation = 0.3;  // Of the median column, for the rows to count as dependent.
constexpr double mostRepeatingInLog = 0.2;    // More repeats suggest the settings of trials,
constexpr double smoothResponse = 0.8;        // unless the response's autocorrelation is above this.
constexpr Index fewestMatchedRows = 10;       // With fewer, the unmatched rows stay in.

Indices withResponse(const Column& response, Indices rows) {
    std::erase_if(rows, [&](Index row) { return std::isnan(response.values[row]); });
    return rows;
}

double typicalRepeating(const Table& table, const Indices& columns, const Indices& rows) {
    std::vector<double> shares;
    const Indices places = spreadRows(std::max<Index>(std::ssize(rows) - 1, 0), 1000);
    for (const Index j : places.empty() ? Indices() : columns) {
        const std::vector<double>& values = table.columns[j].values;
        const auto repeats = [&](Index place) { return values[rows[place]] == values[rows[place + 1]]; };
        shares.push_back(shareWhere(places, repeats));
    }
    return shares.empty() ? 0 : quantile(shares, 0.5);
}

/// Filling most of a row would only make it up.
Indices rowsWithoutMatch(const Table& table, const Indices& explaining) {
    for (const JoinRecord* join : joinsOf(table)) {
        Indices brought = explaining;
        std::erase_if(brought, [&](Index j) { return table.columns[j].lineage.join.get() != join; });
        Indices rows = firstIndices(2 * brought.size() > explaining.size() ? table.rowCount() : 0);
        std::erase_if(rows, [&](Index row) {
            return !std::ranges::binary_search(join->unmatchedRows, table.sourceRows[row]) ||
                   std::ranges::any_of(brought,
                                       [&](Index j) { return !std::isnan(table.columns[j].values[row]); });
        });
        if (!rows.empty() && std::ssize(rows) + fewestMatchedRows <= table.rowCount()) {
            return rows;
        }
    }
    return {};
}

void describeResponse(const Table& table, Index index, const Indices& explaining,
                      RowDescription& description) {
    const Column& response = table.columns[index];
    const bool ordered = description.timeline.ordered();
    if (ordered) {
        const Indices running = withResponse(response, description.keptRows());
        description.heldRepeats = heldRepeats(response, running);
        if (description.heldRepeats.empty()) {
            description.heldRepeats = interpolatedRows(response, running);
            description.interpolated = !description.heldRepeats.empty();
        }
    }
    description.extremes =
        findExtremes(table, index, explaining, withResponse(response, description.keptRows()), ordered);

    const Indices rows = withResponse(response, description.keptRows());
    const std::vector<double> y = valuesAt(response, rows);
    const RowDependence dependence = description.dependenceOf(rows);
    for (Index k = 0; k < std::ssize(dependence.lots); ++k) {
        const IntraclassCorrelation between = intraclassCorrelation(y, dependence.lots[k]);
        description.lots[k].share = between.pValue < lotLevel ? between.share : 0;
    }
    std::ranges::stable_sort(description.lots, std::greater(), &Lots::share);
    const Index count = std::ssize(rows);
    description.independentRows = static_cast<double>(count);
    if (ordered && count >= 3) {
        description.responseAutocorrelation = lag1Autocorrelation(y, dependence.stretches);
        // A rare defect's rate can drift far with next to no lag-1 autocorrelation.
        const IntraclassCorrelation periods =
            intraclassCorrelation(y, blockLabels(count, std::clamp<Index>(count / 30, 2, 20)));
        const bool periodsDiffer = description.timeline.basis == Timeline::Basis::Stamps &&
                                   periods.pValue < periodLevel && periods.share > leastPeriodShare;
        description.drifts = isAutocorrelated(description.responseAutocorrelation, count) || periodsDiffer;
    }
    if (description.drifts) {
        description.independentRows /= autocorrelationTime(Eigen::Map<const Vector>(y.data(), count));
    }
}

}  // namespace

bool RowDescription::hasAutocorrelation() const {
    return drifts || columnAutocorrelation > clearAutocorrelation;
}

bool RowDescription::isLog() const {
    // A table of trials is autocorrelated too, since its settings come in runs. But its response is not.
    return timeline.basis == Timeline::Basis::Stamps ||
           (timeline.ordered() && hasAutocorrelation() &&
            (repeating < mostRepeatingInLog || responseAutocorrelation > smoothResponse));
}

Indices RowDescription::keptRows() const {
    std::vector<bool> dropped(timeline.order.size(), false);
    std::vector<Indices> leftOut = mapped(stops, &Stop::rows);
    leftOut.insert(leftOut.end(), {unmatched, extremes.errors, heldRepeats});
    for (const Index row : concatenated(leftOut)) {
        dropped[row] = true;
    }
    return without(timeline.order, [&](Index row) { return dropped[row]; });
}

RowDependence RowDescription::dependenceOf(const Indices& rows) const {
    RowDependence dependence;
    if (timeline.ordered()) {
        Indices placeOf(timeline.order.size());
        for (Index place = 0; place < std::ssize(placeOf); ++place) {
            placeOf[timeline.order[place]] = place;
        }
        const RowDependence all{brokenByStops(timeline.stretches, timeline.order, stops)};
        dependence = all.of(elementsAt(placeOf, rows));
    }
    dependence.lots = mapped(lots, [&](const Lots& kind) { return renumbered(kind.ofRow, rows); });
    return dependence;
}

Indices RowDescription::markers() const {
    Indices columns = timeline.basis == Timeline::Basis::Stamps ? timeline.columns : Indices();
    for (const Lots& kind : lots) {
        if (kind.named) {
            columns.push_back(kind.columns.front());
        }
    }
    return columns;
}

RowDescription describeRows(const Table& table, const Roles& roles, const RowChoices& choices,
                            const RunContext& context) {
    if (choices.time && choices.independent) {
        throw usageError(Tr::tr("Independent rows have no order. Choose either a time column (--time) or "
                                "independent rows (--independent-rows)."));
    }
    if (roles.response && (choices.time == roles.response || choices.group == roles.response)) {
        throw usageError(Tr::tr("The response %1 cannot also give the time or the lot of a row.")
                             .arg(quoted(table.columns[*roles.response].name)));
    }
    Indices explaining = explainingColumns(table, roles);
    RowDescription description{choices.independent ? unorderedRows(table)
                                                   : findTimeline(table, roles, explaining, choices.time)};
    if (choices.group) {
        description.lots = {lotsNamedBy(table, *choices.group)};
    } else if (!choices.independent) {
        description.lots = findLots(table, roles, explaining, context);
    }
    for (const Index marker : description.markers()) {
        std::erase(explaining, marker);
    }
    description.stops = findStops(table, roles, explaining, description.timeline, context);
    description.unmatched = rowsWithoutMatch(table, explaining);
    for (Stop& stop : description.stops) {
        std::erase_if(stop.rows,
                      [&](Index row) { return std::ranges::binary_search(description.unmatched, row); });
    }
    std::erase_if(description.stops, [](const Stop& stop) { return stop.rows.empty(); });
    if (roles.response && canBeResponse(table.columns[*roles.response])) {
        describeResponse(table, *roles.response, explaining, description);
    }
    const Indices rows = description.keptRows();
    description.columnAutocorrelation = medianAutocorrelation(table, numericAmong(table, explaining), rows,
                                                              description.dependenceOf(rows).stretches);
    description.repeating = typicalRepeating(table, explaining, rows);
    context.advance(1);
    return description;
}

}  // namespace covaria::rows
